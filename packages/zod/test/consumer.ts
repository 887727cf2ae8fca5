// A program on the built package, which peer-versions.js compiles and runs beside each zod.
import { deepStrictEqual, throws } from "node:assert";
import { err, none, ok, some, type Option, type Result } from "@turnout/core";
import { option, parse, result } from "@turnout/zod";
import * as z from "zod";
import * as z3 from "zod/v3";
import * as z4 from "zod/v4";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

const sizes = [
  parse(z.string().transform(Number), "1").unwrap(),
  parse(z3.string().transform(Number), "2").unwrap(),
  parse(z4.string().transform(Number), "3").unwrap(),
];
true satisfies Same<typeof sizes, number[]>;
deepStrictEqual(sizes, [1, 2, 3]);

const Form = z4.object({ note: option(z4.string()), saved: result(z4.number(), z4.string()) });
const form = parse(Form, { saved: { ok: true, value: 1 } }).unwrap();
true satisfies Same<typeof form, { note: Option<string>; saved: Result<number, string> }>;
deepStrictEqual(form, { note: none, saved: ok(1) });

const filled = { note: some("a"), saved: err("no") };
deepStrictEqual(parse(Form, JSON.parse(JSON.stringify(filled))), ok(filled));

const unreadable = { note: 1, saved: { $turnout: "result/9", ok: true } };
const paths = parse(Form, unreadable)
  .unwrapErr()
  .issues.map(({ path }) => path);
deepStrictEqual(paths, [["note"], ["saved"]]);

const isFree = () => Promise.resolve(true);
throws(() => parse(z3.string().refine(isFree), "ada"), /use parseAsync/);
throws(() => parse(z4.string().refine(isFree), "ada"), /use parseAsync/);

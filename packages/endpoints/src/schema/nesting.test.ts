import { ok } from "@turnout/core";
import { validateSync } from "@turnout/core/schema";
import { media } from "@turnout/endpoints";
import { toStandardJsonSchema as standard } from "@valibot/to-json-schema";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { call, routeOf } from "../../test/call.js";
import { replyShape } from "../client/reply-shape.js";
import { fromWire } from "../server/input/from-wire.js";
import { nativeSchemaOf } from "./native.js";
import { TextShape } from "./text-shape.js";

/** Each branch names what is nested before what tells it from the others. */
function nodeOf(join) {
  const branch = (type) =>
    z.object({
      get content() {
        return z.array(Node);
      },
      type: z.literal(type),
      at: z.date().optional(),
    });
  const Node = join(["a", "b", "c"].map(branch));
  return Node;
}

const NODES = [
  ["a discriminated union", nodeOf((branches) => z.discriminatedUnion("type", branches))],
  ["a union", nodeOf(z.union)],
];

/** A chain of nodes that counts how often it is looked into. */
function chain(depth, last = {}) {
  const counted = { reads: 0, node: { content: [], type: "c", ...last } };
  for (let level = 0; level < depth; level++) {
    const content = [counted.node];
    counted.node = {
      get content() {
        counted.reads++;
        return content;
      },
      type: "c",
    };
  }
  return counted;
}

describe.each(NODES)("with %s that holds itself", (_, Node) => {
  test.each([
    ["fits", {}, true],
    ["does not fit", { type: "d" }, false],
  ])("a reply that %s is read once for each branch", (_, last, fits) => {
    const counted = chain(8, last);
    expect(validateSync(replyShape(Node), counted.node).ok).toBe(fits);
    expect(counted.reads).toBeLessThanOrEqual(8 * 3);
  });

  test("a reply is checked at any depth", () => {
    expect(validateSync(replyShape(Node), chain(10_000).node).ok).toBe(true);
    expect(validateSync(replyShape(Node), chain(10_000, { at: 1 }).node).ok).toBe(false);
  });
});

test("the fault of a deep reply has its whole path", () => {
  const List = z.lazy(() => z.array(List));
  const reply = JSON.parse(`${"[".repeat(10_000)}[],1${"]".repeat(10_000)}`);
  const [{ path }] = validateSync(replyShape(List), reply).unwrapErr().issues;
  expect(path).toEqual([...Array(9_999).fill(0), 1]);
});

function intersection() {
  const part = () => v.object({ content: v.array(v.lazy(() => Both)), at: v.optional(v.date()) });
  const Both = v.intersect([part(), part()]);
  return standard(Both);
}

test.each([...NODES, ["an intersection", intersection()]])(
  "decoding a body for %s reads each level a few times",
  (_, Node) => {
    const root = nativeSchemaOf(Node, "input");
    // With no date in it, since a level that changes is copied, and the copy counts nothing.
    const counted = chain(12);
    fromWire(counted.node, root, root);
    expect(counted.reads).toBeLessThanOrEqual(12 * 15);

    let node = fromWire(chain(12, { at: "1970-01-01" }).node, root, root);
    while (node.content.length > 0) [node] = node.content;
    expect(node.at).toEqual(new Date(0));
  },
);

test("the shape of a nested query field does not grow with its depth", () => {
  const branch = (type) => ({ properties: { not: { $ref: "#" }, type: { const: type } } });
  const sizeAt = (depth) => {
    let shape = new TextShape({ anyOf: ["a", "b", "c"].map(branch) });
    for (let level = 0; level < depth; level++) shape = shape.fields.get("not").shape;
    return JSON.stringify(shape.schema).length;
  };
  expect(sizeAt(5)).toBe(sizeAt(2));
});

describe("a request that is too deep for its schema's library", () => {
  const List = z.lazy(() => z.array(List));
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  const post = (body, request) =>
    call(
      routeOf({ method: "POST", body }, () => ok()),
      request,
    );

  test.each([
    ["at once", List],
    ["later", List.refine(async () => true)],
  ])("is refused by a schema that answers %s", async (_, schema) => {
    const refused = await post(schema, { body: JSON.parse(nested(100_000)) });
    expect(refused.unwrapErr().issues).toMatchObject([{ message: "Nested too deeply" }]);
    expect((await post(schema, { body: JSON.parse(nested(300)) })).ok).toBe(true);
  });

  test("is refused in a form's field", async () => {
    const refused = await post(media.form(z.object({ a: z.object({ b: List }) })), {
      headers: { "content-type": "application/x-www-form-urlencoded" },
      body: new TextEncoder().encode(`a={"b":${nested(100_000)}}`),
    });
    expect(refused.unwrapErr().issues).toMatchObject([{ path: ["a"] }]);
  });

  test("is told from a bug in the schema", async () => {
    const broken = z.unknown().refine(() => Array(-1));
    await expect(post(broken, { body: [[]] })).rejects.toThrow(RangeError);
  });
});

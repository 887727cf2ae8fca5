import { Option, Result, some, ValidationError } from "@turnout/core";
import { option, parse } from "@turnout/zod";
import * as z from "zod";

const Customer = z.object({ nickname: option(z.string()) });

const { nickname } = parse(Customer, { nickname: "Al" }).unwrap();
console.log(Option.isOption(nickname), nickname.unwrap()); // => true Al
console.log(JSON.stringify(z.encode(Customer, { nickname: some("Al") }))); // => {"nickname":"Al"}

const refused = Result.all([parse(Customer, { nickname: 1 })]).unwrapErr();
console.log(ValidationError.is(refused), refused.issues[0]?.path.join()); // => true nickname

import { ok, some } from "@turnout/core";
import * as AsyncOption from "@turnout/core/async-option";
import * as AsyncResult from "@turnout/core/async-result";
import * as Option from "@turnout/core/option";
import * as Result from "@turnout/core/result";

async function main() {
  console.log(Result.all([ok(1), Result.try(() => 2)]).toString()); // => Ok([1,2])
  console.log(Option.first([3]).unwrap()); // => 3
  console.log(await AsyncResult.try(async () => 4).unwrap()); // => 4
  console.log(await AsyncOption.from(some(5)).unwrap()); // => 5
}
void main();

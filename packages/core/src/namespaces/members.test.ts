import { AsyncOption, AsyncResult, Option, Result } from "@turnout/core";
import * as asyncOption from "@turnout/core/async-option";
import * as asyncResult from "@turnout/core/async-result";
import * as option from "@turnout/core/option";
import * as result from "@turnout/core/result";
import { expect, test } from "vitest";

test.each([
  ["Result", Result, result],
  ["AsyncResult", AsyncResult, asyncResult],
  ["Option", Option, option],
  ["AsyncOption", AsyncOption, asyncOption],
])("%s and its entry have the very same members", (_, namespace, entry) => {
  expect({ ...entry }).toEqual(namespace);
});

import { AsyncResult } from "@turnout/core";
import { succeed } from "./operations.js";

// What any `run` costs before its policy does a thing: `await` takes longer over a thenable.
export const retry = () => AsyncResult.from(succeed());

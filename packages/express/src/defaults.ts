import type { ServerOptions } from "@turnout/core/http";
import type { Request } from "express";
import { handle } from "./handle.js";
import { mount } from "./mount.js";
import { problemDetails } from "./problem-details.js";

/** @deprecated Give the options to `problemDetails`. */
export function withDefaults(defaults: ServerOptions<Request>): {
  handle: typeof handle;
  mount: typeof mount;
  problemDetails: typeof problemDetails;
} {
  return { handle, mount, problemDetails: (own) => problemDetails({ ...defaults, ...own }) };
}

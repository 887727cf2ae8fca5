import { SetMetadata } from "@nestjs/common";
import type { DelegateOptions, RouteOptions } from "@turnout/core/http";
import type { NestRequest } from "./platform.js";

const RESULT_OPTIONS = "turnout:options";

/** Options for one controller or one route, which override those of `TurnoutModule`. */
export function ResultOptions<Request = NestRequest>(
  options: RouteOptions<Request> & DelegateOptions<Request>,
): ClassDecorator & MethodDecorator {
  return SetMetadata(RESULT_OPTIONS, options);
}

export function resultOptionsOn(target: object): RouteOptions<NestRequest> {
  return (Reflect.getMetadata(RESULT_OPTIONS, target) ?? {}) as RouteOptions<NestRequest>;
}

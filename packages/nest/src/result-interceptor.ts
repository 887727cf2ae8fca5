import { ClassSerializerInterceptor } from "@nestjs/common";
import type { CallHandler, ExecutionContext, NestInterceptor } from "@nestjs/common";
import type { ApplicationConfig } from "@nestjs/core";
import { catchError, type Observable } from "rxjs";
import { exchanges } from "./exchange.js";
import { failureIn } from "./failure.js";
import { fieldError, fieldValue, markAsSuccess, publicValue } from "./graphql.js";
import type { Settings } from "./settings.js";
import { openEach, release, replyOf } from "./success.js";

// Nest's own keys. Its modules that export them have other paths in each version.
export const INTERCEPTORS = "__interceptors__";
export const HANDLER_TYPE = "microservices:handler_type";
const EVENT = 2;

/**
 * Turns a result into its value or a throw. It is the innermost interceptor of each handler, so the
 * others see what they would without results: no cache keeps a failure, and no envelope hides one.
 */
export class ResultInterceptor implements NestInterceptor {
  readonly #app: Settings;
  readonly #config: ApplicationConfig;

  constructor(app: Settings, config: ApplicationConfig) {
    this.#app = app;
    this.#config = config;
  }

  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    const exchange = exchanges.get(context.getArgByIndex(0));
    if (exchange && context.getType() === "http") {
      exchange.hasBegun = true;
      return openEach(next.handle(), exchange.succeed).pipe(catchError(exchange.fail));
    }

    const settings = this.#app.ofRoute(context.getClass(), context.getHandler());
    const open = (value: unknown) => {
      if (context.getType<string>() !== "graphql") return messageValue(value, settings);
      const interceptors = enhancersOn(INTERCEPTORS, context.getClass(), context.getHandler());
      // The schema would not know an error that the serialiser had flattened.
      return interceptors.concat(this.#config.getGlobalInterceptors()).some(isSerializer)
        ? publicValue(fieldValue(value), settings, placeOf(context))
        : markAsSuccess(fieldValue(value));
    };
    const fail = (thrown: unknown) => failOutsideHttp(thrown, context, settings);
    return openEach(next.handle(), open).pipe(catchError(fail));
  }
}

/** Throws what GraphQL, a microservice or a gateway should get for a throw or a failure. */
export function failOutsideHttp(
  thrown: unknown,
  context: ExecutionContext,
  settings: Settings,
): never {
  const failure = failureIn(thrown);
  if (failure && context.getType<string>() === "graphql")
    throw fieldError(failure.error, settings, placeOf(context));
  if (!failure || settings.responder) throw thrown;
  // An event has no caller, and Nest logs no `HttpException`.
  const isEvent = Reflect.getMetadata(HANDLER_TYPE, context.getHandler()) === EVENT;
  throw settings.delegate(failure.error, placeOf(context), { logsAll: isEvent });
}

/** The guards, interceptors or filters that decorators have put on classes and methods. */
export function enhancersOn(key: string, ...targets: object[]): object[] {
  return targets.flatMap((target) => (Reflect.getMetadata(key, target) ?? []) as object[]);
}

function placeOf(context: ExecutionContext): string {
  return `${context.getClass().name}.${context.getHandler().name}`;
}

function isSerializer(given: object): boolean {
  const { prototype = given } = given as { prototype?: object };
  return given === ClassSerializerInterceptor || prototype instanceof ClassSerializerInterceptor;
}

function messageValue(given: unknown, { problemOptions }: Settings): unknown {
  const { as, value } = replyOf(given, problemOptions);
  if (as !== "raw") return value;
  release(value);
  throw new TypeError("A rawReply can only be sent over HTTP. Return plain data");
}

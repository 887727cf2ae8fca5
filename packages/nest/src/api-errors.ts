import { RequestMethod, type Type } from "@nestjs/common";
import type { ErrorClass } from "@turnout/core";
import { forecastProblem } from "@turnout/core/integration";
import { problemSchema } from "./problem-schema.js";
import type { Settings } from "./settings.js";
import { wrapMethod, type Method } from "./wrap-method.js";

/** What `@ApiResponse` keeps for each status. */
type Responses = Record<string, { description?: string; content?: object } | undefined>;

const ERRORS = "turnout:errors";
/** The key that @nestjs/swagger reads, which therefore need not be installed. */
const RESPONSES = "swagger/apiResponse";
/** What the app's own decorators said, before an earlier app or a base class added to it. */
const DECLARED = "turnout:declared-responses";

/**
 * Lists the errors of a route, or of every route of a controller, in @nestjs/swagger's document:
 * each under the status that the app's options give it, with its `code` and its `data`.
 */
export function ApiErrors(...errors: readonly ErrorClass[]): ClassDecorator & MethodDecorator {
  if (
    !errors.every((errorClass) => typeof errorClass?.code === "string" && errorClass.definition)
  ) {
    throw new TypeError("ApiErrors takes error classes, such as those that defineError makes");
  }
  return (target: object, _key?: string | symbol, descriptor?: PropertyDescriptor) => {
    const holder = (descriptor?.value ?? target) as object;
    Reflect.defineMetadata(ERRORS, [...errors, ...errorsOn(holder)], holder);
  };
}

/** Writes a route's errors as `@ApiResponse` would, now that their statuses are known. */
export function documentErrors(controller: Type, name: string, settings: Settings): void {
  const prototype = controller.prototype as Record<string, Method>;
  const errors = [...new Set([...errorsOn(controller), ...errorsOn(prototype[name] as Method)])];
  if (errors.length === 0) return;
  // The list is kept on the method, so controllers that inherit a route need one each.
  if (!Object.hasOwn(prototype, name)) wrapMethod(prototype, name, (base, args) => base(...args));
  const method = prototype[name] as Method;
  const own = (Reflect.getMetadata(DECLARED, method) ??
    Reflect.getMetadata(RESPONSES, method) ??
    {}) as Responses;
  Reflect.defineMetadata(DECLARED, own, method);

  // Swagger stops assuming a success as soon as any response is declared.
  const hasSuccess = Object.keys(own).some((status) => !(Number(status) >= 400));
  const responses = hasSuccess
    ? { ...own }
    : { [successOf(method, settings)]: { description: "" }, ...own };
  const forecasts = errors.map((errorClass) => ({
    errorClass,
    ...forecastProblem(errorClass, settings.problemOptions),
  }));
  const { errorBody } = settings.options;
  const sendsProblems = settings.responder && !errorBody;
  for (const status of new Set(forecasts.map(({ status }) => status))) {
    const group = forecasts.filter((forecast) => forecast.status === status);
    const schemas = group.map((forecast) => problemSchema(forecast.errorClass, forecast));
    const schema = schemas.length > 1 ? { oneOf: schemas } : schemas[0];
    const content = sendsProblems
      ? { "application/problem+json": { schema } }
      : { [errorBody?.mediaType ?? "application/json"]: {} };
    const key = status ?? "default";
    responses[key] = {
      ...own[key],
      description:
        own[key]?.description || group.map(({ errorClass }) => errorClass.code).join(", "),
      content: { ...content, ...own[key]?.content },
    };
  }
  Reflect.defineMetadata(RESPONSES, responses, method);
}

function errorsOn(holder: object): ErrorClass[] {
  return (Reflect.getMetadata(ERRORS, holder) ?? []) as ErrorClass[];
}

function successOf(method: object, { options }: Settings): number {
  const asked = Reflect.getMetadata("__httpCode__", method) as number | undefined;
  const isPost = Reflect.getMetadata("method", method) === RequestMethod.POST;
  return asked ?? (isPost ? 201 : (options.successStatus ?? 200));
}

import {
  ok,
  type DependencyError,
  type ErrorOf,
  type Result,
  type TimeoutError,
  type ValueOf,
} from "@turnout/core";
import { createContractClient, defineContract, media } from "@turnout/endpoints";
import {
  implement,
  type Authenticate,
  type Caller,
  type Handlers,
} from "@turnout/endpoints/server";
import { expectTypeOf } from "vitest";
import { z } from "zod";

const seconds = z.codec(z.int(), z.date(), { decode: (n) => new Date(n), encode: Number });
const Job = z.object({ job: z.string() });
const api = defineContract({
  endpoints: {
    getHome: { path: "/home", anonymous: "optional", cookies: z.object({ visits: z.int() }) },
    getClock: { path: "/clock", output: z.object({ at: z.array(seconds), big: z.bigint() }) },
    getTicks: { path: "/ticks", output: media.events({ tick: z.date(), done: Job }) },
    addFile: {
      path: "/file",
      body: media.form(z.object({ file: z.file() })),
      output: media.bytes(),
    },
    addJob: {
      replies: {
        200: { body: z.date(), headers: z.object({ count: z.int() }), cookies: { seen: {} } },
        202: { body: Job },
        303: {},
      },
    },
  },
});
type All = Handlers<typeof api, { id: number }>;
declare const handlers: All;
declare function yielding<const T>(...items: T[]): AsyncIterable<T>;

// A caller's id may be a number, and an override may be known before the group's authenticate is.
implement(api, {
  authenticate: ({ url }) => ok({ id: url.length }),
  overrides: { addJob: { authenticate: () => ok({ id: 0 }) } },
  handlers: {
    getHome: ({ caller, cookies }) => {
      expectTypeOf(caller).toEqualTypeOf<{ id: number } | undefined>();
      expectTypeOf(cookies).toEqualTypeOf<{ visits: number }>();
      return ok();
    },
    getClock: () => ok({ at: [new Date()], big: 1n }),
    getTicks: () => ok(yielding({ event: "tick", data: new Date() })),
    addFile: ({ body }) => ok(body.file),
    addJob: async ({ caller }) =>
      caller.id > 0
        ? ok({
            status: 200,
            body: new Date(),
            headers: { count: 1 },
            cookies: { seen: null },
          } as const)
        : ok({ status: 303, headers: { location: "/" } } as const),
  },
});

// The caller's type may be a parameter.
export const routesFor = <Who extends Caller>(
  authenticate: Authenticate<Who>,
  all: Handlers<typeof api, Who>,
) => implement(api, { authenticate, overrides: { addJob: { authenticate } }, handlers: all });

export const refused: All["addJob"][] = [
  // @ts-expect-error there are several statuses
  () => ok({ body: { job: "a" } }),
  // @ts-expect-error another status's body
  () => ok({ status: 202, body: new Date() }),
  // @ts-expect-error the header is missing
  () => ok({ status: 200, body: new Date() }),
  // @ts-expect-error a redirect needs a location
  () => ok({ status: 303 }),
  // @ts-expect-error this status sets no cookies
  () => ok({ status: 202, body: { job: "a" }, cookies: { seen: "1" } }),
];
// @ts-expect-error another event's data
export const mixedUp: All["getTicks"] = () => ok(yielding({ event: "done", data: new Date() }));
// @ts-expect-error text is not bytes
export const text: All["addFile"] = () => ok("a");

const optional = defineContract({ anonymous: "optional", endpoints: { get: {} } });
// @ts-expect-error authenticate is missing
implement(optional, { handlers: { get: () => ok() } });
// @ts-expect-error authenticate is missing
implement(api, { handlers });

declare const http: { request(): Promise<Result<unknown, TimeoutError>> };
export const client = createContractClient(api, http);
type Got<Name extends keyof typeof client> = ValueOf<ReturnType<(typeof client)[Name]>>;

expectTypeOf<Got<"getClock">>().toEqualTypeOf<{ at: number[]; big: string }>();
expectTypeOf<Got<"addFile">>().toExtend<Uint8Array>();
expectTypeOf<Got<"getTicks">>().toEqualTypeOf<
  AsyncIterable<
    Result<
      | { event: "tick"; data: string; id: string | undefined }
      | { event: "done"; data: { job: string }; id: string | undefined },
      TimeoutError | DependencyError
    >
  >
>();
expectTypeOf<Got<"addJob">>().toEqualTypeOf<
  | {
      status: 200;
      body: string;
      headers: { count: number; location?: string };
      cookies: { seen?: string };
    }
  | { status: 202; body: { job: string }; headers: { location?: string } }
  | { status: 303; body: undefined; headers: { location: string } }
>();
expectTypeOf<ErrorOf<ReturnType<typeof client.addJob>>>().toEqualTypeOf<
  TimeoutError | DependencyError
>();
client.getHome({ cookies: { visits: 1 } });
// @ts-expect-error a file is not text
client.addFile({ body: { file: "a" } });

import { Controller, Get, Injectable, Param, Scope, UseGuards } from "@nestjs/common";
import { APP_GUARD } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { err, none, ok, some, UnauthorizedError, UnavailableError } from "@turnout/core";
import { toException } from "@turnout/nest";
import { of } from "rxjs";
import { describe, expect, test } from "vitest";
import { raise, start } from "./start.js";

const expired = new UnauthorizedError("Expired");

/** What a guard does, and the status that follows. */
const VERDICTS = {
  true: [() => true, 200],
  false: [async () => false, 403],
  nothing: [() => undefined, 403],
  ok: [() => ok(), 200],
  okUser: [() => ok(some({ id: 1 })).toAsync(), 200],
  okFalse: [() => ok(false), 403],
  okNull: [async () => ok(null), 403],
  none: [() => none, 403],
  err: [() => err(expired), 401],
  asyncErr: [() => err(expired).toAsync(), 401],
  observedErr: [() => of(err(expired)), 401],
  errThenTrue: [() => of(err(expired), true), 401],
  thrown: [() => raise(toException(expired)), 401],
  rejected: [async () => raise(toException(expired)), 401],
  down: [() => err(new UnavailableError("secret")), 503],
  bug: [() => raise(new TypeError("secret")), 500],
};

const decide = (context) => VERDICTS[context.switchToHttp().getRequest().params.name][0]();

function guardClass(scope = Scope.DEFAULT) {
  @Injectable({ scope })
  class Guard {
    canActivate(context) {
      return decide(context);
    }
  }
  return Guard;
}

@Injectable({ scope: Scope.REQUEST })
class FieldGuard {
  canActivate = decide;
}

const BINDINGS = {
  "a class": () => ({ guard: guardClass() }),
  "a request-scoped class": () => ({ guard: guardClass(Scope.REQUEST) }),
  "a request-scoped class whose canActivate is a field": () => ({ guard: FieldGuard }),
  "an object": () => ({ guard: { canActivate: decide } }),
  APP_GUARD: () => ({ providers: [{ provide: APP_GUARD, useClass: guardClass() }] }),
  "a request-scoped APP_GUARD": () => ({
    providers: [{ provide: APP_GUARD, useClass: guardClass(Scope.REQUEST) }],
  }),
  "a request-scoped APP_GUARD from a factory": () => ({
    providers: [
      { provide: APP_GUARD, scope: Scope.REQUEST, useFactory: () => ({ canActivate: decide }) },
    ],
  }),
  useGlobalGuards: () => ({ prepare: (app) => void app.useGlobalGuards(new (guardClass())()) }),
};

describe.each([false, true])("with delegate: %s", (delegate) => {
  test.each(Object.entries(BINDINGS))("only a success gets past %s", async (_, bind) => {
    const { guard = { canActivate: () => true }, ...app } = bind();
    @Controller()
    class Guarded {
      @Get(":name") @UseGuards(guard) find(@Param("name") name: string) {
        return name;
      }
    }
    const options = { delegate };
    const { send } = await start(ExpressAdapter, { controllers: [Guarded], options, ...app });
    for (const [name, [, status]] of Object.entries(VERDICTS)) {
      const answer = await send(`/${name}`);
      expect([name, answer.status]).toEqual([name, status]);
      expect(answer.text).not.toContain("secret");
    }
  });
});

import { err } from "@turnout/core";
import { allowHeader, refusal } from "@turnout/core/integration";
import type { IRouter, Request } from "express";
import { appsOf, entriesIn } from "./apps.js";
import type { Run } from "./route-runner.js";
import { entriesAt, SUB_APP, takes, type Entry } from "./router-index.js";

const refusers = new WeakSet<Entry>();

/** Answers a request for this path with 405, unless something that comes later may serve it. */
export function refuseOtherMethods(app: IRouter, path: string, run: Run): void {
  const route = app.route(path);
  const own = route as unknown as Entry;
  refusers.add(own);

  route.all((request, response, next) => {
    const lists = [entriesAround(request), entriesAt(app, request.path, "all")];
    const isServed = lists.some((entries) => isServedAfter(own, entries, request.method));
    if (isServed || isPreflight(request)) return next();

    const allow = allowHeader(lists.flat().flatMap(methodsOf));
    const refuse = () => err(refusal("Route.MethodNotAllowed", undefined, { allow }));
    run(refuse, request, response, next);
  });
}

/** What the whole app has for a request's path, with the apps that it is part of. */
function entriesAround(request: Request): Entry[] {
  return appsOf(request).reduce<Entry[]>((inner, app) => {
    const own = entriesIn(app, request, "all");
    const at = inner.length > 0 ? own.indexOf(SUB_APP) : -1;
    return at === -1 ? [...inner, ...own] : own.toSpliced(at, 1, ...inner);
  }, []);
}

/** It is for the app's CORS middleware, which is no route and may be anywhere. */
function isPreflight({ method, headers }: Request): boolean {
  return method === "OPTIONS" && headers["access-control-request-method"] !== undefined;
}

function isServedAfter(own: Entry, entries: readonly Entry[], method: string): boolean {
  const later = entries.includes(own) ? entries.slice(entries.indexOf(own)) : [];
  return later.some((entry) => !refusers.has(entry) && takes(entry, method));
}

/** A route for every method has let this request pass, so it is a guard and allows nothing. */
function methodsOf(entry: Entry): string[] {
  // `app.all` adds each method by name, down to those that no route is written for.
  if (!("methods" in entry) || (entry.methods.trace && entry.methods.get)) return [];
  return Object.keys(entry.methods).flatMap((name) => (name === "_all" ? [] : name.toUpperCase()));
}

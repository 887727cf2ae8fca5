// The apps that a request has come through, and what each of them has for its path.
import type { Server } from "node:http";
import type { Request } from "express";
import { entriesAt, type Entry } from "./router-index.js";

/** What is used of an app's public face. */
export interface App {
  readonly parent?: App;
  readonly mountpath?: string | RegExp | readonly (string | RegExp)[];
  readonly settings: Record<string, unknown>;
}

/** From the request's own app outwards. */
export function appsOf(request: Request): App[] {
  const apps = withParents(request.app);
  const served = servedApp(request);
  // An app that a router or a function such as vhost calls has no parent, but the server has an app.
  if (served === apps[0]) return apps;
  return [...new Set([...apps, ...withParents(served)])];
}

export function servedApp(request: Request): App | undefined {
  const { server } = (request.socket as { server?: Server } | null) ?? {};
  return server?.listeners("request").find((listener) => "settings" in listener) as App | undefined;
}

/** What an app has for a whole path. Unless its mount point is plain, that can end at any segment. */
export function entriesIn(
  app: App,
  request: Request,
  part: "all" | "errors",
  path: string = request.baseUrl + request.path,
): Entry[] {
  const depth = depthOf(app, request);
  if (depth === 0) return entriesAt(app, path, part);
  const segments = path.split("/").slice(1);
  const after = (depth: number) => entriesAt(app, `/${segments.slice(depth).join("/")}`, part);
  if (depth !== undefined) return after(depth);
  return request.baseUrl.split("/").flatMap((_, index) => after(index));
}

/** How many segments of the path are the app's mount point, if that can be known. */
export function depthOf(app: App, request: Request): number | undefined {
  const { parent, mountpath } = app;
  const served = servedApp(request);
  if (app === served) return 0;
  if (parent === undefined) return served === undefined ? 0 : undefined;
  if (typeof mountpath !== "string" || /[*?({]/.test(mountpath)) return undefined;
  const outer = depthOf(parent, request);
  return outer === undefined ? undefined : outer + mountpath.split("/").filter(Boolean).length;
}

function withParents(app: App | undefined): App[] {
  return app === undefined ? [] : [app, ...withParents(app.parent)];
}

import { isObject } from "../base/shapes.js";
import { show } from "../base/show.js";
import { messageOf } from "../errors/describe.js";
import { checkServerOptions } from "../server/options.js";
import { parsePath, type PathSegment } from "./path.js";
import type { BodyFormat, HttpMethod, Route } from "./route.js";

export const METHODS: readonly HttpMethod[] = ["GET", "POST", "PUT", "PATCH", "DELETE"];
const BODY_FORMATS: readonly BodyFormat[] = ["json", "bytes", "form", "native"];

/** The segments of a route's path. It throws unless the named adapter can serve the route. */
export function checkRoute(route: Route, adapter: string | undefined): PathSegment[] {
  const { method, path, handler, bodyAs = "json", maxBodyBytes, challenge, native } = route;
  const refuse = (rule: string): never => {
    throw new TypeError(`Cannot mount ${method} ${show(path)}: ${rule}`);
  };
  if (!METHODS.includes(method)) refuse(`the method must be one of ${METHODS.join(", ")}`);
  const segments = parsePath(path).unwrapOrElse(refuse);
  if (typeof handler !== "function") refuse("the handler must be a function");
  if (!BODY_FORMATS.includes(bodyAs)) refuse(`bodyAs must be one of ${BODY_FORMATS.join(", ")}`);
  if (bodyAs === "native" && maxBodyBytes !== undefined) {
    refuse("a native body is limited by the parser that reads it, so set maxBodyBytes there");
  }
  if (route.streamsBody && bodyAs !== "bytes" && bodyAs !== "form") {
    refuse("streamsBody needs a bodyAs of bytes or form");
  }
  try {
    checkServerOptions({ maxBodyBytes, challenge });
    checkServerOptions(route.options ?? {});
  } catch (thrown) {
    refuse(messageOf(thrown));
  }

  if (adapter === undefined) {
    // The first adapters gave no name, and would serve the route as if these were not there.
    const isPlain = bodyAs === "json" && (maxBodyBytes ?? native ?? route.options) === undefined;
    if (!isPlain)
      refuse("this adapter knows no bodyAs, maxBodyBytes, options or native. Update it");
  } else if (native !== undefined && !(isObject(native) && isObject(native[adapter]))) {
    refuse(`native has nothing for ${adapter}. Add it, and leave it empty if nothing is needed`);
  }
  return segments;
}

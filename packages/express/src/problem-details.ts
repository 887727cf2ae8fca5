import type { ErrorRequestHandler, RequestHandler } from "express";
import type { ExpressResponder } from "./responder.js";

export function createFallbacks(
  responder: ExpressResponder,
): [RequestHandler, ErrorRequestHandler] {
  return [
    (request, response) => {
      // Some middleware answers and then still calls `next`.
      if (response.headersSent) return;
      const reason = isDecodable(request.path) ? "Route.NotFound" : "Request.MalformedUrl";
      responder.refuse(reason, request, response);
    },
    // Express knows an error handler by its four parameters.
    (error, request, response, _next) => responder.failInMiddleware(error, request, response),
  ];
}

/** Express finds a bad escape only where a route has a parameter. */
function isDecodable(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}

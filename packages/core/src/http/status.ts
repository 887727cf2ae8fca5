import { STATUS_BY_KIND, type ErrorKind } from "../errors/kind.js";

const TITLES: Readonly<Record<number, string>> = {
  400: "Bad Request",
  401: "Unauthorized",
  402: "Payment Required",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  406: "Not Acceptable",
  407: "Proxy Authentication Required",
  408: "Request Timeout",
  409: "Conflict",
  410: "Gone",
  411: "Length Required",
  412: "Precondition Failed",
  413: "Content Too Large",
  414: "URI Too Long",
  415: "Unsupported Media Type",
  416: "Range Not Satisfiable",
  417: "Expectation Failed",
  421: "Misdirected Request",
  422: "Unprocessable Content",
  423: "Locked",
  424: "Failed Dependency",
  425: "Too Early",
  426: "Upgrade Required",
  428: "Precondition Required",
  429: "Too Many Requests",
  431: "Request Header Fields Too Large",
  451: "Unavailable For Legal Reasons",
  499: "Client Closed Request",
  500: "Internal Server Error",
  501: "Not Implemented",
  502: "Bad Gateway",
  503: "Service Unavailable",
  504: "Gateway Timeout",
  505: "HTTP Version Not Supported",
  507: "Insufficient Storage",
};

/** The reason phrase of a status, which RFC 9457 asks for as the title of an `about:blank` problem. */
export function titleOf(status: number): string {
  return (
    TITLES[status] ??
    (status >= 500 ? "Server Error" : status >= 400 ? "Client Error" : "Unexpected Status")
  );
}

/** The error kind for an HTTP status that another service returned. */
export function kindOfStatus(status: number): ErrorKind {
  if (status === 408) return "timeout";
  // Its being cancelled says nothing about whether this program's caller went away.
  if (status < 400 || status === 499) return "dependency";
  const kinds = Object.keys(STATUS_BY_KIND) as ErrorKind[];
  return (
    kinds.find((kind) => STATUS_BY_KIND[kind] === status) ??
    (status < 500 ? "bad-request" : "dependency")
  );
}

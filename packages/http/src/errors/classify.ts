import { causeChain, TimeoutError } from "@turnout/core";
import { messageOf } from "@turnout/core/integration";
import { InvalidRequestError, NetworkError, type HttpError } from "./http-error.js";
import type { Redactor } from "./redactor.js";
import { BadInput } from "./bad-input.js";

type Sign = NetworkError["data"]["reason"] | "timeout" | "misuse";

// In order of precedence: of a host's several addresses, one may refuse while another times out.
const SIGNS: readonly (readonly [Sign, RegExp])[] = [
  ["tls", /^ERR_(TLS|SSL|OSSL)_|^\w*(CERT|CRL)\w*$|^UNABLE_TO_|^(EPROTO|UND_ERR_PRX_TLS)$/],
  ["tls", /^(INVALID_CA|INVALID_PURPOSE|PATH_LENGTH_EXCEEDED|HOSTNAME_MISMATCH)$/],
  // Deno gives no codes. Its failures are `unknown`, and so transient, but for this one.
  ["tls", /\(Connect\): invalid peer certificate/],
  ["dns", /^(ENOTFOUND|ENODATA|EAI_\w+)$/],
  ["refused", /^(ECONNREFUSED|E(HOST|NET)(UNREACH|DOWN)|EADDRNOTAVAIL|ConnectionRefused)$/],
  ["protocol", /^(HPE_|Z_|ZSTD_|ERR__?(BROTLI|ERROR)_)/],
  ["protocol", /^(HTTPParserError|UND_ERR_HEADERS_OVERFLOW)$/],
  ["protocol", /^too many content-encodings/],
  [
    "reset",
    /^(ECONNRESET|ECONNABORTED|EPIPE|ConnectionClosed|UND_ERR_(SOCKET|RES_CONTENT_LENGTH_MISMATCH))$/,
  ],
  ["reset", /^ERR_HTTP2_(STREAM_ERROR|SESSION_ERROR|GOAWAY_SESSION)$/],
  ["timeout", /^(ETIMEDOUT|UND_ERR_\w+_TIMEOUT)$/],
  ["misuse", /^(ERR_INVALID_|UND_ERR_(INVALID_ARG|NOT_SUPPORTED|CLOSED|DESTROYED|REQ_))/],
  // fetch refuses the ports of other protocols, and gives that no code.
  ["misuse", /^bad port$/],
];

interface Thrown {
  readonly code?: unknown;
  readonly name?: unknown;
  readonly message?: unknown;
  readonly errors?: unknown;
}

/** The error that stands for whatever a transport threw. */
export function classifyFailure(thrown: unknown, redactor: Redactor): HttpError {
  const failures = failuresWithin(thrown);
  const [sign, failure] = findSign(failures) ?? ["unknown", failures.find(codeOf)];
  const options = { cause: redactor.exception(thrown) };

  const badInput = failures.find((inner) => inner instanceof BadInput);
  if (badInput) {
    return new InvalidRequestError(
      { reason: badInput.reason, detail: redactor.text(badInput.message) },
      options,
    );
  }
  if (sign === "timeout") return new TimeoutError("The connection timed out", options);
  if (sign === "misuse") {
    const detail = `The transport refused the request: ${redactor.text(messageOf(failure))}`;
    return new InvalidRequestError({ reason: "transport", detail }, options);
  }
  const code = codeOf(failure);
  return new NetworkError({ reason: sign, ...(code && { code }) }, options);
}

function failuresWithin(thrown: unknown): Thrown[] {
  const found = new Set(causeChain(thrown) as (Thrown | null | undefined)[]);
  for (const failure of found) {
    const members: unknown[] = Array.isArray(failure?.errors) ? failure.errors : [];
    for (const link of members.flatMap(causeChain)) found.add(link as Thrown);
  }
  return [...found].filter((failure) => failure != null);
}

function findSign(failures: readonly Thrown[]): [Sign, Thrown] | undefined {
  for (const [sign, pattern] of SIGNS) {
    const failure = failures.find(({ code, name, message }) =>
      [code, name, message].some((label) => typeof label === "string" && pattern.test(label)),
    );
    if (failure) return [sign, failure];
  }
  return undefined;
}

function codeOf(failure: Thrown | undefined): string | undefined {
  return typeof failure?.code === "string" ? failure.code : undefined;
}

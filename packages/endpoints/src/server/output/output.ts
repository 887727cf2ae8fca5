import { err, NotFoundError, ok, type AwaitableResult } from "@turnout/core";
import {
  isReply,
  rawReply,
  reply,
  type RawBody,
  type Reply,
  type ReplyInit,
} from "@turnout/core/http";
import { isOption, release } from "@turnout/core/integration";
import { emptyStatusOf, repliesOf, type Endpoint } from "../../contract/endpoint.js";
import { afterOk } from "../../eventually.js";
import type { Refuse } from "../../refuse.js";
import { bodyWriter, isRaw } from "./body.js";
import { headerWriter, mergeHeaders, type GivenReply } from "./headers.js";
import { streamIn } from "./streams.js";

/**
 * What is sent for a value: only what the endpoint's schemas make of it. A filter's value is laid
 * over the `inner` reply that the filter was given, whose value is not put through them twice.
 */
export type OutputWriter = (value: unknown, inner?: Reply) => AwaitableResult<Reply>;

type ValueWriter = (value: unknown, init: ReplyInit | undefined) => AwaitableResult<Reply>;

export function outputWriter(
  endpoint: Endpoint,
  refuse: Refuse,
  isFiltered: boolean,
): OutputWriter {
  const { name, definition } = endpoint;
  const write = definition.replies
    ? repliesWriter(endpoint, refuse, isFiltered)
    : valueWriter(endpoint, refuse, isFiltered);

  const unwrap = (value: unknown, inner?: Reply, init?: ReplyInit): AwaitableResult<Reply> => {
    if (isOption(value)) {
      return value.some ? unwrap(value.value, inner, init) : err(new NotFoundError());
    }
    if (isReply(value)) {
      if (value === inner || value.as === "unchanged") return ok(value);
      if (value.as === "raw" && !isRaw(definition.output) && value.value !== inner?.value) {
        release(streamIn(value));
        throw new TypeError(
          `${name} returned a rawReply, which no schema can check. Declare its output with media.text, media.bytes or media.stream`,
        );
      }
      const headers = mergeHeaders(init?.headers, value.headers);
      return unwrap(value.value, inner, { status: value.status ?? init?.status, headers });
    }
    if (inner === undefined) return write(value, init);
    if (value !== inner.value) return write(value, withoutLength(init));
    return ok(inner.as === "raw" ? rawReply(value as RawBody, init) : reply(value, init));
  };
  return (value, inner) => unwrap(value, inner, inner);
}

function valueWriter(endpoint: Endpoint, refuse: Refuse, isFiltered: boolean): ValueWriter {
  const { name, status, definition } = endpoint;
  const emptyStatus = emptyStatusOf(endpoint);
  const write = bodyWriter(definition.output, `The output of ${name}`, refuse, isFiltered);
  return (value, init) =>
    write(value, init?.status ?? status, init?.headers, init?.status ?? emptyStatus);
}

function repliesWriter(endpoint: Endpoint, refuse: Refuse, isFiltered: boolean): ValueWriter {
  const { name } = endpoint;
  const writers = new Map(
    repliesOf(endpoint).map(([status, definition]) => [
      status,
      {
        writeHeaders: headerWriter(status, definition, name, refuse),
        writeBody: bodyWriter(
          definition.body,
          `The body of ${name} for ${status}`,
          refuse,
          isFiltered,
        ),
      },
    ]),
  );
  const onlyStatus = writers.size === 1 ? endpoint.status : undefined;

  return (value, init) => {
    const given = (value ?? {}) as GivenReply;
    const status = given.status ?? init?.status ?? onlyStatus;
    const writer = status === undefined ? undefined : writers.get(status);
    if (status === undefined || writer === undefined) {
      const statuses = [...writers.keys()].join(" or ");
      throw new TypeError(`${name} must give { status, body } with the status ${statuses}`);
    }
    return afterOk(writer.writeHeaders(given), (headers) =>
      writer.writeBody(given.body, status, mergeHeaders(init?.headers, headers)),
    );
  };
}

/** The length of a body that has been replaced. */
function withoutLength({ status, headers = {} }: ReplyInit = {}): ReplyInit {
  const others = Object.entries(headers).filter(([name]) => name !== "content-length");
  return { status, headers: Object.fromEntries(others) };
}

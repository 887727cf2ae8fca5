import { Responder, type ServerAdapter } from "@turnout/core/integration";
import { typeOf } from "./fixtures.js";

type Request = {
  method: string;
  originalUrl: string;
  params: unknown;
  ip: string;
  headers: Record<string, string>;
};
type Response = {
  statusCode: number;
  getHeader(): undefined;
  getHeaders(): object;
  removeHeader(): void;
};
declare const adapter: ServerAdapter<Request, Response>;
const { connectionOf, send, log } = adapter;

// A `ServerAdapter` has both classifiers, and a `Responder` needs neither.
adapter.recognise({});
adapter.isForCaller({});
typeOf(new Responder(adapter)).is<Responder<Request, Response>>();
typeOf(new Responder({ connectionOf, send, log })).is<Responder<Request, Response>>();

import { once } from "node:events";
import { request as httpRequest } from "node:http";
import { buffer } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";
import { frameworks } from "./frameworks.js";

export const WITHHELD = "The request could not be completed.";
export const JSON_TYPE = { "content-type": "application/json" };

/** Headers that say something about the framework or the connection, and nothing about the answer. */
const INCIDENTAL = ["date", "connection", "keep-alive", "x-powered-by"];

/** Starts an app on one framework until the test ends. `reports` holds what `onError` received. */
export async function serve(framework, app) {
  const reports = [];
  const onError = (error, { problem }) => void reports.push({ error, problem });
  const server = await frameworks[framework]({ ...app, options: { onError, ...app.options } });
  return { reports, ...clientOf(server) };
}

/** Starts an app on every framework. Each request goes to all, which must answer and report alike. */
export async function serveOnAll(app) {
  const names = Object.keys(frameworks);
  const servers = await Promise.all(names.map((name) => serve(name, app)));
  return async (path, init) => {
    const answers = [];
    for (const { send, reports } of servers) {
      answers.push({ ...(await send(path, init)), reports: reports.splice(0) });
    }
    const comparable = ({ status, headers, text, reports }) => {
      return { status, headers, text, reported: reports.map(({ problem }) => problem) };
    };
    for (const [index, name] of names.entries()) {
      expect(comparable(answers[index]), `${name} against ${names[0]}`).toEqual(
        comparable(answers[0]),
      );
    }
    return answers[0];
  };
}

/** What every framework answers when a handler of `GET /` does this. */
export async function answerOf(handler, options, init) {
  const send = await serveOnAll({ handlers: { "GET /": handler }, options });
  return send("/", init);
}

/** Uses `node:http`, which sends a URL and a body exactly as they are given. */
export function clientOf(server) {
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  const open = (path, { method = "GET", headers } = {}) => {
    const { port } = server.address();
    const request = httpRequest({ host: "127.0.0.1", port, path, method, headers, agent: false });
    // Tests break connections on purpose, and those that wait for a response still see the error.
    return request.on("error", () => {});
  };
  const send = async (path, { json, body = JSON.stringify(json), ...init } = {}) => {
    const request = open(path, {
      method: init.method ?? (body === undefined ? "GET" : "POST"),
      headers: { ...(json !== undefined && JSON_TYPE), connection: "keep-alive", ...init.headers },
    });
    const [response] = await once(request.end(body), "response");
    const bytes = await buffer(response);
    const text = bytes.toString();
    const headers = { ...response.headers };
    for (const name of INCIDENTAL) delete headers[name];
    const isJson = text !== "" && /json/.test(headers["content-type"]);
    return {
      status: response.statusCode,
      headers,
      bytes,
      text,
      body: isJson ? JSON.parse(text) : text,
    };
  };
  return { open, send };
}

export function deferred() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}

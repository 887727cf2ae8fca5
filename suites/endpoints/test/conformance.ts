import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { expect } from "vitest";

/**
 * Gives a function that makes a `fetch`, which asserts with Ajv that each response is one that the
 * document describes: its status, headers, media type and body. `uncalled` lists the operations that
 * have not succeeded through it.
 */
export function conformanceOf(document) {
  const validators = [false, "array"].map((coerceTypes) =>
    addFormats(new Ajv2020({ strict: false, coerceTypes })).addSchema(document, "document"),
  );
  const check = (ajv, pointer, value) => {
    const escaped = pointer.map((key) => encodeURIComponent(key.replaceAll("/", "~1")));
    const validate = ajv.getSchema(`document#/${escaped.join("/")}/schema`);
    expect(validate(value) ? [] : validate.errors, pointer.join(" ")).toEqual([]);
  };
  const operations = Object.entries(document.paths)
    .flatMap(([path, item]) =>
      Object.entries(item).map(([method, operation]) => ({ path, method, ...operation })),
    )
    .sort((a, b) => b.path.replace(/{\w+}/g, "").length - a.path.replace(/{\w+}/g, "").length);

  async function checkResponse({ path, method, responses }, response) {
    const { status, headers } = response;
    const key = status < 400 || status in responses ? String(status) : "default";
    expect(responses).toHaveProperty(key);
    const pointer = ["paths", path, method, "responses", key];

    for (const [name, { required }] of Object.entries(responses[key].headers ?? {})) {
      if (required) expect(headers.has(name), name).toBe(true);
      if (headers.has(name)) check(validators[1], [...pointer, "headers", name], headers.get(name));
    }
    const text = await response.text();
    const types = Object.keys(responses[key].content ?? {});
    if (types.length === 0) return expect(text).toBe("");
    const type = headers.get("content-type").split(";")[0];
    expect(types).toContain(type);
    for (const value of valuesIn(text, type)) {
      check(validators[0], [...pointer, "content", type], value);
    }
  }

  return () => {
    const uncalled = new Set(operations.map(({ operationId }) => operationId));
    const checkedFetch = async (...args) => {
      const request = new Request(...args);
      const { pathname } = new URL(request.url);
      const operation = operations.find(
        ({ path, method }) =>
          method === request.method.toLowerCase() &&
          new RegExp(`^${path.replace(/{\w+}/g, "[^/]+")}$`).test(pathname),
      );
      const response = await fetch(request);
      await checkResponse(operation, response.clone());
      if (response.status < 400) uncalled.delete(operation.operationId);
      return response;
    };
    return { fetch: checkedFetch, uncalled };
  };
}

function valuesIn(text, type) {
  if (/[/+]json$/.test(type)) return [JSON.parse(text)];
  if (type !== "text/event-stream") return [text];
  const events = text.split("\n\n").filter((block) => block.includes("data: "));
  expect(events).not.toEqual([]);
  return events.map((block) => {
    const fields = Object.fromEntries(block.split("\n").map((line) => line.split(/: (.*)/)));
    return { ...fields, data: JSON.parse(fields.data) };
  });
}

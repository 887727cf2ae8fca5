import { removeUriSchemePlugin } from "@hyperjump/browser";
import { registerSchema, validate } from "@hyperjump/json-schema/openapi-3-1";
import { Validator } from "@seriousme/openapi-schema-validator";
import { expect } from "vitest";

// Left alone, hyperjump downloads any schema that it does not have.
for (const scheme of ["http", "https", "file"]) removeUriSchemePlugin(scheme);

const DIALECT = "https://spec.openapis.org/oas/3.1/schema-base";
let documents = 0;

/** What each validator finds wrong. Only the first follows references, and only the second reads schemas. */
export async function faultsOf(document) {
  const seriousme = await new Validator().validate(structuredClone(document));
  const hyperjump = await validate(DIALECT, document, "BASIC");
  return { seriousme: seriousme.errors, hyperjump: hyperjump.errors };
}

/** Gives a function that asserts that a real response is one that the document describes. */
export function responseChecker(document) {
  const uri = `urn:turnout:document-${++documents}`;
  registerSchema(document, uri, DIALECT);
  const operations = Object.entries(document.paths)
    .flatMap(([path, item]) =>
      Object.entries(item).map(([method, operation]) => ({ path, method, operation })),
    )
    .map((entry) => ({
      ...entry,
      pattern: new RegExp(`^${entry.path.replace(/{\w+}/g, "[^/]+")}$`),
    }));
  const escape = (key) => encodeURIComponent(key.replaceAll("/", "~1"));

  return async (method, pathname, { status, headers, body }) => {
    const found = operations
      .filter((entry) => entry.method === method.toLowerCase() && entry.pattern.test(pathname))
      .sort((a, b) => a.path.includes("{") - b.path.includes("{"))[0];
    if (!found) return;
    const { responses } = found.operation;
    const key = status < 400 || status in responses ? String(status) : "default";
    expect(responses).toHaveProperty(key);

    const mediaTypes = Object.keys(responses[key].content ?? {});
    if (body === undefined) return expect(mediaTypes).toEqual([]);
    expect(mediaTypes).toEqual([headers.get("content-type").split(";")[0]]);
    const pointer = [
      "paths",
      found.path,
      found.method,
      "responses",
      key,
      "content",
      mediaTypes[0],
      "schema",
    ];
    expect(await validate(`${uri}#/${pointer.map(escape).join("/")}`, body, "BASIC")).toEqual({
      valid: true,
    });
  };
}

import { DependencyError, err, NotFoundError, ok } from "@turnout/core";
import createError from "http-errors";

const WITHHELD = "The request could not be completed.";
const refused = () => new DependencyError("No answer", { cause: new Error("Refused") });
const bug = async () => {
  throw new TypeError("A bug");
};

/** Each is served plainly at `/plain/<name>`, and through delegate at `/delegated/<name>`. */
export const twins = {
  success: [async () => ({ id: 1 }), async () => ok({ id: 1 })],
  expected: [
    () => Promise.reject(createError(404, "No order", { code: "NotFound" })),
    async () => err(new NotFoundError("No order")),
  ],
  failure: [
    () =>
      Promise.reject(
        createError(502, new Error(WITHHELD, { cause: refused() }), { code: "Dependency" }),
      ),
    async () => err(refused()),
  ],
  bug: [bug, bug],
};

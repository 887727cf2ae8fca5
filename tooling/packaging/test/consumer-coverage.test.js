import { entriesOf, readPackages } from "@turnout/checks/workspace";
import { expect, test } from "vitest";
import { consumers } from "../src/consumers.js";

test("every entry of every package has a consumer", () => {
  const unused = readPackages().flatMap((pkg) => {
    const sources = consumers.filter(({ uses }) => uses === pkg.name).map(({ source }) => source);
    return entriesOf(pkg)
      .map(({ specifier }) => specifier)
      .filter((specifier) => !sources.join().includes(`"${specifier}";`));
  });
  expect(unused).toEqual([]);
});

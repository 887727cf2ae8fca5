import { readPackages } from "@turnout/checks/workspace";
import { buildsAreFresh, useBuilds } from "@turnout/config/built";
import base from "@turnout/config/vitest";

const folders = readPackages().map(({ folder }) => folder);
const onBuilds = {
  // The matchers go through Vite, so that they extend the same copy of Vitest that runs the example.
  plugins: [useBuilds(folders.filter((folder) => folder !== "vitest"))],
  // Vitest hands its conditions to Node, which would resolve a build's imports of core to source.
  ssr: { resolve: { conditions: ["node"] } },
};

// No shared set-up, and a process for each page: an example has to import whatever it relies on.
export default {
  ...base,
  ...(buildsAreFresh && onBuilds),
  test: {
    ...base.test,
    include: ["*.test.{ts,js}"],
    setupFiles: [],
    isolate: true,
    // An example's time includes loading its libraries, and one of them is a database.
    testTimeout: 120_000,
  },
};

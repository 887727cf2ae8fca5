import { drawFlows } from "@turnout/flow";
import { expect, test } from "vitest";
import { parseChart } from "./mermaid.js";
import { tsconfig, workspace } from "./workspace.js";

const TURNOUT = `import { AsyncOption, AsyncResult, err, errAsync, NotFoundError, ok, okAsync, Option, Result, rollbackOnErr, type DomainError } from "@turnout/core";
import * as shop from "shop";
import { audit, backorder, charge, Declined, EmptyOrder, hasLines, parse, price, reserve, toReceipt, unlock, type Order } from "shop";
declare const order: Order;`;

/**
 * Gives a function that declares a test of one pipeline, named `run`. All of them share a project,
 * because loading the compiler's libraries takes far longer than drawing.
 */
export function chartTests({ prelude = TURNOUT, config = undefined } = {}) {
  const project = workspace({
    "tsconfig.json": tsconfig("es2023"),
    "turnout-flow.json": config && JSON.stringify(config),
  });
  let count = 0;
  let drawn;
  return (name, source, { edges, roles }) => {
    const file = `case${count++}.ts`;
    project.write(file, `${prelude}\n/** @resultFlow */\nconst run = ${source}`);
    test(name, async () => {
      // A promise, so that a failure is shared too, and not worked out again by every test.
      drawn ??= Promise.resolve().then(() => drawFlows([project.at()]));
      const { mermaid } = (await drawn).find((flow) => flow.relativePath === file);
      const chart = await parseChart(mermaid);
      expect(chart.styled).toEqual(expect.arrayContaining(Object.values(chart.roles)));
      if (roles) expect(chart.roles).toMatchObject(roles);
      if (edges || !roles)
        expect(chart.edges.toSorted()).toEqual(
          edges
            .trim()
            .split(/\s*\n\s*/)
            .sort(),
        );
    });
  };
}

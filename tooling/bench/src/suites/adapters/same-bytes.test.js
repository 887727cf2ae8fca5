import { expect, onTestFinished, test } from "vitest";
import * as express from "./express.js";
import * as fastify from "./fastify.js";
import { PATHS } from "./stock.js";

test.each(Object.entries({ express, fastify }))(
  "every style sends the same response on %s",
  async (_, { styles, listen }) => {
    const answersOf = async (style) => {
      const server = await listen(style);
      onTestFinished(() => server.close().closeAllConnections());
      const answerTo = async (path) => {
        const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`);
        const headers = [...response.headers].filter(([name]) => name !== "date");
        return { status: response.status, headers, text: await response.text() };
      };
      return Promise.all(Object.values(PATHS).map(answerTo));
    };
    const expected = await answersOf("Turnout");
    expect(expected.map(({ status }) => status)).toEqual([200, 409, 200]);
    for (const style of Object.keys(styles)) expect(await answersOf(style)).toEqual(expected);
  },
);

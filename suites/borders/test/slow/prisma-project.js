import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import { createScratch } from "@turnout/checks/scratch";
import { linkPackages } from "@turnout/checks/workspace";
import { onTestFinished } from "vitest";

const GUIDE = path.join(import.meta.dirname, "../../../../docs/guides/databases.md");

const SCHEMA = `
generator client {
  provider = "prisma-client-js"
}
datasource db {
  provider = "postgresql"
}
model stock {
  sku   String @id
  units Int
}`;

/** Installs Prisma, which is too large for every install of the workspace, and generates a client. */
export async function installPrisma() {
  const dependencies = { prisma: "^7", "@prisma/client": "^7", "@prisma/adapter-pg": "^7" };
  const { dir, remove } = createScratch({
    "package.json": { private: true, type: "module", dependencies },
    "schema.prisma": SCHEMA,
    "recipe.js": /^## Prisma\s+```js\n(.*?)```/ms.exec(readFileSync(GUIDE, "utf8"))[1],
    "db.js": "export let prisma; export const use = (client) => (prisma = client);",
    "no-engine": "",
  });
  // Only migrations need the native engine. Given a path, the command does not download it.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: "no-engine", CHECKPOINT_DISABLE: "1" };
  const pnpm = (...args) => promisify(execFile)("pnpm", args, { cwd: dir, env });
  try {
    await pnpm("install", "--prefer-offline", "--no-frozen-lockfile", "--ignore-scripts");
    await pnpm("exec", "prisma", "generate");
  } catch (error) {
    remove();
    throw error;
  }
  linkPackages(dir);

  const require = createRequire(path.join(dir, "package.json"));
  const { PrismaClient } = require("@prisma/client");
  const { PrismaPg } = require("@prisma/adapter-pg");

  function open(connectionString) {
    const client = new PrismaClient({ adapter: new PrismaPg({ connectionString }) });
    const on = (executor) => (text) => executor.$queryRawUnsafe(text);
    const limits = { maxWait: 60_000, timeout: 60_000 };
    return {
      client,
      query: on(client),
      transaction: (work) => client.$transaction((tx) => work(on(tx)), limits),
      close: () => client.$disconnect(),
    };
  }

  async function loadRecipe(url) {
    const { client, close } = open(url);
    onTestFinished(close);
    (await import(path.join(dir, "db.js"))).use(client);
    return (await import(path.join(dir, "recipe.js"))).listAll;
  }

  return { open, loadRecipe, remove };
}

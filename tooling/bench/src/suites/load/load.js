import { createRequire } from "node:module";

const [form, name] = process.argv.slice(2);
const load = form === "require" ? createRequire(import.meta.url) : (specifier) => import(specifier);

const start = performance.now();
await load(name);
process.send({ milliseconds: performance.now() - start });

import path from "node:path";

const home = path.resolve(import.meta.dirname, "..");

/** What VitePress is given: a copy of the manual, and the API reference. */
export const STAGE = path.join(home, ".scratch/pages");
/** Where examples are taken to be, which is beside the libraries that they import. */
export const EXAMPLES = path.join(home, "../docs/.scratch/hovers");
export const OUTPUT = path.join(home, "dist");

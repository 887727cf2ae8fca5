import path from "node:path";
import { root } from "@turnout/checks/workspace";
import { pack } from "./pack.js";

const [folder = path.join(root, "tarballs"), ...extra] = process.argv.slice(2);
if (folder.startsWith("-") || extra.length > 0) {
  console.error("Usage: npm run tarballs [-- folder]");
  process.exit(2);
}

// Scripts run at the root. INIT_CWD is where the command was typed.
const tarballs = await pack(path.resolve(process.env.INIT_CWD ?? "", folder));
console.log(Object.values(tarballs).join("\n"));

// The process that serves one app.
import { apps } from "./apps.js";

const [framework, style] = process.argv.slice(2);
const server = await apps[framework](style === "delegate");
process.once("disconnect", () => process.exit());
process.send({ port: server.address().port });

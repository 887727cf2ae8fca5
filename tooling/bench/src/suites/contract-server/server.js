// The process that serves one contender.
import { appOf } from "./contenders.js";

const app = await appOf(process.argv[2]);
await app.listen({ port: 0, host: "127.0.0.1" });
process.once("disconnect", () => process.exit());
process.send({ port: app.server.address().port });

import "express-async-errors";
import { err } from "@turnout/core";
import { handle, problemDetails } from "@turnout/express";
import express from "express4";
import { outOfStock } from "./errors.js";

const failing = handle(() => err(outOfStock));
const named = (name) => problemDetails({ traceId: () => name, onError() {} });

const app = express()
  .get("/stock", failing)
  .get("/plain", () => Promise.reject(new Error("bug")))
  .use("/v2", express.Router().get("/stock", failing).use(named("router")))
  .use(named("app"));

const server = app.listen(0, "127.0.0.1", async () => {
  for (const path of ["/stock", "/v2/stock", "/plain"]) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`);
    console.log(`${response.status} ${(await response.json()).traceId}`);
  }
  server.close();
});

import { defineError, err, ok } from "@turnout/core";
import { createContractClient, defineContract } from "@turnout/endpoints";
import { mockFetch } from "@turnout/endpoints/mock";
import { toOpenApi } from "@turnout/endpoints/openapi";
import { createQueries } from "@turnout/endpoints/query";
import { implement } from "@turnout/endpoints/server";

class Closed extends defineError("Shop.Closed", { kind: "conflict", message: "Closed" }) {}

const contract = defineContract({
  prefix: "/orders",
  endpoints: { deleteOrders: { anonymous: true, errors: [Closed] } },
});
const [route] = implement(contract, { handlers: { deleteOrders: () => err(new Closed()) } });

const client = createContractClient(contract, {
  request(method, path) {
    console.log(method, path); // => DELETE /orders
    return ok();
  },
});

async function main() {
  console.log((await client.deleteOrders()).ok); // => true

  const answer = await route?.handler({
    method: "DELETE",
    url: "/orders",
    params: {},
    headers: {},
    body: undefined,
    ip: undefined,
    signal: new AbortController().signal,
    native: undefined,
  });
  console.log(answer?.isErrAnd((error) => Closed.is(error))); // => true

  const { mutationFn } = createQueries(contract, {
    request: () => ok(),
  }).deleteOrders.mutationOptions();
  console.log(await mutationFn()); // => null

  const mock = mockFetch(contract, { deleteOrders: () => err(new Closed()) });
  console.log((await mock("/orders", { method: "DELETE" })).status); // => 409

  const { paths } = toOpenApi(contract, { info: { title: "Shop", version: "1" } });
  console.log(JSON.stringify(paths["/orders"]).includes("Shop.Closed")); // => true
}
void main();

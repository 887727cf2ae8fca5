import { createContractClient, type ContractClient } from "@turnout/endpoints";
import { createClient, type HttpError } from "@turnout/http";
import { inventoryContract } from "@turnout/inventory/contract";
import { recordEvent, traceHeaders } from "@turnout/otel";
import { logEvents } from "@turnout/pino";
import { standardPipeline, type CircuitOpenError } from "@turnout/resilience";
import type { Logger } from "pino";

/** How a call can fail beside the errors that the contract declares. */
export type CallError = HttpError | CircuitOpenError;

export type Inventory = ContractClient<typeof inventoryContract, CallError>;

export function connectToInventory(baseUrl: string, token: string, logger: Logger): Inventory {
  const policy = standardPipeline({
    name: "inventory",
    totalTimeoutMs: 8000,
    attemptTimeoutMs: 2000,
    circuitBreaker: { failures: 5, openMs: 2000 },
    onEvent: [logEvents(logger), recordEvent],
  });
  return createContractClient(
    inventoryContract,
    createClient({ baseUrl, auth: { bearer: token }, headers: traceHeaders, policy }),
  );
}

import { createClient } from "@turnout/http";
import { undiciTransport } from "@turnout/http/undici";
import { Agent, fetch } from "undici";
import { describe, onTestFinished } from "vitest";
import { serve } from "./servers.js";

function agentWith(options) {
  const agent = new Agent(options);
  onTestFinished(() => agent.destroy());
  return agent;
}

// The global fetch takes no options for its pool, and another copy's dispatcher may not suit it.
function viaFetch(agentOptions) {
  if (agentOptions === undefined) return {};
  const dispatcher = agentWith(agentOptions);
  return { fetch: (url, init) => fetch(url, { ...init, dispatcher }) };
}

function viaUndici(agentOptions) {
  return { transport: undiciTransport(agentOptions && { dispatcher: agentWith(agentOptions) }) };
}

/** Declares the same tests for each transport. `agent` holds options for an undici `Agent`. */
export function onBothTransports(declareTests) {
  for (const [name, via] of Object.entries({ fetch: viaFetch, undici: viaUndici })) {
    const connect = (baseUrl, { agent, ...options } = {}) =>
      createClient({ baseUrl, ...via(agent), ...options });
    const start = async (respond, options) => {
      const server = await serve(respond);
      return { ...server, api: connect(server.url, options) };
    };
    describe(name, () => declareTests({ connect, start }));
  }
}

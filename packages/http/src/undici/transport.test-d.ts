import { createClient, type Transport } from "@turnout/http";
import { undiciTransport } from "@turnout/http/undici";
import { Agent, fetch } from "undici";
import { expectTypeOf } from "vitest";

const dispatcher = new Agent();

expectTypeOf(undiciTransport({ dispatcher })).toEqualTypeOf<Transport>();
createClient({ transport: undiciTransport({ tls: { ca: "" }, proxy: undefined }) });

// undici's own fetch fits without a cast, though its types differ from the platform's.
createClient({ fetch: (url, init) => fetch(url, { ...init, dispatcher }) });

import { bearerHeader, type Auth } from "../auth/auth.js";
import { PENDING_TOKEN, TokenSource } from "../auth/token-source.js";
import { checkClientOptions } from "../options/check-options.js";
import type { AnyClientOptions } from "../options/client-options.js";
import { withBasicOptions, type Settings } from "../options/settings.js";
import { CLIENT_RULES } from "./option-rules.js";

/** Checks a full client's options, and puts them over `parent`. */
export function extendSettings(parent: Settings, options: AnyClientOptions): Settings {
  checkClientOptions(options, CLIENT_RULES);
  const { auth, transport, fetch, beforeSend = [] } = options;
  if (transport && fetch) throw new TypeError("Give transport or fetch, not both");

  const basic = withBasicOptions(parent, options);
  return {
    ...basic,
    ...(auth && authSettings(basic, auth)),
    beforeSend: basic.beforeSend.concat(beforeSend),
    send: transport?.send ?? basic.send,
    hasTransport: transport !== undefined || (!fetch && parent.hasTransport),
    redirect: options.redirect ?? parent.redirect,
    unprocessedStatuses: options.unprocessedStatuses ?? parent.unprocessedStatuses,
    writeQuery: options.writeQuery ?? parent.writeQuery,
    readJson: options.readJson ?? parent.readJson,
    writeJson: options.writeJson ?? parent.writeJson,
  };
}

function authSettings({ base, headers }: Settings, auth: Auth): Partial<Settings> {
  if (!base) throw new TypeError("auth needs a baseUrl, the only origin that gets the token");
  const header = typeof auth.bearer === "string" ? bearerHeader(auth.bearer) : PENDING_TOKEN;
  const authorization = auth.refresh ? PENDING_TOKEN : header;
  return {
    headers: () => Object.assign(headers(), { authorization }),
    tokens: new TokenSource(auth),
  };
}

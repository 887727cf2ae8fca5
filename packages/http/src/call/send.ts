import { ok, type Result } from "@turnout/core";
import { PENDING_TOKEN, type Credential, type TokenSource } from "../auth/token-source.js";
import { runBeforeSend } from "../request/before-send.js";
import { isStream } from "../request/body.js";
import type { Incoming, Outgoing } from "../transport/transport.js";
import type { Attempt } from "./attempt.js";
import { redirectFrom } from "./redirect.js";

type Sent = Result<Incoming, unknown>;

/** Sends a call's request with its credentials, and gives the final response with its body unread. */
export function sendAuthorized(attempt: Attempt): Promise<Sent> {
  const { request, settings } = attempt.call;
  return settings.tokens && request.headers.authorization === PENDING_TOKEN
    ? sendWithToken(attempt, settings.tokens)
    : sendFollowing(attempt, request);
}

async function sendWithToken(attempt: Attempt, tokens: TokenSource): Promise<Sent> {
  const { request } = attempt.call;
  const sendWith = ({ header }: Credential) =>
    sendFollowing(attempt, { ...request, headers: { ...request.headers, authorization: header } });

  const credential = await tokens.current();
  if (!credential.ok) return credential;
  const sent = await sendWith(credential.value);
  // A 401 from beyond a redirect that dropped the token says nothing about the token.
  const wasRejected =
    sent.ok && sent.value.status === 401 && "authorization" in attempt.lastRequest.headers;
  if (!wasRejected || !tokens.canRefresh) return sent;

  // The refresh may need this very connection.
  attempt.release();
  const refreshed = await tokens.refresh(credential.value, attempt.timeoutMs);
  if (!refreshed.ok) return refreshed;
  // A stream is spent, so its 401 stands. The caller's next try has the new token.
  if (isStream(request.body)) return ok(withoutBody(sent.value));
  return sendWith(refreshed.value);
}

async function sendFollowing(attempt: Attempt, first: Outgoing): Promise<Sent> {
  const { settings, options } = attempt.call;
  attempt.wasRedirected = false;
  attempt.firstStatus = undefined;
  let hooks = options.beforeSend
    ? [...settings.beforeSend, options.beforeSend]
    : settings.beforeSend;
  for (let request = first, redirects = 0; ; redirects++) {
    // Each hop starts from the request as it was before the hooks, and is signed afresh.
    const signed = hooks.length > 0 ? await runBeforeSend(hooks, request) : ok(request);
    if (!signed.ok) return signed;
    let response;
    try {
      response = await attempt.send(signed.value);
    } catch (thrown) {
      return attempt.failInTransport(thrown);
    }
    if (redirects === 0 && !response.redirectedTo) attempt.firstStatus = response.status;
    const next = redirectFrom(request, response, redirects, attempt.redirect);
    if (next === undefined) return ok(response);
    if (!next.ok) {
      return attempt.refuseResponse({
        reason: "redirect",
        detail: next.error,
        status: response.status,
      });
    }
    if (next.value.url.origin !== request.url.origin) hooks = [];
    attempt.wasRedirected = true;
    request = next.value;
  }
}

function withoutBody(response: Incoming): Incoming {
  return { ...response, read: () => Promise.resolve(undefined), takeWhole: undefined };
}

import { err, ok, type Result } from "@turnout/core";
import { isResult } from "@turnout/core/integration";
import { InvalidRequestError } from "../errors/http-error.js";
import type { BadInput } from "../errors/bad-input.js";
import { bearerHeader, type Auth, type Token } from "./auth.js";

/**
 * Stands in the `authorization` header until the token is known, so that a derived client or a call
 * replaces it as it does any header. No real header can have this value.
 */
export const PENDING_TOKEN = "\0";

const MAX_REFRESHES_KEPT = 100;

export interface Credential {
  readonly token: string;
  readonly header: string;
  /** How many refreshes had ended when the token was asked for. */
  readonly epoch: number;
}

type Outcome = Result<Credential, unknown>;

interface Refresh {
  readonly outcome: Promise<Outcome>;
  /** One that is still running then counts as hung, and is no longer waited for. */
  readonly deadline: number;
  endedInEpoch?: number;
}

/** A client's tokens, shared with the clients derived from it. */
export class TokenSource {
  readonly #auth: Auth;
  /** By rejected token, so that a provider which serves many users never mixes them up. */
  readonly #refreshes = new Map<string, Refresh>();
  #refreshed: string | undefined;
  #epoch = 0;

  constructor(auth: Auth) {
    this.#auth = auth;
  }

  get canRefresh(): boolean {
    return this.#auth.refresh !== undefined;
  }

  async current(): Promise<Outcome> {
    const epoch = this.#epoch;
    const auth = this.#auth;
    const token =
      typeof auth.bearer === "string" ? (this.#refreshed ?? auth.bearer) : await auth.bearer();
    return toCredential(token, epoch);
  }

  refresh(rejected: Credential, timeoutMs: number): Promise<Outcome> {
    const { token } = rejected;
    const known = this.#refreshes.get(token);
    if (known && canShare(known, rejected)) return known.outcome;

    const refresh: Refresh = {
      outcome: this.#askForNew(token).finally(() => (refresh.endedInEpoch = ++this.#epoch)),
      deadline: performance.now() + timeoutMs,
    };
    this.#refreshes.set(token, refresh);
    const [oldest = token] = this.#refreshes.keys();
    if (this.#refreshes.size > MAX_REFRESHES_KEPT) this.#refreshes.delete(oldest);
    return refresh.outcome;
  }

  async #askForNew(rejected: string): Promise<Outcome> {
    const outcome = toCredential(await this.#auth.refresh?.(rejected), this.#epoch);
    if (outcome.ok) this.#refreshed = outcome.value.token;
    return outcome;
  }
}

/** A 401 can arrive after the refresh for its token has ended, and still takes that one's outcome. */
function canShare({ deadline, endedInEpoch }: Refresh, { epoch }: Credential): boolean {
  return endedInEpoch === undefined ? performance.now() < deadline : endedInEpoch > epoch;
}

function toCredential(provided: Awaited<Token> | undefined, epoch: number): Outcome {
  if (isResult(provided) && !provided.ok) return provided;
  const token = (isResult(provided) ? provided.value : provided) as string;
  try {
    return ok({ token, header: bearerHeader(token), epoch });
  } catch (thrown) {
    const { reason, message } = thrown as BadInput;
    return err(new InvalidRequestError({ reason, detail: message }));
  }
}

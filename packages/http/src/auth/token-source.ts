import { err, ok, Result } from "@turnout/core";
import { InvalidRequestError } from "../errors/http-error.js";
import type { Refusal } from "../errors/refusal.js";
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
  endedInEpoch: number;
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

  /** A 401 can arrive after the refresh for its token has ended, and then takes that one's outcome. */
  refresh({ token, epoch }: Credential): Promise<Outcome> {
    const known = this.#refreshes.get(token);
    if (known && known.endedInEpoch > epoch) return known.outcome;

    const refresh: Refresh = {
      outcome: this.#askForNew(token).finally(() => (refresh.endedInEpoch = ++this.#epoch)),
      endedInEpoch: Infinity,
    };
    this.#refreshes.set(token, refresh);
    const [oldest = token] = this.#refreshes.keys();
    if (this.#refreshes.size > MAX_REFRESHES_KEPT) this.#refreshes.delete(oldest);
    return refresh.outcome;
  }

  /** Keeps later requests from waiting for a refresh that hangs. */
  abandonRefresh({ token }: Credential): void {
    this.#refreshes.delete(token);
  }

  async #askForNew(rejected: string): Promise<Outcome> {
    const outcome = toCredential(await this.#auth.refresh?.(rejected), this.#epoch);
    if (outcome.ok) this.#refreshed = outcome.value.token;
    return outcome;
  }
}

function toCredential(provided: Awaited<Token> | undefined, epoch: number): Outcome {
  if (Result.isResult(provided) && !provided.ok) return provided;
  const token = (Result.isResult(provided) ? provided.value : provided) as string;
  try {
    return ok({ token, header: bearerHeader(token), epoch });
  } catch (thrown) {
    const { reason, message } = thrown as Refusal;
    return err(new InvalidRequestError({ reason, detail: message }));
  }
}

import * as z from "zod";

const Order = z.object({ id: z.string(), reservationId: z.uuid() });
const Problem = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  code: z.string(),
  instance: z.string(),
});
const FIXED_TEXT = "The request could not be completed.";

/** What the callers sent and what they were told. It also judges each answer. */
export class Ledger {
  /** By order id: the order, how often it was answered 201, and whether its fate is known. */
  orders = new Map();
  answers = {};
  violations = [];

  /** Mostly new orders, with repeats, invalid ones, and ones for a product that runs out. */
  nextOrder(turn) {
    const id = `o-${this.orders.size}`;
    if (turn % 10 === 3 && this.orders.size > 0)
      return this.orders.get(`o-${this.orders.size - 1}`).order;
    if (turn % 20 === 7) return { id: "invalid", lines: [] };
    const lines = [{ sku: "plenty", quantity: 1 + (turn % 3) }];
    if (turn % 5 === 0) lines.push({ sku: "scarce", quantity: 1 });
    const order = { id, email: "buyer@example.com", lines };
    this.orders.set(id, { order, created: 0, settled: false });
    return order;
  }

  record(id, status, contentType, text) {
    const body = parseJson(text);
    const label = `${status} ${body?.code ?? ""}`.trim();
    this.answers[label] = (this.answers[label] ?? 0) + 1;
    if (!isValid(status, contentType, body))
      this.violations.push(`An invalid answer: ${status} ${text}`);

    const entry = this.orders.get(id);
    if (entry && status === 201) entry.created++;
    if (entry && status < 500) entry.settled = true;
  }

  get unsettled() {
    return [...this.orders.values()].filter(({ settled }) => !settled).map(({ order }) => order);
  }
}

function isValid(status, contentType, body) {
  if (status === 201) return Order.safeParse(body).success;
  if (!contentType?.startsWith("application/problem+json") || !Problem.safeParse(body).success)
    return false;
  const revealsNothing = body.detail === FIXED_TEXT && body.data === undefined;
  // A 500 would be a bug in the shop, however well it is formed.
  return body.status === status && status !== 500 && (status < 500 || revealsNothing);
}

function parseJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

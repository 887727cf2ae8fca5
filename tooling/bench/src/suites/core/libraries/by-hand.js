import * as shop from "../shop.js";
import { double, increment, stepsWith, thousand } from "../steps.js";

const ok = (value) => ({ ok: true, value });
const err = (error) => ({ ok: false, error });
const { check, checkLater } = stepsWith(ok, err);

function chain(n) {
  const a = check(n);
  if (!a.ok) return -1;
  const b = check(increment(a.value));
  if (!b.ok) return -1;
  const c = check(double(b.value));
  return c.ok ? increment(c.value) : -1;
}
export const syncSuccess = (i) => chain(i);
export const syncFailure = (i) => chain(-1 - i);

export const asyncAwaited = (i) => Promise.resolve(ok(i));
export async function asyncEveryStep(i) {
  let result = await checkLater(i);
  for (let step = 1; step < 5 && result.ok; step++) result = await checkLater(result.value);
  return result.ok ? result.value : -1;
}
export async function asyncSomeSteps(i) {
  const a = await checkLater(i);
  if (!a.ok) return -1;
  const b = check(increment(a.value));
  if (!b.ok) return -1;
  const c = await checkLater(b.value);
  return c.ok ? double(c.value) : -1;
}

export function domainError(i) {
  const data = { sku: "A-1", left: i & 7 };
  return err({ code: "Stock.OutOfStock", message: `Only ${data.left} of ${data.sku} left`, data });
}

const results = thousand.map((n) => ok(n));
export function allOfThousand() {
  const values = [];
  for (const result of results) {
    if (!result.ok) return result;
    values.push(result.value);
  }
  return ok(values);
}

const { inStock, deliverable, withinLimit } = shop.checksWith(ok, err);
const { toLine, toParcel, toRefund, toQuote, total, postage, credit, estimate, withTax } = shop;
const pipelines = [
  (input) => {
    let result = inStock(input);
    if (result.ok) result = deliverable(toLine(result.value));
    if (result.ok) result = withinLimit(total(result.value));
    return result.ok ? ok(withTax(result.value)) : result;
  },
  (input) => {
    let result = deliverable(input);
    if (result.ok) result = inStock(toParcel(result.value));
    if (result.ok) result = withinLimit(postage(result.value));
    return result.ok ? ok(withTax(result.value)) : result;
  },
  (input) => {
    let result = inStock(toRefund(input));
    if (result.ok) result = deliverable(result.value);
    return result.ok ? ok(withTax(credit(result.value))) : result;
  },
  (input) => {
    let result = deliverable(toQuote(input));
    if (result.ok) result = inStock(result.value);
    return result.ok ? ok(withTax(estimate(result.value))) : result;
  },
];
export const mixed = (i) => shop.pipelineAt(pipelines, i)(shop.inputAt(i));

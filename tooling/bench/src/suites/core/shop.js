// The work of the mixed case: four pipelines over objects of different shapes, in which one input in
// ten fails. Errors are plain objects for every library, so only the result type is compared.

const inputs = Array.from({ length: 1000 }, (_, id) => ({
  id,
  sku: `SKU-${id % 7}`,
  quantity: id % 20 === 3 ? 0 : 1 + (id % 5),
  country: id % 20 === 12 ? "" : "NL",
}));

export const inputAt = (i) => inputs[i % inputs.length];
export const pipelineAt = (pipelines, i) => pipelines[(i >> 3) % pipelines.length];

export const toLine = ({ id, sku, quantity, country }) => ({
  id,
  sku,
  quantity,
  country,
  price: 250,
});
export const toParcel = ({ id, quantity, country }) => ({
  id,
  quantity,
  country,
  grams: quantity * 90,
});
export const toRefund = ({ id, quantity, country }) => ({ country, quantity, order: id, cents: 0 });
export const toQuote = ({ sku, quantity, country }) => ({ sku, country, quantity, validDays: 14 });
export const total = (line) => ({ id: line.id, cents: line.price * line.quantity });
export const postage = (parcel) => ({ parcel: parcel.id, cents: 400 + parcel.grams });
export const credit = (refund) => ({ order: refund.order, cents: refund.quantity * -250 });
export const estimate = (quote) => ({ sku: quote.sku, cents: quote.quantity * 240 });
export const withTax = (amount) => ({ net: amount.cents, gross: amount.cents * 2 });

export function checksWith(ok, err) {
  return {
    inStock: (item) =>
      item.quantity > 0 ? ok(item) : err({ code: "quantity", got: item.quantity }),
    deliverable: (item) => (item.country !== "" ? ok(item) : err({ code: "country" })),
    withinLimit: (amount) => (amount.cents < 1e6 ? ok(amount) : err({ code: "limit", max: 1e6 })),
  };
}

/** For the libraries whose chain is spelled `map` and `andThen`. */
export function fluentPipelines(ok, err) {
  const { inStock, deliverable, withinLimit } = checksWith(ok, err);
  return [
    (input) =>
      inStock(input).map(toLine).andThen(deliverable).map(total).andThen(withinLimit).map(withTax),
    (input) =>
      deliverable(input)
        .map(toParcel)
        .andThen(inStock)
        .map(postage)
        .andThen(withinLimit)
        .map(withTax),
    (input) => ok(toRefund(input)).andThen(inStock).andThen(deliverable).map(credit).map(withTax),
    (input) =>
      ok(input).map(toQuote).andThen(deliverable).andThen(inStock).map(estimate).map(withTax),
  ];
}

const unitsIn = (records, sku) =>
  records
    .flatMap(({ lines }) => lines)
    .reduce((sum, line) => sum + (line.sku === sku ? line.quantity : 0), 0);

/** Compares both databases with what the callers were told, and returns what does not agree. */
export function audit({ ledger, products, orders, reservations, stock }) {
  const faults = [];
  const stored = new Map(orders.map((order) => [order.id, order]));
  const reserved = new Map(reservations.map((reservation) => [reservation.key, reservation]));

  for (const [id, { created, settled }] of ledger.orders) {
    if (created > 1) faults.push(`${id} was created ${created} times`);
    if (created > 0 && !stored.has(id)) faults.push(`${id} was answered 201, and is lost`);
    // Stock may be held for a caller who got no verdict, since that caller will ask again.
    if (settled && reserved.has(id) && !stored.has(id))
      faults.push(`${id} holds stock without an order`);
  }
  for (const { id, reservationId } of orders) {
    if (reserved.get(id)?.id !== reservationId)
      faults.push(`${id} is stored without its reservation`);
  }
  return [...faults, ...auditStock({ products, reservations, stock })];
}

/** The same for writes that went straight to inventory. `acknowledged` has each key's answer. */
export function auditWrites({ acknowledged, ...inventory }) {
  const keys = new Map(inventory.reservations.map(({ id, key }) => [id, key]));
  const lost = [...acknowledged].filter(([key, id]) => keys.get(id) !== key);
  const faults = lost.map(([key, id]) => `${key} was answered ${id}, which is not stored`);
  return [...faults, ...auditStock(inventory)];
}

function auditStock({ products, reservations, stock }) {
  const faults = [];
  const keys = new Set();
  for (const { key } of reservations) {
    if (keys.has(key)) faults.push(`${key} was reserved twice`);
    keys.add(key);
  }
  for (const { sku, units } of stock) {
    const total = units + unitsIn(reservations, sku);
    if (total !== products[sku]) faults.push(`${sku} adds up to ${total}, not ${products[sku]}`);
  }
  return faults;
}

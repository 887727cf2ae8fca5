import { chartTests } from "../../test/charts.js";

const draws = chartTests();

draws(
  "draws each yield* of a sync body, and leaves out plain computation",
  `Result.fn(function* (input: unknown) {
    const parsed = yield* parse(input);
    const seen: number[] = [];
    if (parsed.total > 9) seen.push(Math.round(parsed.total));
    for (const line of parsed.lines) if (line === "") continue;
    return ok(toReceipt(yield* price(parsed)));
  })`,
  {
    edges: `
    run --> parse
    parse ..Validation..> Err
    parse --> price
    price ..NotFound..> Err
    price --> Ok`,
  },
);

draws(
  "tells roles from a function's name and from what becomes of its value",
  `() => AsyncResult.gen(async function* () {
    const parsed = yield* parse(1);
    yield* Result.okIf(parsed.total > 0, new EmptyOrder());
    const priced = yield* price(parsed);
    yield* await charge(priced).tapErr(audit);
    audit();
    const done = await unlock();
    return ok(done);
  })`,
  {
    roles: {
      parse: "check",
      "parsed.total > 0 (okIf)": "check",
      price: "transform",
      charge: "effect",
      audit: "effect",
      unlock: "plain",
    },
  },
);

draws(
  "draws if, else and early returns",
  `AsyncResult.fn(async function* () {
    if (!hasLines(order)) return err(new EmptyOrder());
    else if (order.total === 0) return ok();
    if (order.total > 99) yield* price(order);
    return charge(order);
  })`,
  {
    edges: `
    run --> !hasLines(order)
    !hasLines(order) ..yes, Order.Empty..> Err
    !hasLines(order) --no--> order.total === 0
    order.total === 0 --yes--> Ok
    order.total === 0 --no--> order.total > 99
    order.total > 99 --yes--> price
    order.total > 99 --no--> charge
    price ..NotFound..> Err
    price --> charge
    charge ..Payment.Declined, Timeout..> Err
    charge --> Ok`,
  },
);

draws(
  "draws the branches inside expressions",
  `Result.fn(function* (cached?: Order) {
    const found = cached ?? (yield* backorder());
    found.total > 0 && audit();
    return ok(found.lines[0] ? yield* price(found) : found);
  })`,
  {
    edges: `
    run --> cached != null
    cached != null --no--> backorder
    cached != null --yes--> found.total > 0
    backorder --> found.total > 0
    found.total > 0 --yes--> audit
    found.total > 0 --no--> found.lines[0]
    audit --> found.lines[0]
    found.lines[0] --yes--> price
    found.lines[0] --no--> Ok
    price ..NotFound..> Err
    price --> Ok`,
  },
);

draws(
  "draws a switch with shared cases and fall-through",
  `Result.fn(function* () {
    switch (order.total) {
      case 0:
      case 1: audit();
      case 2: yield* backorder(); break;
      case 3: throw new Error("Unlucky");
    }
    return ok();
  })`,
  {
    edges: `
    run --> order.total
    order.total --0, 1--> audit
    order.total --2--> backorder
    order.total --3--> throw
    order.total --otherwise--> Ok
    audit --> backorder
    backorder --> Ok`,
  },
);

draws(
  "adds no way past a switch that covers every case",
  `() => {
    switch (order.delivery) {
      case "post":
      case "courier": return backorder();
      case "pickup": return err(new Declined());
    }
  }`,
  {
    edges: `
    run --> order.delivery
    order.delivery --"post", "courier"--> backorder
    order.delivery .."pickup", Payment.Declined..> Err
    backorder --> Ok`,
  },
);

draws(
  "draws loops, with break and continue to a label",
  `Result.fn(function* () {
    lines: for (const line of order.lines) {
      for (let i = 0; i < 3; i++) {
        if (line === "") continue lines;
        if (line === "end") break lines;
        yield* backorder();
      }
    }
    return ok();
  })`,
  {
    edges: `
    run --> for line of order.lines
    for line of order.lines --each--> while i < 3
    for line of order.lines --done--> Ok
    while i < 3 --yes--> line === ""
    while i < 3 --no--> for line of order.lines
    line === "" --yes--> for line of order.lines
    line === "" --no--> line === "end"
    line === "end" --yes--> Ok
    line === "end" --no--> backorder
    backorder --> while i < 3`,
  },
);

draws(
  "tests a do loop last, and leaves an endless loop only from inside",
  `Result.fn(function* () {
    do yield* backorder(); while (order.total < 5);
    while (true) if (hasLines(yield* price(order))) return ok();
  })`,
  {
    edges: `
    run --> backorder
    backorder --> while order.total < 5
    while order.total < 5 --yes--> backorder
    while order.total < 5 --no--> repeat
    repeat --> price
    price ..NotFound..> Err
    price --> hasLines(yield* price(order))
    hasLines(yield* price(order)) --yes--> Ok
    hasLines(yield* price(order)) --no--> repeat`,
  },
);

draws(
  "takes every way out through finally",
  `AsyncResult.fn(async function* () {
    try {
      yield* price(order);
      if (order.total === 0) return ok();
    } finally {
      await unlock();
    }
    return backorder();
  })`,
  {
    edges: `
    run --> price
    price ..NotFound..> finally
    price --> order.total === 0
    order.total === 0 --yes--> finally
    order.total === 0 --no--> finally
    finally --> unlock
    unlock ..after failure, NotFound..> Err
    unlock --after return--> Ok
    unlock --> backorder
    backorder --> Ok`,
  },
);

draws(
  "sends throws to catch, and failures past it",
  `Result.fn(function* () {
    try {
      return ok(yield* price(order));
    } catch {
      return err(new Declined());
    } finally {
      order.total = 0;
    }
  })`,
  {
    edges: `
    run --> try
    try --> price
    try --throws--> catch
    price ..NotFound..> Err
    price --> Ok
    catch ..Payment.Declined..> Err`,
  },
);

draws(
  "reads a test of a stored result as that step's two edges",
  `async () => {
    const parsed = parse(1);
    if (!parsed.ok) return parsed;
    const priced = price(parsed.value);
    if (priced.isErr()) return err(new EmptyOrder());
    const charged = await charge(priced.value);
    if (charged.ok === false) {
      audit();
      return charged;
    }
    return ok();
  }`,
  {
    edges: `
    run --> parse
    parse ..Validation..> Err
    parse --> price
    price ..NotFound..> err(new EmptyOrder)
    err(new EmptyOrder) ..Order.Empty..> Err
    price --> charge
    charge ..Payment.Declined, Timeout..> audit
    audit ..Payment.Declined, Timeout..> Err
    charge --> Ok`,
  },
);

draws(
  "shows that a failure goes on when nothing looks at it",
  `Result.fn(function* () {
    const priced = price(order);
    audit();
    return ok(yield* priced);
  })`,
  {
    edges: `
    run --> price
    price --> audit
    price ..NotFound..> audit
    audit --> priced
    priced ..NotFound..> Err
    priced --> Ok`,
  },
);

draws(
  "goes on with a chain after a gen body",
  `Result.gen(function* () { return ok(yield* price(order)); }).orElse(backorder)`,
  {
    edges: `
    run --> price
    price --> Ok
    price ..NotFound..> backorder (orElse)
    backorder (orElse) --> Ok`,
  },
);

draws("ends in Done when the function returns no result", `() => { price(order).tap(audit); }`, {
  edges: `
    run --> price
    price --> audit (tap)
    price ..NotFound..> Done
    audit (tap) --> Done`,
});

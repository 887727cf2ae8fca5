import { chartTests } from "../../test/charts.js";

const draws = chartTests();

draws(
  "colours each step by the role of its method",
  `() => price(order).ensure(hasLines, new EmptyOrder()).tap(audit).orElse(backorder).map(toReceipt).unwrap()`,
  {
    roles: {
      price: "transform",
      "hasLines (ensure)": "check",
      "audit (tap)": "effect",
      "backorder (orElse)": "recovery",
      "toReceipt (map)": "transform",
      unwrap: "finish",
    },
  },
);

draws(
  "labels each failure edge with the codes of that step alone",
  `(input: unknown) => parse(input).toAsync().andThen(reserve).map(toReceipt)`,
  {
    edges: `
    run --> parse
    parse ..Validation..> Err
    parse --> reserve (andThen)
    reserve (andThen) ..Stock.OutOfStock, Timeout..> Err
    reserve (andThen) --> toReceipt (map)
    toReceipt (map) --> Ok`,
  },
);

draws(
  "keeps a code that an earlier step has too",
  `() => reserve(order).andThrough(charge)
    .ensure(hasLines, new Declined()).ensure((o) => o.total > 0, () => new Declined())`,
  {
    edges: `
    run --> reserve
    reserve ..Stock.OutOfStock, Timeout..> Err
    reserve --> charge (andThrough)
    charge (andThrough) ..Payment.Declined, Timeout..> Err
    charge (andThrough) --> hasLines (ensure)
    hasLines (ensure) ..Payment.Declined..> Err
    hasLines (ensure) --> o.total > 0 (ensure)
    o.total > 0 (ensure) ..Payment.Declined..> Err
    o.total > 0 (ensure) --> Ok`,
  },
);

draws(
  "finds the default error of tryMap, and the members of a combined one, each time",
  `() => Result.try(() => order).tryMap((o) => o).ensureAll([price, parse]).ensureAll([parse, price])`,
  {
    edges: `
    run --> order (try)
    order (try) ..Exception..> Err
    order (try) --> o (tryMap)
    o (tryMap) ..Exception..> Err
    o (tryMap) --> price, parse (ensureAll)
    price, parse (ensureAll) ..Combined (NotFound, Validation)..> Err
    price, parse (ensureAll) --> parse, price (ensureAll)
    parse, price (ensureAll) ..Combined (NotFound, Validation)..> Err
    parse, price (ensureAll) --> Ok`,
  },
);

draws(
  "gives the failure of a result inside a result to flatten, not to map",
  `() => price(order).map(price).flatten()`,
  {
    edges: `
    run --> price
    price ..NotFound..> Err
    price --> price (map)
    price (map) --> flatten
    flatten ..NotFound..> Err
    flatten --> Ok`,
  },
);

draws(
  "sends to recover only the codes that it names",
  `() => reserve(order).recover(["Stock.OutOfStock"], () => charge(order))`,
  {
    edges: `
    run --> reserve
    reserve --> Ok
    reserve ..Timeout..> Err
    reserve ..Stock.OutOfStock..> charge (recover)
    charge (recover) ..Payment.Declined, Timeout..> Err
    charge (recover) --> Ok`,
  },
);

draws(
  "runs tapErr and mapErr on the failure track, and finally on both",
  `() => parse(1).andThen(price).tapErr(audit).mapErr(() => new Declined()).finally(unlock)`,
  {
    edges: `
    run --> parse
    parse --> price (andThen)
    parse ..Validation..> audit (tapErr)
    price (andThen) ..NotFound..> audit (tapErr)
    audit (tapErr) ..NotFound, Validation..> new Declined (mapErr)
    new Declined (mapErr) ..Payment.Declined..> unlock (finally)
    price (andThen) --> unlock (finally)
    unlock (finally) ..Payment.Declined..> Err
    unlock (finally) --> Ok`,
  },
);

draws(
  "ends in the two handlers of match",
  `() => price(order).match({ ok: toReceipt, err(error) { audit(error); } })`,
  {
    edges: `
    run --> price
    price --> toReceipt (match ok)
    price ..NotFound..> audit (match err)`,
  },
);

draws(
  "ends both tracks in unwrapOr",
  `() => price(order).withNote("priced").unwrapOr(order).total`,
  {
    edges: `
    run --> price
    price --> order (unwrapOr)
    price ..NotFound..> order (unwrapOr)`,
  },
);

draws(
  "opens up a callback that branches or has a chain of its own",
  `() => backorder().toAsync().andThen((o) => (o.total > 0 ? price(o).map(toReceipt) : err(new EmptyOrder())))`,
  {
    edges: `
    run --> backorder
    backorder --> o.total > 0
    o.total > 0 ..no, Order.Empty..> Err
    o.total > 0 --yes--> price
    price ..NotFound..> Err
    price --> toReceipt (map)
    toReceipt (map) --> Ok`,
  },
);

draws(
  "names steps after what their callbacks do",
  `() => backorder()
    .andThen((o) => shop.price(o))
    .ensure((o) => o.lines.every(Boolean), "Blank")
    .tap(audit.bind(null))
    .tap((o) => { console.log(o); audit(o); })
    .tap(() => {})
    .map(function total(o) { return o.total; })
    .andThen((total) => ok({ total }))`,
  {
    roles: {
      "shop.price (andThen)": "transform",
      "o.lines.every(Boolean) (ensure)": "check",
      "audit (tap)": "effect",
      "console.log (tap)": "effect",
      tap: "effect",
      "total (map)": "transform",
      "ok({ total }) (andThen)": "transform",
    },
  },
);

draws(
  "names a combinator after its parts",
  `() => AsyncResult.all({ stock: reserve(order), payment: charge(order).map(toReceipt) })
    .andThen(() => AsyncResult.traverse(order.lines, reserve))`,
  {
    edges: `
    run --> reserve, charge (all)
    reserve, charge (all) ..Payment.Declined, Stock.OutOfStock, Timeout..> Err
    reserve, charge (all) --> AsyncResult.traverse (andThen)
    AsyncResult.traverse (andThen) ..Stock.OutOfStock, Timeout..> Err
    AsyncResult.traverse (andThen) --> Ok`,
  },
);

draws("draws the parts of compose", `Result.compose(parse, price)`, {
  edges: `
    run --> parse
    parse ..Validation..> Err
    parse --> price
    price ..NotFound..> Err
    price --> Ok`,
});

draws(
  "follows a chain through variables, await and AsyncResult.from",
  `async () => {
    const parsed = parse(1);
    const reserved = await AsyncResult.from(Promise.resolve(parsed)).andThen(reserve);
    return reserved.map(toReceipt);
  }`,
  {
    edges: `
    run --> parse
    parse ..Validation..> Err
    parse --> reserve (andThen)
    reserve (andThen) ..Stock.OutOfStock, Timeout..> Err
    reserve (andThen) --> toReceipt (map)
    toReceipt (map) --> Ok`,
  },
);

draws(
  "draws the pipeline inside a wrapper, and the wrapper's own errors",
  `() => guarded(() => parse(1).andThen(price));
  declare function guarded<T, E>(work: () => Result<T, E>): Result<T, E | "Busy">;`,
  {
    edges: `
    run --> guarded
    guarded ..Busy..> Err
    guarded --> parse
    parse ..Validation..> Err
    parse --> price (andThen)
    price (andThen) ..NotFound..> Err
    price (andThen) --> Ok`,
  },
);

draws(
  "keeps a wrapper closed when it changes the errors inside it",
  `() => hidden(() => parse(1).andThen(price));
  declare function hidden<T>(work: () => Result<T, unknown>): Result<T, "Hidden">;`,
  {
    edges: `
    run --> hidden (parse)
    hidden (parse) ..Hidden..> Err
    hidden (parse) --> Ok`,
  },
);

draws(
  "starts from a result that is a parameter, generic or not",
  `<E,>(given: Result<Order, E | DomainError>) => given.andThen(price)`,
  {
    edges: `
    run --> given
    given ..DomainError, E..> Err
    given --> price (andThen)
    price (andThen) ..NotFound..> Err
    price (andThen) --> Ok`,
  },
);

draws(
  "takes an option for a value, not for a result",
  `() => Option.fromNullable(order.lines[0]).map(Number).toResult(new NotFoundError())`,
  {
    edges: `
    run --> Option.fromNullable().map().toResult
    Option.fromNullable().map().toResult ..NotFound..> Err
    Option.fromNullable().map().toResult --> Ok`,
  },
);

draws("does not fail a function that only asks about a result", `() => price(order).isOk()`, {
  edges: `
    run --> price
    price --> Done
    price ..NotFound..> Done`,
});

draws(
  "starts at okAsync or errAsync, and ends at unwrapOrThrow",
  `() => (order.total > 0 ? okAsync(order) : errAsync(new EmptyOrder())).andThen(charge).unwrapOrThrow()`,
  {
    edges: `
    run --> order.total > 0
    order.total > 0 --yes--> charge (andThen)
    order.total > 0 ..no, Order.Empty..> unwrapOrThrow
    charge (andThen) ..Payment.Declined, Timeout..> unwrapOrThrow
    charge (andThen) --> unwrapOrThrow`,
    roles: { unwrapOrThrow: "finish" },
  },
);

draws(
  "names a wrapped function after itself",
  `() => Result.wrap(toReceipt)(order).toAsync().andThen(AsyncResult.wrap(unlock, () => new Declined()))`,
  {
    edges: `
    run --> toReceipt
    toReceipt ..Exception..> Err
    toReceipt --> unlock (andThen)
    unlock (andThen) ..Payment.Declined..> Err
    unlock (andThen) --> Ok`,
  },
);

draws(
  "starts where an async option becomes a result, and reads an error class",
  `(find: () => Promise<Option<Order>>) => AsyncOption.from(find()).toResult(EmptyOrder).ensure(hasLines, EmptyOrder)`,
  {
    edges: `
    run --> find().toResult
    find().toResult ..Order.Empty..> Err
    find().toResult --> hasLines (ensure)
    hasLines (ensure) ..Order.Empty..> Err
    hasLines (ensure) --> Ok`,
  },
);

const TRANSACTION = "transaction: <T>(work: () => Promise<T>) => Promise<T>";

draws(
  "looks through rollbackOnErr and its guard",
  `(${TRANSACTION}) => rollbackOnErr((guard) => transaction(() => guard(charge(order))))`,
  {
    edges: `
    run --> transaction (charge)
    transaction (charge) ..Payment.Declined, Timeout..> Err
    transaction (charge) --> Ok`,
  },
);

draws(
  "leaves a transaction at a guard that is given a failure",
  `(${TRANSACTION}) => rollbackOnErr((undo) => transaction(async () => {
    await undo(price(order));
    audit();
    return undo(reserve(order).andThrough(price));
  }))`,
  {
    edges: `
    run --> transaction
    transaction --> price
    price ..NotFound..> Err
    price --> audit
    audit --> reserve
    reserve ..Stock.OutOfStock, Timeout..> Err
    reserve --> price (andThrough)
    price (andThrough) ..NotFound..> Err
    price (andThrough) --> Ok`,
  },
);

const WARNINGS = {
  HIDDEN_ROUTE:
    "problemDetails answered 404 for a route or a sub-app that was added after it. " +
    "Move app.use(problemDetails()) below every route and every call of mount.",
  JSON_REPLACER:
    'handle does not use res.json, so the app\'s "json replacer" does not apply, and a field that ' +
    "it hides is sent. Use delegate in place of handle, or leave the field out of the value.",
  OPTIONS_NOT_FOUND:
    "A handler cannot tell which problemDetails covers it, so it answers without the app's options. " +
    'Name the middleware on the handler\'s app: app.set("problemDetails", middleware).',
  UNCAUGHT_FORWARD:
    "A failure that forwardThrows passed on reached no problemDetails. " +
    "Put app.use(problemDetails()) below the route, on its router or on one around it.",
  UNPARSED_BODY:
    "A JSON body reached handle unparsed, so req.body does not hold it. " +
    "Add app.use(express.json()) before the route, or give handle { readsBody: true }.",
};

const given = new WeakMap<object, Set<string>>();

/** Emits a process warning, once for each subject, such as an app or a handler. */
export function warnOnce(name: keyof typeof WARNINGS, subject: object): void {
  const names = given.get(subject) ?? new Set();
  if (names.has(name)) return;
  given.set(subject, names.add(name));
  process.emitWarning(WARNINGS[name], { code: `TURNOUT_${name}` });
}

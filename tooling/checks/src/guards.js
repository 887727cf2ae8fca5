const inside = (folder, ...names) => names.map((name) => `${folder}/${name}`);
const core = (...names) => inside("packages/core/src", ...names);
const endpoints = (...names) => inside("packages/endpoints/src/server", ...names);
const http = (...names) => inside("packages/http/src", ...names);
const resilience = (...names) => inside("packages/resilience/src", ...names);

/** The code that guards secrets, access, limits and stored data, each part with the tests that should hold it. */
export const GUARDS = [
  {
    files: core("base/{encode,plain-json}.ts", "stored/{decode,read-native}.ts"),
    tests: core("stored/*.test.ts", "errors/revive.test.ts"),
  },
  { files: core("errors/{revive,classify}.ts"), tests: core("errors/*.test.ts") },
  {
    files: core("http/serving/{to-problem,to-public,parts,walk}.ts"),
    tests: core("http/serving/*.test.ts", "http/plain/*.test.ts", "server/withholding.test.ts"),
  },
  {
    files: core("http/plain/{to-plain,from-plain}.ts"),
    tests: core("http/plain/*.test.ts"),
  },
  {
    files: core("server/{refusal,failure,request-log}.ts"),
    tests: core("server/*.test.ts"),
  },
  {
    files: [
      ...core("mounting/{byte-collector,fetch-body}.ts"),
      "packages/express/src/{request-body,parsed-body}.ts",
    ],
    tests: [
      ...core("mounting/*.test.ts"),
      "suites/server/src/{mount-limits,mount-express,fetch-handler}.test.js",
    ],
  },
  {
    files: ["packages/pino/src/{budget,plain-data,serialize-error}.ts"],
    tests: ["packages/pino/src/*.test.ts"],
  },
  {
    files: resilience(
      "rate-limit/{limiter,line,gate,sliding-window}.ts",
      "bulkhead/slots.ts",
      "state/lru-map.ts",
    ),
    tests: resilience("{rate-limit,bulkhead,memoize}/*.test.ts", "redis/waiting.test.ts"),
  },
  {
    files: http("errors/{secrets,redactor,redact-declared,replacer,map-strings}.ts"),
    tests: http("errors/*.test.ts"),
  },
  {
    files: http("call/{redirect,send}.ts", "auth/{auth,token-source}.ts"),
    tests: http(
      "call/redirect.test.ts",
      "auth/*.test.ts",
      "request/before-send.test.ts",
      "response/{stream,with-response}.test.ts",
      "transport/fetch-transport.test.ts",
    ).concat("suites/integration/src/http-resilience.test.js"),
  },
  {
    files: http("response/{read-bytes,event-parser,events}.ts"),
    tests: http("response/{read-bytes,read-success,events}.test.ts", "errors/classify.test.ts"),
  },
  { files: http("paging/{paginate,page-request}.ts"), tests: http("paging/paginate.test.ts") },
  { files: endpoints("{access,credentials,rate-limit}.ts"), tests: endpoints("access.test.ts") },
  { files: endpoints("caching/{output-cache,http-cache}.ts"), tests: endpoints("caching.test.ts") },
  {
    files: endpoints("input/{form,pairs,text-tree}.ts"),
    tests: endpoints("{bodies,input,input/pairs}.test.ts"),
  },
  {
    files: resilience("redis/{keys,rate-limit}.ts"),
    tests: resilience("redis/{layout,waiting}.test.ts"),
  },
];

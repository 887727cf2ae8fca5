import { compare, startTimer } from "../../harness/index.js";

export const LIBRARIES = [
  "turnout",
  "by-hand",
  "neverthrow",
  "better-result",
  "true-myth",
  "typescript-result",
  "effect",
];

const CASES = {
  syncSuccess: "5-step sync chain, success",
  syncFailure: "5-step sync chain, failure",
  asyncEveryStep: "5-step async chain, every step async",
  asyncSomeSteps: "5-step async chain, two steps async",
  asyncAwaited: "Making and awaiting an async success",
  generatorInline: "3-step generator, inline",
  generatorReused: "3-step generator, reused",
  domainError: "A typed domain error in an Err",
  allOfThousand: "all of 1,000",
  mixed: "Mixed pipelines, one failure in ten",
};

export default async function run() {
  for (const [name, title] of Object.entries(CASES)) {
    const contenders = {};
    for (const library of LIBRARIES) {
      const url = new URL(`libraries/${library}.js`, import.meta.url);
      if (name in (await import(url))) contenders[library] = () => startTimer(url, name);
    }
    await compare({ title, unit: "ns", contenders });
  }
}

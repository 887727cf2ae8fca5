import { median } from "./median.js";
import { settings } from "./settings.js";

const figure = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });

/**
 * Prints one table. `contenders` maps a name to a function that takes one measurement; `baseline`
 * names the one that the others are divided by, and is the first by default.
 */
export async function compare({ title, unit, contenders, baseline, rounds = settings.rounds }) {
  if (!title.includes(settings.only)) return;
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    // Rotating the order spreads a drift in the machine's speed over all of them.
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      samples[name].push(await contenders[name]());
    }
  }

  const reference = baseline ?? names[0];
  console.log(
    `\n### ${title}\n\n| | median, ${unit} | range | ratio to ${reference} |\n|---|--:|--:|--:|`,
  );
  for (const [name, taken] of Object.entries(samples)) {
    const range = `${figure(Math.min(...taken))} to ${figure(Math.max(...taken))}`;
    const ratio = median(taken) / median(samples[reference]);
    console.log(`| ${name} | ${figure(median(taken))} | ${range} | ${figure(ratio)} |`);
  }
}

import { median } from "./median.js";
import { settings } from "./settings.js";

const figure = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });
const range = (values) => `${figure(Math.min(...values))} to ${figure(Math.max(...values))}`;

/**
 * Prints one table. `contenders` maps a name to a function that starts one and gives its `measure`
 * and any `stop`. The others are divided by the first.
 */
export async function compare({ title, unit, contenders, turns = 10 }) {
  if (!title.includes(settings.only)) return;
  const names = Object.keys(contenders);
  const rounds = [];
  while (rounds.length < settings.rounds) {
    rounds.push(await playRound(Object.values(contenders), turns, rounds.length));
  }

  console.log(`\n### ${title}\n\n| | median, ${unit} | ratio to ${names[0]} | its range |`);
  console.log("|---|--:|--:|--:|");
  for (const [index, name] of names.entries()) {
    const typical = median(rounds.flat().map((turn) => turn[index]));
    const ratios = rounds.map((round) => median(round.map((turn) => turn[index] / turn[0])));
    console.log(`| ${name} | ${figure(typical)} | ${figure(median(ratios))} | ${range(ratios)} |`);
  }
}

/**
 * A shared machine changes speed from one second to the next, so all contenders stay up and take
 * short turns. Each round starts them anew, so that one lucky compilation does not decide them all.
 */
async function playRound(starters, turns, firstToGo) {
  const running = [];
  try {
    for (const start of starters) running.push(await start());
    const taken = [];
    for (let turn = 0; turn < turns; turn++) {
      const figures = [];
      for (let place = 0; place < running.length; place++) {
        const index = (firstToGo + turn + place) % running.length;
        figures[index] = await running[index].measure();
      }
      taken.push(figures);
    }
    return taken;
  } finally {
    await Promise.all(running.map(({ stop }) => stop?.()));
  }
}

import { median } from "./median.js";
import { settings } from "./settings.js";

const figure = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });
const range = (values) => `${figure(Math.min(...values))} to ${figure(Math.max(...values))}`;

/**
 * Prints one table. `contenders` maps a name to a function that starts one and gives its `measure`
 * and any `stop`. The others are divided by the first. Each round starts them anew, so that one
 * lucky compilation does not decide the figure.
 */
export async function compare({ title, unit, contenders, turns = 10, warmUpTurns = turns }) {
  if (!title.includes(settings.only)) return;
  const names = Object.keys(contenders);
  const rounds = [];
  while (rounds.length < settings.rounds) {
    const played = await playRound(Object.values(contenders), warmUpTurns + turns);
    rounds.push(played.slice(warmUpTurns));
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
 * short turns. They warm up in turns too, because a process that has long been idle runs slower.
 */
async function playRound(starters, turns) {
  const running = [];
  try {
    for (const start of starters) running.push(await start());
    const taken = [];
    for (let turn = 0; turn < turns; turn++) {
      const figures = [];
      for (const index of orderOf(running.length, turn)) {
        figures[index] = await running[index].measure();
      }
      taken.push(figures);
    }
    return taken;
  } finally {
    await Promise.all(running.map(({ stop }) => stop?.()));
  }
}

/** Rotated and reversed by turns, so that none always goes first or follows the same one. */
function orderOf(count, turn) {
  const rotated = Array.from({ length: count }, (_, place) => ((turn >> 1) + place) % count);
  return turn % 2 === 0 ? rotated : rotated.reverse();
}

export type Replacement = readonly [sought: string, replacement: string];

/** The state of having just read the first `depth` characters of all of its `candidates`. */
interface State {
  readonly depth: number;
  readonly candidates: Replacement[];
  /** By the next character. Made when the state is first left. */
  next?: Map<string, State>;
  /** The state of the longest ending of what was read that begins another candidate. */
  fallback?: State;
  /** The longest text sought that ends here. */
  found?: Replacement | undefined;
}

/**
 * Replaces any number of texts in one pass, with the Aho-Corasick automaton. States are built only
 * as they are reached, so a long token that is never echoed costs next to nothing.
 */
export function replacerOf(replacements: Replacement[]): (text: string) => string {
  if (replacements.length === 0) return (text) => text;
  const root: State = { depth: 0, candidates: replacements };

  function step(from: State, character: string): State {
    for (let state: State | undefined = from; state; state = state.fallback) {
      const next = (state.next ??= branch(state)).get(character);
      if (next === undefined) continue;
      if (next.fallback === undefined) {
        next.fallback = state.fallback ? step(state.fallback, character) : root;
        next.found ??= next.fallback.found;
      }
      return next;
    }
    return root;
  }

  return (text) => {
    const matches: [start: number, end: number, replacement: string][] = [];
    for (let state = root, end = 1; end <= text.length; end++) {
      state = step(state, text.charAt(end - 1));
      if (state.found === undefined) continue;
      const start = end - state.found[0].length;
      // A secret that holds another must not be left half readable.
      while ((matches.at(-1)?.[0] ?? -1) >= start) matches.pop();
      matches.push([start, end, state.found[1]]);
    }
    let replaced = "";
    let position = 0;
    for (const [start, end, replacement] of matches) {
      // One that overlaps the match before it only makes that one longer.
      if (start >= position) replaced += text.slice(position, start) + replacement;
      position = end;
    }
    return replaced + text.slice(position);
  };
}

function branch({ depth, candidates }: State): Map<string, State> {
  const branches = new Map<string, State>();
  for (const candidate of candidates) {
    const character = candidate[0][depth];
    if (character === undefined) continue;
    const state = branches.get(character) ?? { depth: depth + 1, candidates: [] };
    branches.set(character, state);
    state.candidates.push(candidate);
    if (candidate[0].length === state.depth) state.found ??= candidate;
  }
  return branches;
}

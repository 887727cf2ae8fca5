// What the micro cases do between a library's calls, the same for all of them.

export const increment = (n) => n + 1;
export const double = (n) => n * 2;
const FAILURE = "negative";
export const thousand = Array.from({ length: 1000 }, (_, n) => n);

export function stepsWith(ok, err) {
  return {
    check: (n) => (n >= 0 ? ok(n) : err(FAILURE)),
    checkLater: async (n) => (n >= 0 ? ok(n + 1) : err(FAILURE)),
  };
}

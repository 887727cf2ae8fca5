import { afterEach, expect, test, vi } from "vitest";
import { TokenSource } from "./token-source.js";

afterEach(() => vi.useRealTimers());

const rejected = (token) => ({ token, header: `Bearer ${token}`, epoch: 0 });

function sourceThatHangs() {
  const refresh = vi.fn(() => new Promise(() => {}));
  return { refresh, source: new TokenSource({ bearer: "old", refresh }) };
}

test("a refresh that is under way is shared until its time is up", () => {
  vi.useFakeTimers();
  const { refresh, source } = sourceThatHangs();
  source.refresh(rejected("old"), 1000);

  vi.advanceTimersByTime(999);
  source.refresh(rejected("old"), 1000);
  expect(refresh).toHaveBeenCalledTimes(1);

  vi.advanceTimersByTime(1);
  source.refresh(rejected("old"), 1000);
  expect(refresh).toHaveBeenCalledTimes(2);
});

test("remembers the refreshes of 100 tokens, and then forgets the oldest", () => {
  const { refresh, source } = sourceThatHangs();
  const refreshOf = (user) => source.refresh(rejected(`user-${user}`), Infinity);
  for (let user = 0; user < 100; user++) refreshOf(user);

  refreshOf(0);
  expect(refresh).toHaveBeenCalledTimes(100);

  refreshOf(100);
  refreshOf(0);
  expect(refresh).toHaveBeenCalledTimes(100 + 2);
});

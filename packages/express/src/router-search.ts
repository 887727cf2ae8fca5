import { LAST_RESORT, settingsOf, type App, type Settings } from "./placement.js";

// A router tells no one what is added to it, so `problemDetails` on a router, or under a path, can
// only be found in these private members. Where they are missing, nothing is found and nothing throws.

interface Router {
  readonly stack: readonly Layer[];
}

interface Layer {
  readonly handle: Partial<Router> & { readonly length: number };
  /** Whether it was added without a path, in Express 5 and in Express 4. */
  readonly slash?: boolean;
  readonly regexp?: { readonly fast_slash?: boolean };
  /** Newer routers return the part of the path that matched. Older ones leave it in `path`. */
  match(path: string): boolean | undefined | { readonly path: string };
  readonly path?: string;
}

/** `"unknown"` is error middleware of another make, or a router that cannot be read. */
export type Finding = Settings | "unknown" | undefined;

const relevantLayers = new WeakMap<Router, { stackSize: number; layers: Layer[] }>();

/** The first settings that cover a path, which is seldom needed and so is worked out on demand. */
export function searchRouterOf(app: App, paths: () => readonly string[]): Finding {
  // It is `_router` in Express 4, where reading `router` throws.
  const { _router } = app as { _router?: unknown };
  try {
    return search((_router ?? (app as { router?: unknown }).router) as Router, paths);
  } catch {
    return "unknown";
  }
}

function search(router: Router, paths: () => readonly string[]): Finding {
  let finding: Finding;
  for (const layer of layersOf(router)) {
    const coversAll = layer.slash || layer.regexp?.fast_slash;
    const rests = coversAll ? undefined : paths().flatMap((path) => restAfter(layer, path));
    if (rests?.length === 0) continue;
    const found = isRouter(layer.handle)
      ? search(layer.handle, rests ? () => rests : paths)
      : (settingsOf(layer.handle) ?? "unknown");
    if (typeof found === "object") return found;
    finding ??= found;
  }
  return finding;
}

function restAfter(layer: Layer, path: string): string[] {
  try {
    const match = layer.match(path);
    const taken = match ? (match === true ? layer : match).path : undefined;
    return taken === undefined ? [] : [path.slice(taken.length) || "/"];
  } catch {
    // A bad percent-escape, where this layer has a parameter and the handler's route has none.
    return [];
  }
}

/** The layers that are error middleware, or routers that hold some. */
function layersOf(router: Router): Layer[] {
  const known = relevantLayers.get(router);
  if (known?.stackSize === router.stack.length) return known.layers;
  const entry = { stackSize: router.stack.length, layers: [] as Layer[] };
  // Stored before it is filled, because a router can be mounted inside itself.
  relevantLayers.set(router, entry);
  entry.layers = router.stack.filter(({ handle }) =>
    isRouter(handle)
      ? layersOf(handle).length > 0
      : settingsOf(handle) || (handle.length === 4 && !(LAST_RESORT in handle)),
  );
  return entry.layers;
}

function isRouter(handle: Layer["handle"]): handle is Router & Layer["handle"] {
  return Array.isArray(handle.stack);
}

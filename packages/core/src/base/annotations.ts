export interface Annotations {
  readonly metadata: Readonly<Record<string, unknown>>;
  readonly notes: readonly string[];
}

export const NO_ANNOTATIONS: Annotations = {
  metadata: /* @__PURE__ */ Object.freeze({}),
  notes: /* @__PURE__ */ Object.freeze([]),
};

/** Only results that were given metadata or notes have the property, so the rest pay nothing. */
export interface Annotated {
  readonly ok: boolean;
  readonly annotations?: Annotations;
}

export function annotationsOf(result: Annotated): Annotations | undefined {
  return result.annotations;
}

export function merge(earlier: Annotations, later: Annotations): Annotations {
  // A step that hands back the very result it was given must not repeat its notes.
  if (earlier === later) return later;
  return {
    metadata: { ...earlier.metadata, ...later.metadata },
    notes: [...earlier.notes, ...later.notes],
  };
}

import { isDomainError } from "../base/brand.js";
import { schemaFromGuard } from "../base/schema-from-guard.js";
import { isObject } from "../base/shapes.js";
import { isServerError, isTransient, membersOf } from "./classify.js";
import { makeErrorClass, type ErrorClass, type InstanceOf } from "./define-error.js";
import { messageOf } from "./describe.js";
import type { ErrorKind } from "./kind.js";
import { isMatch, type CodeOf, type WithCode } from "./match-error.js";
import { andMore } from "./validation-error.js";

type NonEmpty<E> = readonly [E, ...E[]];

type Members<E = unknown> = {
  readonly errors: NonEmpty<E>;
};

/** The members of the `CombinedError`s in a union, to five levels so that recursive types end. */
export type NestedMembers<E, Levels extends 0[] = []> = Levels["length"] extends 5
  ? never
  : E extends { readonly code: "Combined"; readonly errors: readonly (infer Member)[] }
    ? Member | NestedMembers<Member, [...Levels, 0]>
    : never;

/**
 * Several failures as one, from `collect`, `any`, `traverseAll` or `ensureAll`.
 *
 * It takes the kind of its most severe member: a permanent server error, then a permanent client
 * error, then a transient error. So it is transient only when every member is.
 */
export class CombinedError<E = unknown>
  extends /* @__PURE__ */ makeErrorClass("Combined", {
    kind: ({ errors }: Members) => gravestKind(errors),
    message: ({ errors }: Members) => andMore(messageOf(errors[0]), errors.length),
    schema: /* @__PURE__ */ schemaFromGuard(hasMembers),
  })
{
  declare readonly data: Members<E>;

  constructor(errors: readonly E[]) {
    const data = { errors };
    if (!hasMembers(data)) throw new RangeError("A CombinedError needs at least one error");
    super(data, { retryAfterMs: longestWait(errors) });
  }

  /** The members, in the order of their inputs. Never empty. */
  get errors(): NonEmpty<E> {
    return this.data.errors;
  }

  /**
   * The first member with this code or of this class. When there is none, the members of nested
   * `CombinedError`s are searched, level by level.
   */
  find<Self extends CombinedError, const Code extends CodeOf<Self["errors"][0]>>(
    this: Self,
    code: Code,
  ): WithCode<Self["errors"][0], Code> | undefined;
  find<Self extends CombinedError, const Code extends CodeOf<NestedMembers<Self["errors"][0]>>>(
    this: Self,
    code: Code,
  ): WithCode<NestedMembers<Self["errors"][0]>, Code> | undefined;
  find<Class extends ErrorClass>(errorClass: Class): InstanceOf<Class> | undefined;
  find(wanted: string | ErrorClass): unknown {
    return search(this.errors, wanted);
  }

  /** Whether a member, at any depth, has this code or is of this class. */
  has<Self extends CombinedError>(
    this: Self,
    wanted: CodeOf<Self["errors"][0]> | CodeOf<NestedMembers<Self["errors"][0]>> | ErrorClass,
  ): boolean {
    return search(this.errors, wanted) !== undefined;
  }
}

function search(errors: readonly unknown[], wanted: string | ErrorClass): unknown {
  // A Set visits what is added while it is iterated, and adds nothing twice.
  const queue = new Set(errors);
  for (const error of queue) {
    if (isMatch(error, wanted)) return error;
    membersOf(error)?.forEach((member) => queue.add(member));
  }
  return undefined;
}

function hasMembers(data: unknown): data is Members {
  return isObject(data) && Array.isArray(data.errors) && data.errors.length > 0;
}

function gravestKind(errors: NonEmpty<unknown>): ErrorKind {
  const gravity = (error: unknown) => (isTransient(error) ? 0 : isServerError(error) ? 2 : 1);
  const gravest = errors.reduce((worst, next) => (gravity(next) > gravity(worst) ? next : worst));
  return isDomainError(gravest) ? gravest.kind : "unexpected";
}

function longestWait(errors: readonly unknown[]): number | undefined {
  const waits = errors.filter(isDomainError).flatMap((error) => error.retryAfterMs ?? []);
  return waits.sort((a, b) => b - a)[0];
}

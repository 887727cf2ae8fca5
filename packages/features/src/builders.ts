import type { AwaitableResult, ErrorOf, ValidationError, ValueOf } from "@turnout/core";
import type { OutputOf, StandardSchema } from "@turnout/core/schema";
import type { Feature, Mutation } from "./feature.js";
import type { StageContext } from "./stage.js";

/** A query with no stages yet. The parameter of its first stage is the feature's input. */
export interface QueryBuilder {
  /** Checks any input against a Standard Schema, and passes on its output. */
  validate<Schema extends StandardSchema>(
    schema: Schema,
  ): ValidatedQuery<unknown, OutputOf<Schema>, ValidationError>;
  /** Checks the input with a function, and passes on its value. */
  validate<R extends AwaitableResult, Input = void>(
    stage: (input: Input, context: StageContext<NoInfer<Input>>) => R,
  ): ValidatedQuery<Input, ValueOf<R>, ErrorOf<R>>;
  /** Answers the query, and completes the feature. */
  execute<R extends AwaitableResult, Input = void>(
    stage: (input: Input, context: StageContext<NoInfer<Input>>) => R,
  ): Feature<Input, ValueOf<R>, ErrorOf<R>>;
}

/** A query that has its `validate` stage. */
export interface ValidatedQuery<Input, Valid, E> {
  /** Answers the query, and completes the feature. */
  execute<R extends AwaitableResult>(
    stage: (input: Valid, context: StageContext<Valid>) => R,
  ): Feature<Input, ValueOf<R>, E | ErrorOf<R>>;
}

/** A mutation with no stages yet. The parameter of its first stage is the feature's input. */
export interface MutationBuilder {
  /** Checks any input against a Standard Schema, and passes on its output. */
  validate<Schema extends StandardSchema>(
    schema: Schema,
  ): ValidatedMutation<unknown, OutputOf<Schema>, ValidationError>;
  /** Checks the input with a function, and passes on its value. */
  validate<R extends AwaitableResult, Input = void>(
    stage: (input: Input, context: StageContext<NoInfer<Input>>) => R,
  ): ValidatedMutation<Input, ValueOf<R>, ErrorOf<R>>;
  /** Loads what the change needs and checks that it is allowed. Its value goes to `execute`. */
  requirements<R extends AwaitableResult, Input = void>(
    stage: (input: Input, context: StageContext<NoInfer<Input>>) => R,
  ): PreparedMutation<Input, Input, ValueOf<R>, ErrorOf<R>>;
  /** Makes the change, and completes the feature. */
  execute<R extends AwaitableResult, Input = void>(
    stage: (input: Input, context: StageContext<NoInfer<Input>>) => R,
  ): Mutation<Input, ValueOf<R>, ErrorOf<R>, Input, Input>;
}

/** A mutation that has its `validate` stage. */
export interface ValidatedMutation<Input, Valid, E> extends PreparedMutation<
  Input,
  Valid,
  Valid,
  E
> {
  /** Loads what the change needs and checks that it is allowed. Its value goes to `execute`. */
  requirements<R extends AwaitableResult>(
    stage: (input: Valid, context: StageContext<Valid>) => R,
  ): PreparedMutation<Input, Valid, ValueOf<R>, E | ErrorOf<R>>;
}

/** A mutation that lacks only its `execute` stage. */
export interface PreparedMutation<Input, Valid, Requirements, E> {
  /** Makes the change, and completes the feature. */
  execute<R extends AwaitableResult>(
    stage: (requirements: Requirements, context: StageContext<Valid>) => R,
  ): Mutation<Input, ValueOf<R>, E | ErrorOf<R>, Valid, Requirements>;
}

export { createFeatures } from "./create-features.js";
export type { Features, FeaturesOptions } from "./create-features.js";
export type { FeatureEvent, FeatureFields, StageName } from "./event.js";
export type { Feature, FeatureRunOptions, Mutation } from "./feature.js";
export type { MutationBuilder, QueryBuilder } from "./builders.js";
export type { PreparedMutation, ValidatedMutation, ValidatedQuery } from "./builders.js";
export { sampleSuccesses } from "./sample-successes.js";
export type { SideEffectContext, StageContext } from "./stage.js";

export type { FormState } from "../post/state.ts";
export type { Limits } from "./limits.ts";
export { processPost } from "./process-post.ts";
export type { PostResult, ProcessPostOptions } from "./result.ts";
export { serializeState } from "./serialize-state.ts";
export { validateValues, type ValidateValuesOptions, type ValidateValuesResult } from "./values.ts";

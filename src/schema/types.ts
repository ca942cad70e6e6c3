import type { $ZodType, input, output } from "zod/v4/core";

/** A schema made with `zod` or `zod/mini`. */
export type Schema = $ZodType;

/** What a schema accepts, before defaults and transforms. */
export type InputOf<S extends Schema> = input<S>;

/** What a schema gives, after defaults and transforms. */
export type OutputOf<S extends Schema> = output<S>;

/** A zod codec from text to `T`. */
export type Codec<T> = $ZodType<T, string>;

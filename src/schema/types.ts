import type { $ZodType } from "zod/v4/core";
import type { StandardSchema } from "../core/base/public.ts";

/** A schema made with `zod` or `zod/mini`. */
export type Schema = $ZodType;

/** A form's schema: one of zod 4, or any other Standard Schema. */
export type FormSchema = Schema | StandardSchema;

type StandardType<S, Side extends "input" | "output"> = S extends { "~standard": { types?: infer Types } }
  ? NonNullable<Types> extends Record<Side, infer T>
    ? T
    : unknown
  : unknown;

// These two test for zod exactly as `z.input` and `z.output` do, so that generic code can use either in their place.
/* eslint-disable @typescript-eslint/no-explicit-any */

/** What a schema accepts, before defaults and transforms. */
export type InputOf<S extends FormSchema> = S extends { _zod: { input: any } }
  ? S["_zod"]["input"]
  : StandardType<S, "input">;

/** What a schema gives, after defaults and transforms. */
export type OutputOf<S extends FormSchema> = S extends { _zod: { output: any } }
  ? S["_zod"]["output"]
  : StandardType<S, "output">;

/* eslint-enable @typescript-eslint/no-explicit-any */

/** A zod codec from text to `T`. */
export type Codec<T> = $ZodType<T, string>;

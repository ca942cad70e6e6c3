// What the kit's own inputs need to know of a schema, so that they show what it will submit.
import type { Converter } from "../core/base/converter.ts";
import type { Hints, Traits } from "../core/base/rule.ts";
import { baseSchemasOf, transforms } from "./anatomy.ts";
import { defaultReaderOf, namesEmptyText } from "./blanks.ts";
import { checkboxConverterOf } from "./checkbox.ts";
import { blankFails, isSet } from "./hints.ts";
import type { Schema } from "./types.ts";
import { checksOf, defOf } from "./zod-internals.ts";

function maxItemsOf(base: Schema): number {
  const bounds = checksOf(base).map((check) => defOf(check).maximum ?? defOf(check).length ?? Infinity);
  return defOf(base).type === "array" ? Math.min(...bounds) : Infinity;
}

/** All inputs ask for `readDefault`. The costlier traits are worked out only for those that need them. */
export function traitsOf(schema: Schema, { type }: Hints): Traits {
  const readDefault = defaultReaderOf(schema);
  let takesEmptyText: boolean | undefined;
  return {
    readDefault,
    isSet: isSet(schema),
    get maxItems() {
      return Math.max(...baseSchemasOf(schema).map(maxItemsOf));
    },
    get takesEmptyText() {
      const isText = (): boolean => baseSchemasOf(schema).some((base) => defOf(base).type === "string");
      return (takesEmptyText ??= namesEmptyText(schema) || (isText() && !blankFails(schema, type)));
    },
    get clearsToText() {
      if (!readDefault) return type === "string" || this.takesEmptyText;
      // `z.string().transform(Number).default(5)` would make 0 of "".
      return this.takesEmptyText && (!transforms(schema) || typeof readDefault() === "string");
    },
    get checkbox(): Converter<unknown, boolean> | undefined {
      return checkboxConverterOf(schema) ?? undefined;
    },
  };
}

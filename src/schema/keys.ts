// The keys that a schema can have, whatever the value.
import type { Key } from "../core/base/rule.ts";
import { baseSchemasOf, optionalOf, takesAnything } from "./anatomy.ts";
import type { Schema } from "./types.ts";
import { $ZodAny, defOf, internalsOf, type DefOf } from "./zod-internals.ts";

const anySchema = /* @__PURE__ */ new $ZodAny({ type: "any" });

/** Whether a record has fixed keys, all of which may be missing. */
export function isPartial({ keyType, partial }: DefOf<"record">): boolean {
  const hasFixedKeys = (base: Schema): boolean => /enum|literal|never/.test(defOf(base).type);
  return !!partial || (!internalsOf(keyType).values && baseSchemasOf(keyType).every(hasFixedKeys));
}

function childOf(base: Schema, key: Key): Schema | null | undefined {
  const def = defOf(base);
  const isIndex = /^\d+$/.test(String(key));
  switch (def.type) {
    case "object":
      return Object.hasOwn(def.shape, key) ? def.shape[key] : def.catchall;
    case "record":
      return isPartial(def) ? optionalOf(def.valueType) : def.valueType;
    case "set":
      return isIndex ? def.valueType : undefined;
    case "array":
      return isIndex ? def.element : undefined;
    case "tuple":
      return isIndex ? (def.items[+key] ?? def.rest) : undefined;
    default:
      return def.type === "custom" || takesAnything(base) ? anySchema : undefined;
  }
}

/** The schemas for `key` in all branches. */
export function childrenOf(schema: Schema, key: Key): Schema[] {
  const children = baseSchemasOf(schema).flatMap((base) => childOf(base, key) ?? []);
  return [...new Set(children)].filter((child) => defOf(child).type !== "never");
}

/** Whether every index has the same schemas. */
export function isList(schema: Schema): boolean {
  return baseSchemasOf(schema).every((base) => defOf(base).type === "array");
}

/** The keys that the schema names in any branch. */
export function namesOf(schema: Schema): string[] {
  const names = baseSchemasOf(schema).flatMap((base) => {
    const def = defOf(base);
    if (def.type === "record") return Array.from(internalsOf(def.keyType).values ?? [], String);
    return Object.keys(def.type === "object" ? def.shape : def.type === "tuple" ? def.items : {});
  });
  return [...new Set(names)];
}

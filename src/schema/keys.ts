// The keys that a schema can have, whatever the value.
import { $ZodAny } from "zod/v4/core";
import type { Key } from "../core/rule.ts";
import { defOf, shapesOf, takesAnything } from "./anatomy.ts";
import type { Schema } from "./types.ts";

const anything = /* @__PURE__ */ new $ZodAny({ type: "any" });

function childOf(shape: Schema, key: Key): Schema | null | undefined {
  const def = defOf(shape);
  const isIndex = /^\d+$/.test(String(key));
  switch (def.type) {
    case "object":
      return Object.hasOwn(def.shape, key) ? def.shape[key] : def.catchall;
    case "record":
      return def.valueType;
    case "array":
      return isIndex ? def.element : undefined;
    case "tuple":
      return isIndex ? (def.items[+key] ?? def.rest) : undefined;
    default:
      return def.type === "custom" || takesAnything(shape) ? anything : undefined;
  }
}

/** The schemas for `key` in all branches. */
export function childrenOf(schema: Schema, key: Key): Schema[] {
  const children = shapesOf(schema).flatMap((shape) => childOf(shape, key) ?? []);
  return [...new Set(children)].filter((child) => defOf(child).type !== "never");
}

/** Whether every index has the same schemas. */
export function isList(schema: Schema): boolean {
  return shapesOf(schema).every((shape) => defOf(shape).type === "array");
}

export function namesOf(schema: Schema): string[] {
  const names = shapesOf(schema).flatMap((shape) => {
    const def = defOf(shape);
    if (def.type === "record") return Array.from(def.keyType._zod.values ?? [], String);
    return Object.keys(def.type === "object" ? def.shape : def.type === "tuple" ? def.items : {});
  });
  return [...new Set(names)];
}

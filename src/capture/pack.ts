// Writing values as JSON. post/state.ts reads them back.
import { holdsOnly } from "../core/base/plain-data.ts";

/** The counterpart of `unpack`. An instance of a class loses its class. */
export function pack(value: unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, pack);
  if (value === undefined || typeof value === "function" || typeof value === "symbol") return { $: "undefined" };
  if (value instanceof Date) return { $: "date", value: String(+value) };
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))) {
    return { $: typeof value, value: String(value) };
  }
  if (typeof value !== "object" || !value) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, pack(item)]);
  return "$" in value || Object.hasOwn(value, "__proto__")
    ? { $: "object", value: entries }
    : Object.fromEntries(entries);
}

/** Whether `unpack` gives back the very value that `pack` was given. */
export function isPackable(value: unknown): boolean {
  return holdsOnly(value, (part) => Object(part) !== part || part instanceof Date);
}

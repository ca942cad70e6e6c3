// Values as short texts.
import { isBranch } from "../core/base/plain-data.ts";
import { HIDDEN, isSecretName } from "./secrets.ts";

const MAX_TEXT = 200;
const MAX_ENTRIES = 8;
const MAX_DEPTH = 2;

function listOf<T>(entries: readonly T[], show: (entry: T) => string): string {
  return [...entries.slice(0, MAX_ENTRIES).map(show), ...(entries.length > MAX_ENTRIES ? ["…"] : [])].join(", ");
}

/** A value as it would be written in code, so that `"1"`, `1`, `""` and `null` can be told apart. */
export function preview(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, MAX_TEXT)) + (value.length > MAX_TEXT ? "…" : "");
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "function";
  if (typeof value !== "object" || !value) return String(value);
  if (value instanceof Date) return Number.isNaN(+value) ? "Invalid Date" : `Date(${value.toISOString()})`;
  if (typeof File !== "undefined" && value instanceof File) return `File(${preview(value.name)})`;
  if (!isBranch(value)) return value.constructor?.name || "Object";
  if (Array.isArray(value)) return depth < MAX_DEPTH ? `[${listOf(value, (item) => preview(item, depth + 1))}]` : "[…]";
  if (depth >= MAX_DEPTH) return "{…}";
  const entry = (key: string): string => `${key}: ${isSecretName(key) ? HIDDEN : preview(value[key], depth + 1)}`;
  return `{${listOf(Object.keys(value), entry)}}`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

// Ready validators for a `Constraint` and for a list.
import { isDecimal } from "../converters/numerals.ts";
import { fingerprinter, isEmpty, equal as isEqual, readKey } from "../core/base/plain-data.ts";
import type { StandardSchema } from "../core/base/public.ts";
import type { Key } from "../core/base/rule.ts";
import { english } from "../core/base/texts.ts";

type Code = "equal" | "ordered" | "allOrNone" | "atLeastOne" | "unique";

/** Makes a validator of a list from `find`, which returns the paths of the invalid values. */
function rule(code: Code, text: string | undefined, find: (values: unknown[]) => Key[][]): StandardSchema {
  const fault = text === undefined ? { code } : { text };
  const validate = (values: unknown): { issues: { message: string; path: Key[] }[] } => ({
    issues: find(Array.isArray(values) ? values : []).map((path) => ({ message: text ?? english[code], path, fault })),
  });
  return { "~standard": { validate } };
}

function isFilled(value: unknown): boolean {
  return value !== false && !isEmpty(typeof value === "string" ? value.trim() : value);
}

function where(values: unknown[], isInvalid: (value: unknown, index: number) => boolean): Key[][] {
  return values.flatMap((value, index) => (isInvalid(value, index) ? [[index]] : []));
}

/** For a `Constraint`: all values equal the first, as a password and its confirmation do. */
export function equal(message?: string): StandardSchema {
  return rule("equal", message, (values) =>
    where(values, (value) => !isEqual(value, values[0]) && !(isEmpty(value) && isEmpty(values[0]))),
  );
}

/** Compares numbers, dates or texts. Exact decimals are texts too, but as such "9.5" would come after "10". */
function isBefore(one: unknown, other: unknown): boolean {
  const [a, b] = [one, other].map((value) => value?.valueOf());
  if (!isDecimal(a) || !isDecimal(b)) return (a as number) < (b as number);
  // Neither has more decimal places than it has characters.
  const scale = Math.max(a.length, b.length);
  const toInteger = (text: string): bigint => {
    const [whole, fraction = ""] = text.split(".");
    return BigInt(whole + fraction.padEnd(scale, "0"));
  };
  return toInteger(a) < toInteger(b);
}

/** For a `Constraint`: the values that are filled in never go down, or with `strict` always go up. */
export function ordered(message?: string, { strict = false } = {}): StandardSchema {
  return rule("ordered", message, (values) => {
    let previous: unknown;
    return where(values, (value) => {
      if (!isFilled(value)) return false;
      const isOutOfOrder = previous !== undefined && (strict ? !isBefore(previous, value) : isBefore(value, previous));
      previous = value;
      return isOutOfOrder;
    });
  });
}

/** For a `Constraint`: all inputs are filled in, or none is. It marks the blank ones. */
export function allOrNone(message?: string): StandardSchema {
  return rule("allOrNone", message, (values) =>
    values.some(isFilled) ? where(values, (value) => !isFilled(value)) : [],
  );
}

/** For a `Constraint`: at least one input is filled in or checked. It marks the first. */
export function atLeastOne(message?: string): StandardSchema {
  return rule("atLeastOne", message, (values) => (values.some(isFilled) ? [] : [[0]]));
}

/**
 * For a list: no two rows have the same value at a dotted path, the same result of a function, or with neither the
 * same item. It marks every row involved, at the input that the path names. Blanks do not count.
 */
export function unique<T = never>(key: string | ((item: T) => unknown) = ".", message?: string): StandardSchema {
  const path = typeof key === "string" && key !== "." ? key.split(".") : [];
  return rule("unique", message, (items) => {
    const values = items.map((item) => (typeof key === "function" ? key(item as T) : path.reduce(readKey, item)));
    const identities = values.map(fingerprinter());
    const seen = new Set<unknown>();
    const duplicates = new Set<unknown>();
    for (const identity of identities) (seen.has(identity) ? duplicates : seen).add(identity);
    const repeated = where(values, (value, index) => !isEmpty(value) && duplicates.has(identities[index]));
    return repeated.map((row) => [...row, ...path]);
  });
}

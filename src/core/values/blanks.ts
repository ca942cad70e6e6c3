// What a blank input stands for: the schema's own empty value, or a default that the input then shows.
import { equal, isEmpty } from "../base/plain-data.ts";
import type { Rule } from "../base/rule.ts";
import type { Field } from "../types.ts";

/** The part of a field that is known before its raw content. */
export type Format = Pick<Field, "converter" | "blank" | "preset">;

/** `isEmpty`, which also knows sets. */
export function isBlank(value: unknown): boolean {
  return isEmpty(value) || (value instanceof Set && !value.size);
}

/** A widget's list or boolean in the form that the schema takes: a set, or a word such as "yes". */
export function fitToSchema(value: unknown, rule: Rule | undefined): unknown {
  if (Array.isArray(value)) return rule?.traits.isSet ? new Set(value) : value;
  const checkbox = typeof value === "boolean" && rule?.traits.checkbox;
  return checkbox ? checkbox.parse(value, { locale: "en" }) : value;
}

/** The value of a blank input. It is left to the schema's default only if the type has no empty value. */
export function emptyValue({ blank, converter }: Format, rule: Rule | undefined): unknown {
  if (blank === false) return fitToSchema(false, rule);
  if (!rule) return Array.isArray(blank) ? [] : converter ? null : blank;
  const { hints, traits } = rule;
  if (hints.optional && !traits.readDefault) return undefined;
  if (hints.nullable) return null;
  if (Array.isArray(blank)) return fitToSchema([], rule);
  return traits.clearsToText ? "" : undefined;
}

/** Whether a value goes to the schema as it is. One that does not is validated as if its input had been cleared. */
function isKept(value: unknown, { blank }: Format, { hints, traits }: Rule, isEdited: boolean): boolean {
  if (value === null) return hints.nullable;
  if (value !== undefined && value !== "") return true;
  const hasTicks = blank === false || Array.isArray(blank);
  if (!traits.readDefault) return value === "" ? !hasTicks : hints.optional;
  return !hasTicks && (value === "" ? traits.takesEmptyText : !isEdited);
}

/** Whether an input with this value stands for its preset. */
export function usesPreset(value: unknown, format: Format, isEdited: boolean): boolean {
  const rule = format.preset?.rule;
  if (!rule) return false;
  if (value === undefined && !isEdited) return true;
  return !!rule.traits.readDefault && !isKept(value, format, rule, isEdited) && emptyValue(format, rule) === undefined;
}

/** The value that an input stands for, if that is not its preset. */
export function withoutPreset(value: unknown, format: Format, rule: Rule | undefined, isEdited: boolean): unknown {
  if (!rule || isKept(value, format, rule, isEdited)) return fitToSchema(value, rule);
  const empty = emptyValue(format, rule);
  // `undefined` would bring in a default that the input does not show.
  return empty === undefined && rule.traits.readDefault ? value : empty;
}

/**
 * What the schema is given for an input's preset. A default is an output, so the schema has to fill it in itself. One
 * that is not the schema's by now, such as a random one, is validated as if it had been typed.
 */
export function presetForSchema({ preset }: Format, rule: Rule | undefined): unknown {
  const readDefault = rule?.traits.readDefault;
  return readDefault && equal(readDefault(), preset?.value) ? undefined : fitToSchema(preset?.value, rule);
}

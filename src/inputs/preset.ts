// Finding the schema's default for an input, which it shows while it has no value.
import { equal, isBranch, readKey } from "../core/base/plain-data.ts";
import type { Rule } from "../core/base/rule.ts";
import type { Cell, InputNode, Preset, Store } from "../core/types.ts";
import type { Format } from "../core/values/blanks.ts";
import { ruleAt, shapeOf } from "../core/values/schema-at.ts";

/** A cell's part of the default of a missing object around it. That still holds after an edit has made the object. */
function inheritedDefault(store: Store, { parent, key }: Cell): unknown {
  if (!parent || (parent.emptyValueBeforeEdit ?? parent).value !== undefined) return undefined;
  return readKey(inheritedDefault(store, parent) ?? shapeOf(store, parent)?.traits.readDefault?.(), key);
}

/** A default is the schema's output, so after a transform it may be nothing that the control could hold. */
function canShow(value: unknown, { blank, converter }: Format): boolean {
  if (value == null) return value === null;
  if (blank === false) return typeof value === "boolean" || !!converter;
  if (Array.isArray(blank)) return Array.isArray(value) || value instanceof Set;
  return blank !== "" || !!converter || !isBranch(value);
}

/** Each branch of a union may have a default of its own. That of a tag counts in any branch, since it picks one. */
function ruleWithDefault(store: Store, cell: Cell, rendered: Rule): Rule {
  const inBranch = rendered.traits.readDefault && rendered === shapeOf(store, cell) && ruleAt(store, cell);
  return inBranch && (inBranch.traits.readDefault || !rendered.hints.options) ? inBranch : rendered;
}

export function presetOf(
  { store, cell, field }: InputNode,
  rendered: Rule | undefined,
  format: Format,
): Preset | undefined {
  if (!rendered) return undefined;
  const rule = ruleWithDefault(store, cell, rendered);
  const read = (): unknown => {
    const inherited = inheritedDefault(store, cell);
    return inherited === undefined ? rule.traits.readDefault?.() : inherited;
  };
  const value = read();
  if (!canShow(value, format)) return undefined;
  // A default that differs each time, such as a new id or the time, stays as it was first shown until the form is reset.
  const { resets } = store;
  const before = field.preset?.resets === resets ? field.preset : undefined;
  const isKept =
    before && (equal(value, before.value) || (value instanceof Date && before.rule === rule) || !equal(value, read()));
  return { value: isKept ? before.value : value, rule, resets };
}

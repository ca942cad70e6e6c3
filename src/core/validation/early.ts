// Refinements with a `when`, which their author wants to run even while something else in their object has failed.
import { after, all, isPromise, type Maybe } from "../base/maybe.ts";
import { readKey } from "../base/plain-data.ts";
import type { Key, Opened } from "../base/rule.ts";
import { FAILED, finishedResultOf, hasPassed, UNKNOWN } from "../results/cache.ts";
import { isActiveInput } from "../tree/node.ts";
import type { Cell, Check, Parent, ValidationPass, ValidationResult } from "../types.ts";
import { childOf, forEachChild, keysFrom } from "../values/cell.ts";
import { openAt } from "../values/schema-at.ts";
import { childKeys, runSchema } from "./schema.ts";

/** What is known of a value already. Asking for more would call other inputs' validators. */
function knownResultOf(cell: Cell): ValidationResult | undefined {
  const results = cell.nodes.filter(isActiveInput).map((input) => finishedResultOf(input) ?? UNKNOWN);
  const own = cell.check?.result;
  return results.find((result) => !hasPassed(result)) ?? results[0] ?? (isPromise(own) ? UNKNOWN : own);
}

/** The paths of the values below `top` that have failed, or whose inputs have yet to pass. */
function failuresBelow(top: Cell): Key[][] {
  const failures: Key[][] = [];
  const visit = (cell: Cell): void => {
    const result = knownResultOf(cell);
    if (!cell.activeCount || (result && hasPassed(result))) return;
    const places = cell.nodes.some(isActiveInput) ? [cell] : (result?.errors.map((error) => error.cell ?? cell) ?? []);
    for (const place of places) failures.push(keysFrom(top, place) ?? []);
    forEachChild(cell, visit);
  };
  forEachChild(top, visit);
  return failures;
}

/** The output of a child that has passed, else the best substitute for it. */
function outputOf(parent: Cell, parts: Opened, key: Key): Maybe<unknown> {
  const cell = childOf(parent, key);
  // The draft still has the last value that converted, which is not what the user sees.
  if (cell.edit?.error) return undefined;
  const result = knownResultOf(cell);
  if (result && "output" in result) return result.output;
  const [rule, value] = [parts.child(key), readKey(parts.value, key)];
  return rule ? rule.carry(value) : value;
}

/** Adds to the result of a container that is `blocked` what the early refinements of the `cells` that it owns find. */
export function withEarlyChecks(
  pass: ValidationPass,
  node: Parent,
  check: Check,
  cells: readonly Cell[],
  blocked: ValidationResult,
): Maybe<ValidationResult> {
  const results = cells.flatMap((cell) => {
    const parts = cell.nodes.some(isActiveInput) ? undefined : openAt(pass.store, cell);
    const checkEarly = parts?.checkEarly;
    if (!checkEarly) return [];
    if (!pass.covers(node)) return UNKNOWN;
    if (cell !== node.cell) cell.checkedBy = node;
    const outputs = all(childKeys(parts).map((key) => outputOf(cell, parts, key)));
    return runSchema(pass, cell, check, () => after(outputs, (known) => checkEarly(known, failuresBelow(cell))));
  });
  if (!results.length) return blocked;
  // A failure would be cached, and later shown without the errors of these refinements.
  if (!pass.covers(node)) return UNKNOWN;
  return after(all(results), (found) => {
    const errors = found.flatMap((result) => result.errors);
    return errors.length ? { ...FAILED, errors: [...blocked.errors, ...errors] } : blocked;
  });
}

// What `trigger` has to find at a path besides the errors of the components there: those in values that have no input,
// and those that the schema's rules further up put at the path.
import { after, all, type Maybe } from "../base/maybe.ts";
import { showResults } from "../messages/messages.ts";
import { invalidateCell } from "../results/cache.ts";
import type { Cell, CheckingPass, LocatedError, Store, ViewNode } from "../types.ts";
import { createChecker } from "../validation/checker.ts";
import { unrenderedErrorsOf } from "../validation/container.ts";
import { guardRound } from "../validation/loop-guard.ts";
import { checkCell } from "../validation/schema.ts";
import { updateFindings } from "../validation/whole-schema/runs.ts";
import { keysFrom } from "../values/cell.ts";
import { dropCachesBelow, openAt, ownerOf, ruleAt } from "../values/schema-at.ts";

function createPass(store: Store, covers: CheckingPass["covers"]): CheckingPass {
  const options = { store, covers, isSilent: true };
  return { ...options, checkNode: createChecker(options) };
}

/** Repeats `find` until no value has changed meanwhile. `undefined` if that never happens. */
async function whenStable<T>(store: Store, find: () => Maybe<T>): Promise<T | undefined> {
  for (;;) {
    const { revision } = store;
    const found = await guardRound(store, find);
    if (!found || revision === store.revision) return found;
  }
}

/** Shows those of a container's `errors` that are at or below `cells`, and says whether there are none. */
function showAt(source: ViewNode, cells: readonly Cell[], errors: readonly LocatedError[]): boolean {
  // A rule that threw might have had an error for any of the cells.
  const isAsked = ({ cell, code }: LocatedError): boolean =>
    code === "checkFailed" || (!!cell && cells.some((top) => keysFrom(top, cell)));
  const shown = source.shownResults?.errors ?? [];
  const asked = errors.filter(isAsked);
  if (asked.length || shown.some(isAsked)) showResults(source, [...shown.filter((error) => !isAsked(error)), ...asked]);
  return !asked.length;
}

/** Validates the unrendered values at or below `cells`, in a form with `unrendered="validate"`. */
export async function validateUnrendered(store: Store, cells: readonly Cell[]): Promise<boolean> {
  const { form } = store;
  if (form?.props.unrendered !== "validate" || !cells.length) return true;
  const pass = createPass(store, () => false);
  cells.forEach(dropCachesBelow);
  const errors = await whenStable(store, () => after(updateFindings(store), () => unrenderedErrorsOf(pass)));
  return !!errors && showAt(form, cells, errors);
}

/** Runs the refinements of the objects and lists around `cells`, such as one that compares two passwords. */
export async function validateRulesAbove(store: Store, cells: readonly Cell[]): Promise<boolean> {
  const around = new Set<Cell>();
  for (const cell of cells) for (let above = cell.parent; above; above = above.parent) around.add(above);
  const refined = [...around].filter((cell) => openAt(store, cell)?.runsNoUserCode === false);
  if (!refined.length) return true;

  const owners = new Set([...around].map((cell) => ownerOf(store, cell)));
  const pass = createPass(store, (node) => owners.has(node));
  const results = await whenStable(store, () => all(refined.map((cell) => checkCell(pass, cell, ruleAt(store, cell)))));
  // These results have let the other inputs pass unchecked, so nothing else may use them.
  for (const cell of around) invalidateCell(store, cell);
  const arePassed = refined.map((cell, index) => {
    const source = ownerOf(store, cell) ?? store.form;
    return !!results && !!source && showAt(source, cells, results[index]!.errors);
  });
  return arePassed.every(Boolean);
}

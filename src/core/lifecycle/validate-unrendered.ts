// Validating chosen values that have no input, which `trigger` does in a form with `unrendered="validate"`.
import { after } from "../base/maybe.ts";
import { showResults } from "../messages/messages.ts";
import type { Cell, LocatedError, Store } from "../types.ts";
import { createChecker } from "../validation/checker.ts";
import { unrenderedErrorsOf } from "../validation/container.ts";
import { guardRound } from "../validation/loop-guard.ts";
import { updateFindings } from "../validation/whole-schema/runs.ts";
import { keysFrom } from "../values/cell.ts";
import { dropCachesBelow } from "../values/schema-at.ts";

/** Shows the errors in the unrendered values at or below `cells`, and says whether there are none. */
export async function validateUnrendered(store: Store, cells: readonly Cell[]): Promise<boolean> {
  const { form } = store;
  if (form?.props.unrendered !== "validate" || !cells.length) return true;
  const isAsked = ({ cell }: LocatedError): boolean => !!cell && cells.some((top) => keysFrom(top, cell));
  const options = { store, covers: () => false };
  const pass = { ...options, checkNode: createChecker(options) };
  cells.forEach(dropCachesBelow);
  for (;;) {
    const { revision } = store;
    const found = await guardRound(store, () => after(updateFindings(store), () => unrenderedErrorsOf(pass)));
    if (!found) return false;
    if (revision !== store.revision) continue;
    const shown = form.shownResults?.errors ?? [];
    const errors = found.filter(isAsked);
    if (errors.length || shown.some(isAsked))
      showResults(form, [...shown.filter((error) => !isAsked(error)), ...errors]);
    return !errors.length;
  }
}

// The last validation of an edited input that is unmounted or disabled.
import { after, isPromise, type Maybe } from "../base/maybe.ts";
import { cacheResult, hasPassed, STALE } from "../results/cache.ts";
import { isActiveInput } from "../tree/node.ts";
import type { Check, InputNode, ValidationResult } from "../types.ts";
import { checkInput } from "../validation/input.ts";
import { withSchemaErrorsOnLeaving } from "../validation/whole-schema/results.ts";
import { isRemoved } from "../values/cell.ts";
import { commitWithheld, removeFromDraft, startWithholding } from "../values/withheld.ts";

/** Validates an input without showing a message. Its edit is committed if that passes, and is withheld until then. */
export function checkUnmounted(input: InputNode): void {
  const { store, cell } = input;
  const { committed } = cell;
  if (!committed || store.withheld.has(cell) || isRemoved(cell) || cell.nodes.some(isActiveInput)) return;
  const withheld = startWithholding(input);
  const validate = (check: Check): Maybe<ValidationResult> =>
    after(checkInput(input, check), (own) => (check.stale ? STALE : withSchemaErrorsOnLeaving(input, own)));
  const pending = cacheResult(withheld, (check) =>
    after(cell.edit?.converting, () =>
      after(check.stale ? STALE : validate(check), (result) => {
        if (check.stale) return STALE;
        input.root.trace?.({ step: "leave", node: input, committed: hasPassed(result) });
        if (hasPassed(result)) commitWithheld(withheld);
        return result;
      }),
    ),
  );
  const hasPassedAtOnce = !isPromise(pending) && hasPassed(pending);
  if (store.withheld.has(cell) && !hasPassedAtOnce) removeFromDraft(store, cell, committed);
}

// Writing down what the user has entered, also into inputs that are no longer rendered.
import { equal, isObject } from "../core/base/plain-data.ts";
import { finishedResultOf, hasPassed } from "../core/results/cache.ts";
import { clientIdOf, isInput, settingsOf } from "../core/tree/node.ts";
import type { Cell, Edit, InputNode, Store } from "../core/types.ts";
import { allValidatorsOf } from "../core/validation/validators.ts";
import { boundPathOf, pathOf } from "../core/values/cell.ts";
import { attachable, editOf, postedAs } from "../core/values/edits.ts";
import { holdsFile } from "../core/values/secret.ts";
import type { PostedEdit, StoredState } from "../post/state.ts";
import { isPackable } from "./pack.ts";

/** How far an edit has got with validation. `input` is missing if it has been unmounted. */
function statusOf(store: Store, cell: Cell, input: InputNode | undefined): PostedEdit["status"] {
  if (!cell.committed) return "passed";
  const withheld = store.withheld.get(cell);
  if (!input || withheld) return store.unconfirmed.has(cell) || withheld?.check?.cancel ? "needsInput" : "failed";
  const result = finishedResultOf(input);
  if (result) return hasPassed(result) ? undefined : "failed";
  const isMissing =
    attachable(input, "required") && (!String(cell.value ?? "").trim() || cell.value === input.field.blank);
  return isMissing ? "failed" : allValidatorsOf(input).length ? "needsInput" : undefined;
}

/** A value that code has set, but that JSON cannot hold, is stored as its input's text. */
function editFor(input: InputNode): Edit | undefined {
  const { id, cell, field } = input;
  if (isPackable(cell.value) || equal(cell.value, cell.initial)) return undefined;
  return { raw: field.raw, by: id, locale: settingsOf(input).locale };
}

function captureEdit(store: Store, cell: Cell, at: string): PostedEdit[] {
  const inputs = cell.nodes.filter(isInput);
  const input = inputs.find(editOf) ?? inputs[0];
  const edit = cell.edit ?? (input && editFor(input));
  const { value } = store.withheld.get(cell) ?? cell;
  if (!edit || cell.isSecret || !isPackable(edit.raw) || holdsFile(value)) return [];
  const { raw, by, locale, error } = edit;
  const isLossy = !error && (!!edit.converting || !isPackable(value));
  const outcome = error ? { fault: error } : isLossy ? { isLossy } : { value };
  return [{ at, by, ...(input && postedAs(input)), locale, raw, ...outcome, status: statusOf(store, cell, input) }];
}

export function captureEdits(store: Store, inputs: readonly InputNode[]): Pick<StoredState, "edits" | "unbound"> {
  const cells = new Set([...store.edited, ...inputs.map(({ cell }) => cell).filter(({ value }) => isObject(value))]);
  const unbound = inputs.filter((input) => editOf(input) && boundPathOf(input) === undefined);
  return {
    edits: [...cells].flatMap((cell) => {
      const path = pathOf(store, cell);
      return path ? captureEdit(store, cell, path) : [];
    }),
    unbound: unbound.flatMap((input) => captureEdit(store, input.cell, clientIdOf(input))),
  };
}

// An edit whose input has left, and that has not passed, is withheld: it leaves the draft until its input returns.
import { isRemoved } from "./cell.ts";
import { checkInput } from "./check-input.ts";
import { commit, keepingEdits, release, write } from "./draft.ts";
import { after, isPromise } from "./maybe.ts";
import { isInput } from "./rule-at.ts";
import { later } from "./settle.ts";
import type { Cell, Node, Store, Withheld } from "./types.ts";
import { userActions } from "./user.ts";
import { holdsOnly } from "./values.ts";
import { hasPassed, invalidateCell, remember, STALE } from "./verdict.ts";

/** An input that is hidden by its own value returns as soon as that is withheld, and would go and come for ever. */
const MAX_RETURNS = 5;

function setDraft(store: Store, cell: Cell, value: unknown): void {
  keepingEdits(store, [cell], () => write(store, cell, value));
  invalidateCell(store, cell);
  // The user has changed nothing, so an input that returns shows no message until its turn comes.
  for (const node of cell.nodes) store.changed.delete(node);
  later(store.form, store.flush);
}

/** Puts the committed value back into the draft, and takes away the objects that were only there for the edit. */
function withdraw(store: Store, cell: Cell, committed: unknown): void {
  setDraft(store, cell, committed);
  for (let above = cell.parent; above?.vacant; above = above.parent) {
    if (holdsOnly(above.value, (part) => part === undefined)) write(store, above, above.vacant.value);
  }
}

/** Checks an edited input once more, with no message, as it leaves. Its edit is committed only if that passes. */
export function checkLeaving(store: Store, node: Node): void {
  const cell = node.cell!;
  const { committed } = cell;
  if (!committed || store.withheld.has(cell) || isRemoved(cell) || cell.nodes.some(isInput)) return;
  const held: Withheld = { value: cell.value, input: node };
  store.withheld.set(cell, held);
  invalidateCell(store, cell);
  const result = remember(held, (check) =>
    after(cell.edit?.converting, () =>
      after(check.stale ? STALE : checkInput(node, check), (verdict) => {
        if (check.stale) return STALE;
        node.root.trace?.({ step: "leave", node, committed: hasPassed(verdict) });
        if (!hasPassed(verdict)) return verdict;
        setDraft(store, cell, held.value);
        commit(store, cell);
        return verdict;
      }),
    ),
  );
  if (store.withheld.has(cell) && (isPromise(result) || !hasPassed(result))) withdraw(store, cell, committed.value);
}

/** Puts a withheld edit back into the draft. */
export function restoreWithheld(store: Store, cell: Cell): void {
  const held = store.withheld.get(cell);
  if (!held) return;
  release(store, cell);
  setDraft(store, cell, held.value);
}

/** `restoreWithheld` for an input that has returned, unless it keeps doing so without the user. */
export function restoreOnReturn(store: Store, cell: Cell): void {
  const { edit } = cell;
  if (edit && store.withheld.has(cell)) {
    if (edit.returns?.userActions !== userActions()) edit.returns = { userActions: userActions(), count: 0 };
    if (++edit.returns.count > MAX_RETURNS) return;
  }
  restoreWithheld(store, cell);
}

// Calling an input's `onEdit`.
import { attempt } from "../base/maybe.ts";
import { NONE } from "../base/plain-data.ts";
import type { Find } from "../base/public.ts";
import { report } from "../messages/report.ts";
import { finderAt } from "../search/find.ts";
import { placeIn } from "../tree/create.ts";
import { closestOfKind } from "../tree/node.ts";
import type { AttachNode, InputNode, ViewNode } from "../types.ts";
import { trackDerived } from "../values/derived.ts";
import { enteredValueOf, retryConversion } from "../values/edits.ts";

function listensToEdits(node: ViewNode): node is InputNode | AttachNode {
  return (node.kind === "input" || node.kind === "attach") && !!node.props.onEdit;
}

/** An `Attach` is written by the user of a composite, who knows the ids around it and not those inside it. */
function finderOf(listener: InputNode | AttachNode): Find {
  const composite = listener.kind === "attach" && closestOfKind(listener, "composite");
  return finderAt(composite ? placeIn(composite.parent) : listener);
}

/** Call when a conversion of the user's edit has ended. It does nothing if the text was rejected. */
export function callOnEdit(node: InputNode): void {
  const { store, cell } = node;
  const listeners = [node, ...(node.links ?? NONE)].filter(listensToEdits);
  // A server runs none of the view's callbacks.
  if (!listeners.length || cell.edit?.error || node.root.host) return;
  const value = enteredValueOf(node);
  trackDerived(store, cell, () => {
    for (const listener of listeners) {
      void attempt(
        () => listener.props.onEdit?.(value, { find: finderOf(listener) }),
        (error) => report(store, error),
      );
    }
  });
}

/** Converts an input's rejected text once more, with the converter and the locale that it has now. */
export function retryEdit(node: InputNode, onDone?: () => void): void {
  // The draft that a lossy edit comes from also holds what its `onEdit` set, which the user may have changed since.
  const isRestored = node.cell.edit?.isLossy;
  retryConversion(node, () => {
    if (!isRestored) callOnEdit(node);
    onDone?.();
  });
}

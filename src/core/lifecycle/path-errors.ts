// Errors by dotted path, which is how actions, servers and react-hook-form name them.
import { equal, readKey } from "../base/plain-data.ts";
import { isReplaced } from "../merge/identify.ts";
import { formatMessage } from "../messages/format.ts";
import { addMessage, hasError, isError } from "../messages/messages.ts";
import { inOrder } from "../tree/document-order.ts";
import { clientIdOf } from "../tree/node.ts";
import type { Cell, ShownMessage, Store, ViewNode } from "../types.ts";
import { cellAt, isRemoved, pathOf } from "../values/cell.ts";
import type { Snapshot } from "./commit.ts";
import { processChanges } from "./revalidate.ts";

/** The form's components that show an error. */
export function invalidNodes(store: Store): ViewNode[] {
  const nodes = [...(store.form?.root.nodesWithMessages ?? [])];
  return nodes.filter((node) => node.store === store && hasError(node) && !isRemoved(node.cell));
}

/** The path that a message is about. `undefined` for one at an unbound input or an unbound container. */
export function pathOfMessage(store: Store, node: ViewNode, { content }: ShownMessage): string | undefined {
  const cell = (node.kind !== "input" && content.cell) || node.boundCell;
  return cell && pathOf(store, cell);
}

/** The first error at each path, in document order. An error without a path goes by its component's client ID. */
export function errorsOf(store: Store): Record<string, string> {
  const errors = new Map<string, string>();
  for (const node of inOrder(invalidNodes(store))) {
    for (const message of node.messages.filter(isError)) {
      const key = pathOfMessage(store, node, message) ?? clientIdOf(node);
      if (!errors.has(key)) errors.set(key, formatMessage(node, message).text);
    }
  }
  return Object.fromEntries(errors);
}

function isAnotherRecord(row: Cell, sentItem: unknown, { revision }: Snapshot): boolean {
  return (row.reassignedAt ?? 0) > revision || isReplaced(row, sentItem, row.value);
}

/** Whether a cell still holds what was sent for it, in the same record. `path` is where the cell was then. */
function isAsSent(store: Store, cell: Cell, path: string, sent: Snapshot): boolean {
  // What a server says of the form as a whole holds, whatever has been typed since.
  if (cell === store.root) return true;
  const newEdit = cell.edit === sent.edits.get(cell) ? undefined : cell.edit;
  // An action may clear a wrong password, and then say that it was wrong.
  const isSetByAction = !newEdit && store.recentlySet.has(cell);
  // A reset may have loaded another record, which happens to have the same value here.
  const isReloaded = store.replacements !== sent.replacements && !equal(store.root.value, sent.committed);
  if (newEdit?.error || newEdit?.converting || isReloaded) return false;
  const keys = path.split(".");
  for (let at: Cell | undefined = cell; at?.parent; at = at.parent, keys.pop()) {
    const sentValue = keys.reduce(readKey, sent.committed);
    if (at === cell ? !isSetByAction && !equal(sentValue, at.value) : isAnotherRecord(at, sentValue, sent))
      return false;
  }
  return true;
}

/** The texts in the `errors` of what an action returned, each with its path. */
function returnedErrors(result: unknown): [path: string, text: string][] {
  return Object.entries(readKey(result, "errors") ?? {}).flatMap(([path, texts]) =>
    [texts].flat().flatMap((text): [string, string][] => (text && typeof text === "string" ? [[path, text]] : [])),
  );
}

export function hasErrors(result: unknown): boolean {
  return returnedErrors(result).length > 0;
}

/** Shows the errors that an action returned, except for those about values that have changed since they were sent. */
export function showErrors(store: Store, result: unknown, sent: Snapshot): void {
  for (const [path, text] of returnedErrors(result)) {
    const cell = cellAt(store, path, sent.rows);
    processChanges(store);
    if (store.form && !isRemoved(cell) && isAsSent(store, cell, path, sent)) addMessage(store.form, { text, cell });
  }
}

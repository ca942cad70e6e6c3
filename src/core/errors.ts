// Messages by dotted path: the form in which actions, servers and react-hook-form speak of them.
import { childOf, isRemoved, pathOf } from "./cell.ts";
import { isReplaced } from "./identify.ts";
import { clientIdOf } from "./node.ts";
import { addNote, isError } from "./notes.ts";
import { inOrder } from "./order.ts";
import type { Snapshot } from "./process.ts";
import { takeChanges } from "./recheck.ts";
import type { Cell, Journal, Node, Note, Store } from "./types.ts";
import { equal, isUnsafeKey, readKey } from "./values.ts";
import { messageOf } from "./wording.ts";

/** The form's components that show an error. */
export function invalidNodes(store: Store): Node[] {
  const noted = [...(store.form?.root.noted ?? [])];
  return noted.filter((node) => node.store === store && node.notes.some(isError) && !isRemoved(node.cell));
}

/** The path that a note is about. `undefined` for one at an unbound input or an unbound container. */
export function pathOfNote(store: Store, node: Node, { finding }: Note): string | undefined {
  const cell = node.kind !== "input" && finding.cell ? finding.cell : node.bound ? node.cell : undefined;
  return cell && pathOf(store, cell);
}

/** The first error at each path, in document order. What has no path goes by its client ID. */
export function errorsOf(store: Store): Record<string, string> {
  const errors = new Map<string, string>();
  for (const node of inOrder(invalidNodes(store))) {
    for (const note of node.notes.filter(isError)) {
      const key = pathOfNote(store, node, note) ?? clientIdOf(node);
      if (!errors.has(key)) errors.set(key, messageOf(node, note).text);
    }
  }
  return Object.fromEntries(errors);
}

/** The cell at a path. With a journal, indexes mean the rows as they were when it was begun. */
export function cellAt(store: Store, path: string, journal?: Journal): Cell {
  const keys = path ? path.split(".") : [];
  if (keys.some(isUnsafeKey)) return store.root;
  return keys.reduce((cell, key) => journal?.get(cell)?.[+key] ?? childOf(cell, key), store.root);
}

/** Whether a cell still holds what was sent for it, in the same record. `path` is where it was then. */
function isAsSent(store: Store, cell: Cell, path: string, sent: Snapshot): boolean {
  const newEdit = cell.edit === sent.edits.get(cell) ? undefined : cell.edit;
  // An action may clear a wrong password, and then say that it was wrong.
  const isSetByAction = !newEdit && store.recentlySet.has(cell);
  // A reset may have loaded another record, which happens to have the same value here.
  const isReloaded = store.replacements !== sent.replacements && !equal(store.root.value, sent.committed);
  // What a server says of the form as a whole holds whatever has been typed since.
  if (cell === store.root) return true;
  if (newEdit?.fault || newEdit?.converting || isReloaded) return false;
  const keys = path.split(".");
  for (let at: Cell | undefined = cell; at?.parent; at = at.parent, keys.pop()) {
    const then = keys.reduce(readKey, sent.committed);
    if (at === cell ? !isSetByAction && !equal(then, at.value) : isAnotherRecord(at, then, sent)) return false;
  }
  return true;
}

function isAnotherRecord(row: Cell, sentItem: unknown, { revision }: Snapshot): boolean {
  return (row.reassignedAt ?? 0) > revision || isReplaced(row, sentItem, row.value);
}

/** The texts in what an action returned, each with its path. */
function returnedErrors(result: unknown): [path: string, text: string][] {
  const { errors } = (result ?? {}) as { errors?: Record<string, unknown> };
  return Object.entries(errors ?? {}).flatMap(([path, texts]) =>
    [texts].flat().flatMap((text): [string, string][] => (text && typeof text === "string" ? [[path, text]] : [])),
  );
}

export function hasErrors(result: unknown): boolean {
  return returnedErrors(result).length > 0;
}

/** Shows the errors that an action returned, unless they are out of date. */
export function showErrors(store: Store, result: unknown, sent: Snapshot): void {
  for (const [path, text] of returnedErrors(result)) {
    const cell = cellAt(store, path, sent.rows);
    takeChanges(store);
    if (store.form && !isRemoved(cell) && isAsSent(store, cell, path, sent)) addNote(store.form, { text, cell });
  }
}

// Messages by dotted path: the form in which actions, servers and react-hook-form speak of them.
import { childOf, isRemoved, pathOf } from "./cell.ts";
import { clientIdOf } from "./node.ts";
import { addNote, isError } from "./notes.ts";
import { inOrder } from "./order.ts";
import { takeChanges } from "./recheck.ts";
import type { Cell, Journal, Node, Note, Store } from "./types.ts";
import { isUnsafeKey } from "./values.ts";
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

/** Shows the errors that an action returned, and says whether there were any. */
export function showErrors(store: Store, result: unknown, journal?: Journal): boolean {
  const { errors } = (result ?? {}) as { errors?: Record<string, unknown> };
  let found = false;
  for (const [path, texts] of Object.entries(errors ?? {})) {
    const cell = cellAt(store, path, journal);
    for (const text of [texts].flat()) {
      if (!text || typeof text !== "string") continue;
      found = true;
      takeChanges(store);
      if (store.form && !isRemoved(cell)) addNote(store.form, { text, cell });
    }
  }
  return found;
}

// On Back, WebKit puts a `<select>` or `<textarea>` back by its name whatever its `autocomplete` says, so one row's
// content can land in another. But it restores only a form that it recognises, by the names of its first two controls.
import { useCallback, useState, useSyncExternalStore, type ReactNode } from "react";
import { useUntilHydrated } from "../composite/server-html.ts";
import { isBranch } from "../core/base/plain-data.ts";
import type { FormNode, Store } from "../core/types.ts";
import { subscribeToCell } from "../core/values/cell.ts";
import { hash, textOf } from "../post/row-keys.ts";

/** The outermost lists in a value that have items. The limit on depth is for cycles. */
function listsIn(value: unknown, depth = 8): unknown[] {
  if (Array.isArray(value)) return value.length ? [value] : [];
  return isBranch(value) && depth ? Object.values(value).flatMap((inner) => listsIn(inner, depth - 1)) : [];
}

function nameFor({ root }: Store): string | undefined {
  const lists = listsIn(root.value);
  return lists.length ? `--lists-${hash(lists.map((list) => textOf(list)).join())}` : undefined;
}

const changesIn = (store: Store): number => store.rowEdits + store.itemWrites;

/**
 * The first control of a server-rendered form. It is never posted. Its name stands for the form's lists, and it goes when
 * their rows change, so a page with other rows is another form to the browser.
 */
export function ListsMark({ form: { store, root } }: { form: FormNode }): ReactNode {
  const isServerHtml = useUntilHydrated(() => !root.host);
  const [first] = useState(() => ({ name: isServerHtml ? nameFor(store) : undefined, changes: changesIn(store) }));
  const subscribe = useCallback((listener: () => void) => subscribeToCell(store.root, listener), [store]);
  const isCurrent = useSyncExternalStore(
    subscribe,
    () => !!first.name && changesIn(store) === first.changes,
    () => !!first.name,
  );
  // Default values may be made anew in the browser, with other ids in them.
  return isCurrent ? <input type="hidden" name={first.name} value="" disabled suppressHydrationWarning /> : null;
}

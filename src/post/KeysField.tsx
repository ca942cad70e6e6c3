import { useMemo, type ReactNode } from "react";
import { subscribeToMessages } from "../core/messages/messages.ts";
import { observeTree } from "../core/tree/attach.ts";
import { endFirstRender } from "../core/tree/node.ts";
import type { FormNode, RootNode } from "../core/types.ts";
import { subscribeToCell } from "../core/values/cell.ts";
import { useIsomorphicLayoutEffect, useRerender } from "../naming/effects.ts";
import { describeRows } from "./describe-rows.ts";
import { keysFieldName } from "./page-rows.ts";
import { rowsFieldName, rowsFieldValue } from "./protocol.ts";

interface KeysFieldProps {
  form: FormNode;
  /** The form's client ID. */
  name: string;
  /** The form may be posted without JavaScript, so the field has to be in its HTML. */
  isPosted: boolean;
  /** The form's fields go into a URL, which has no room for this one. */
  usesGet: boolean;
}

const SCROLL_PAUSE_MS = 200;

interface TreeWatcher {
  /** Goes up whenever components have come or gone. */
  version: number;
  /** Calls `listener` now, and after such a change. Returns the way to stop. */
  subscribe(listener: () => void): () => void;
}

/**
 * Describing a long list takes too long to do it for each frame of scrolling. A browser's `formdata` event gets the
 * current value anyway, so there the element may lag behind until a pause, or until the form renders for a submit.
 */
function createTreeWatcher(root: RootNode): TreeWatcher {
  const watcher: TreeWatcher = {
    version: 0,
    subscribe(listener) {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const onChange = (): void => {
        watcher.version++;
        clearTimeout(timer);
        if (typeof FormDataEvent === "undefined") listener();
        else timer = setTimeout(listener, SCROLL_PAUSE_MS);
      };
      onChange();
      const stop = observeTree(root, onChange);
      return () => (stop(), clearTimeout(timer));
    },
  };
  return watcher;
}

/** Tells a server which records the rows stand for. It comes last in the form, since only then are the repeats known. */
export function KeysField({ form, name, isPosted, usesGet }: KeysFieldProps): ReactNode {
  const { store, root } = form;
  const [, rerender] = useRerender();
  const tree = useMemo(() => createTreeWatcher(root), [root]);
  const hasElement = isPosted && !root.host;
  const value = useMemo(
    () => (hasElement ? JSON.stringify(describeRows(form)) : ""),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- these tell when the tree, which is mutable, has other rows
    [form, hasElement, tree.version, store.rowEdits, store.itemWrites, store.saved, store.submits],
  );

  useIsomorphicLayoutEffect(() => {
    endFirstRender(form);
    if (!isPosted) return;

    let { itemWrites } = store;
    const onValuesChange = (): void => {
      if (itemWrites !== store.itemWrites) rerender();
      ({ itemWrites } = store);
    };
    const stops = [
      tree.subscribe(rerender),
      // The message listeners are called when rows move too.
      subscribeToMessages(root, rerender),
      subscribeToCell(store.root, onValuesChange),
    ];
    return () => stops.forEach((stop) => stop());
  }, [form, store, root, isPosted, tree, rerender]);

  useIsomorphicLayoutEffect(() => {
    // Both fields are set whenever the form's data is read, since a form that is not posted has no elements for them.
    const complete = ({ target, formData }: FormDataEvent): void => {
      if (target !== form.element || usesGet) return;
      const rows = describeRows(form);
      const needsKeys = isPosted || rows.repeats.length > 0;
      if (needsKeys || store.saved.rows.size) formData.set(rowsFieldName(name), rowsFieldValue(store));
      if (needsKeys) formData.set(keysFieldName(name), JSON.stringify(rows));
    };
    document.addEventListener("formdata", complete, true);
    return () => document.removeEventListener("formdata", complete, true);
  }, [form, store, name, isPosted, usesGet]);

  if (!hasElement) return null;
  // The browser may not have hydrated all the repeats that the server has rendered.
  return <input type="hidden" name={keysFieldName(name)} value={value} suppressHydrationWarning />;
}

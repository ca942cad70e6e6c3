// The kit's `trigger`, and the other ways of reaching an input by its name.
import type { UseFormReturn } from "react-hook-form";
import { invalidNodes } from "../core/lifecycle/path-errors.ts";
import { focusFirstError } from "../core/lifecycle/run.ts";
import { validateRulesAbove, validateUnrendered } from "../core/lifecycle/validate-paths.ts";
import { hasError } from "../core/messages/messages.ts";
import { inOrder } from "../core/tree/document-order.ts";
import { focus, isTyping } from "../core/tree/focus.ts";
import { collect, isActiveInput } from "../core/tree/node.ts";
import type { Cell, Store, ViewNode } from "../core/types.ts";
import { cellAt, keysFrom, pathOf } from "../core/values/cell.ts";
import { findNewInputs, runInTrigger } from "./form-state.ts";
import { notRendered } from "./handle-submit.ts";
import type { Bridge } from "./types.ts";

/** The components bound at or below a path, else the input whose value contains that path, such as a date range. */
function nodesAt(store: Store, path: string): ViewNode[] {
  const cell = cellAt(store, path);
  const isBelow = (node: ViewNode): unknown => node.store === store && node.boundCell && keysFrom(cell, node.boundCell);
  if (cell.activeCount) return cell.nodes.length || !store.form ? [...cell.nodes] : collect(store.form, isBelow);
  let above = cell.parent;
  while (above && !above.nodes.some(isActiveInput)) above = above.parent;
  return above?.nodes.filter(isActiveInput) ?? [];
}

export function triggerOf(bridge: Bridge): UseFormReturn["trigger"] {
  const { store } = bridge;
  return (name, { shouldFocus, shouldTouch }: Record<string, unknown> = {}) =>
    runInTrigger(bridge, async () => {
      // Wait for the commit to end: a child's effect may call `trigger` before the `Form` is attached.
      await undefined;
      const formNode = store.form;
      if (!formNode) throw notRendered("trigger");
      bridge.keepsIsValidFor = undefined;
      const paths = name === undefined ? [] : [name].flat();
      const nodes = name === undefined ? [formNode] : paths.flatMap((path) => nodesAt(store, path));
      const cells = paths.map((path) => cellAt(store, path));
      const areInputsValid = await store.validate(nodes);
      const areOthersValid = await validateUnrendered(store, cells.filter(mayHaveNoInput));
      const isValid = areInputsValid && areOthersValid && (await validateRulesAbove(store, cells));

      const inside = shouldFocus || shouldTouch ? nodes.flatMap((node) => collect(node, () => true)) : [];
      for (const node of shouldTouch ? inside.filter(isActiveInput) : []) {
        const path = pathOf(store, node.cell);
        if (path) store.model?.touch(path);
      }
      const [first] = shouldFocus ? inOrder(inside.filter((node) => node.boundCell && hasError(node))) : [];
      if (first) focus(first);
      return isValid;
    });
}

/** Whether some part of a value may have no input. It has one if an input is bound to it, or to a value around it. */
function mayHaveNoInput(cell: Cell | undefined): boolean {
  return !cell || (!cell.nodes.some(isActiveInput) && mayHaveNoInput(cell.parent));
}

export function setFocusOf({ store, form, registered }: Bridge): UseFormReturn["setFocus"] {
  return (name, options) => {
    const [node] = inOrder(nodesAt(store, name));
    if (!node || registered.has(node)) return form.setFocus(name, options);
    focus(node);
    if (options?.shouldSelect) (node.element as HTMLInputElement | undefined)?.select?.();
  };
}

/** Call when the `errors` option has brought new errors. As after a submit, a user who is typing keeps the focus. */
export function focusGivenErrors(bridge: Bridge): void {
  const { store } = bridge;
  if (!invalidNodes(store).length || isTyping(store)) return;
  findNewInputs(bridge);
  store.flush();
  focusFirstError(store, invalidNodes(store));
}

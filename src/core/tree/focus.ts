// Moving the focus to a component, which may first have to be revealed or rendered.
import { NONE } from "../base/plain-data.ts";
import { userActions } from "../base/user.ts";
import type { Cell, CommandNode, InputNode, Parent, Store, ViewNode } from "../types.ts";
import { inOrder } from "./document-order.ts";
import { closest, collect, isKind } from "./node.ts";

const RETRIES = 20;
const RETRY_MS = 16;
/** A newer request for the focus cancels the retries of an older one. */
let latestRequest: object | undefined;

export function hasFocus({ element }: ViewNode): boolean {
  return !!element && element.ownerDocument?.activeElement === element;
}

/** Whether the focus is in an editable element, anywhere in the form's document. */
export function isTyping({ form }: Store): boolean {
  const editable = "input:not([type=submit], [type=button]), textarea, select, [contenteditable]";
  return !!form?.element?.ownerDocument?.activeElement?.matches(editable);
}

function canTakeFocus(node: InputNode | CommandNode): unknown {
  const isHidden = node.kind === "input" && node.props.type === "hidden";
  return !node.props.disabled && !isHidden && (node.element || node.keptAlive);
}

/** The input or command that gets the focus when a component is focused. */
export function focusTarget(node: ViewNode): ViewNode | undefined {
  if (node.kind === "input" || node.kind === "command") return node;
  const target = node.kind === "composite" && node.findTarget()?.[0];
  if (target && target !== node) return focusTarget(target);
  const first = (kind: "input" | "command"): ViewNode | undefined =>
    inOrder(collect(node, (inner) => isKind(inner, kind) && canTakeFocus(inner)))[0];
  return first("input") ?? first("command");
}

/** Opens the tabs, pages and so on that hide a component, from the outside in. */
function reveal(node: Parent | undefined): void {
  if (!node) return;
  reveal(node.parent);
  // A kept-alive node has no mounted component to ask. It is revealed on a retry, when the row around it is back.
  if (!node.keptAlive) node.props.onReveal?.();
  else if (node.kind === "row" && !node.scope.keptAlive) node.scope.showRow?.(+node.item.key);
}

/** Focuses what `find` returns. It tries for a while, since a tab may have yet to open or a row to be rendered. */
export function focusWhenReady(find: () => ViewNode | undefined): void {
  const request = (latestRequest = {});
  const actions = userActions();
  let revealed: ViewNode | undefined;
  let awaitedRow: ViewNode | undefined;
  const attempt = (retriesLeft: number): void => {
    // Do not take the focus from a user who has clicked or typed in the meantime.
    if (request !== latestRequest || actions !== userActions()) return;
    const found = find();
    const node = found && focusTarget(found);
    if (found && !node) return;
    const offScreenRow = closest(node, (at) => at.keptAlive && !at.parent?.keptAlive);
    if (node && (node !== revealed || offScreenRow !== awaitedRow)) {
      revealed = node;
      reveal(node.parent);
    }
    awaitedRow = offScreenRow;
    node?.element?.focus?.();
    const isDone = node?.element && node.element.matches?.(":focus, :focus-within") !== false;
    if (!isDone && retriesLeft && (node?.attached ?? true)) setTimeout(attempt, RETRY_MS, retriesLeft - 1);
  };
  attempt(RETRIES);
}

export function focus(node: ViewNode): void {
  focusWhenReady(() => node);
}

/** Focuses the component that shows a message about `cell`. If the cell is in an off-screen row, that row is shown. */
export function focusCause(node: ViewNode, cell: Cell | undefined): void {
  for (let row = cell; cell && row?.parent; row = row.parent) {
    for (const repeat of row.nodes.length ? NONE : row.parent.nodes) {
      if (repeat.kind !== "repeat" || !repeat.showRow) continue;
      reveal(repeat);
      repeat.showRow(+row.key);
      const shown = row;
      return focusWhenReady(() => cell.nodes[0] ?? shown.nodes[0]);
    }
  }
  focus(node);
}

import { closest, collect } from "./node.ts";
import { inOrder } from "./order.ts";
import type { Cell, Node } from "./types.ts";
import { userActions } from "./user.ts";

const RETRIES = 20;
const RETRY_MS = 16;
let latest: object | undefined;

/** The input or command that focus aimed at a component goes to. */
export function focusTarget(node: Node): Node | undefined {
  if (node.kind === "input" || node.kind === "command") return node;
  const [published] = node.published?.() ?? [];
  if (published && published !== node) return focusTarget(published);
  const canFocus = (kind: string) => (candidate: Node) =>
    candidate.kind === kind &&
    !candidate.props.disabled &&
    (candidate.props as { type?: string }).type !== "hidden" &&
    (candidate.element || candidate.parked);
  return inOrder(collect(node, canFocus("input")))[0] ?? inOrder(collect(node, canFocus("command")))[0];
}

/** Opens what hides a component, from the outside in. */
function reveal(node: Node | undefined): void {
  if (!node) return;
  reveal(node.parent);
  // What is parked has no component to ask. Its turn comes when the row around it is back.
  if (node.kind === "row" && node.parked && !node.scope!.parked) node.scope!.showRow?.(+node.data!.key);
  if (!node.parked) node.props.onReveal?.();
}

/** Focuses what `find` gives as soon as that works: a tab may have yet to open, or a row to be rendered. */
export function focusWhenReady(find: () => Node | undefined): void {
  const request = (latest = {});
  const actions = userActions();
  let revealed: Node | undefined;
  let awaited: Node | undefined;
  const attempt = (left: number): void => {
    // Once the user has gone on by themselves, the focus is theirs.
    if (request !== latest || actions !== userActions()) return;
    const found = find();
    const node = found && focusTarget(found);
    if (found && !node) return;
    const parked = closest(node, (at) => at.parked && !at.parent!.parked);
    if (node && (node !== revealed || parked !== awaited)) reveal((revealed = node));
    awaited = parked;
    node?.element?.focus?.();
    const isDone = node?.element && node.element.matches?.(":focus, :focus-within") !== false;
    if (!isDone && left && (node?.attached ?? true)) setTimeout(attempt, RETRY_MS, left - 1);
  };
  attempt(RETRIES);
}

export function focus(node: Node): void {
  focusWhenReady(() => node);
}

/** Focuses the place of a message. If that is about a row out of the window, the row is shown first. */
export function focusCause(node: Node, cell: Cell | undefined): void {
  for (let row = cell; row?.parent; row = row.parent) {
    const repeat = !row.nodes.length && row.parent.nodes.find((candidate) => candidate.showRow);
    if (!repeat) continue;
    reveal(repeat);
    repeat.showRow!(+row.key);
    const shown = row;
    return focusWhenReady(() => cell!.nodes[0] ?? shown.nodes[0]);
  }
  focus(node);
}

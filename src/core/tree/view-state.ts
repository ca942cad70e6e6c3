// State that belongs to a place in the view, and so outlives the components there.
import type { Cell, Parent, RepeatNode, ViewNode, ViewState } from "../types.ts";

/** The caller makes sure that one key always stands for one type. */
export function getOrCreate<T>(state: ViewState, key: string, create: () => T): T {
  if (!state.has(key)) state.set(key, create());
  return state.get(key) as T;
}

/** The state of the naming container with this id in `scope`. */
export function viewStateIn(scope: Parent | undefined, id: string): ViewState {
  // The root that stands in for a missing ViewRoot is shared by the whole process, so nothing is kept on it.
  return !scope || isImplicitRoot(scope) ? new Map() : getOrCreate(viewStateOf(scope), `in ${id}`, () => new Map());
}

function rowStatesOf(repeat: RepeatNode): WeakMap<Cell, ViewState> {
  return getOrCreate(viewStateOf(repeat), "rows", () => new WeakMap());
}

/** The rows inside a transferred row are copies, so their state may be listed under the cell that they had before. */
function viewStateOfRow(repeat: RepeatNode, row: Cell): ViewState {
  const byRow = rowStatesOf(repeat);
  let earlier = row;
  while (!byRow.has(earlier) && earlier.movedFrom) earlier = earlier.movedFrom;
  const state: ViewState = byRow.get(earlier) ?? new Map();
  byRow.set(row, state);
  return state;
}

/** Hands a row's state to its copy in another repeat. */
export function moveRowState(source: RepeatNode, row: Cell, target: RepeatNode, copy: Cell): void {
  rowStatesOf(target).set(copy, viewStateOfRow(source, row));
}

/** The state of a naming container or a row. */
export function viewStateOf(node: Parent): ViewState {
  return (node.viewState ??=
    node.kind === "row" ? viewStateOfRow(node.scope, node.item) : viewStateIn(node.scope, node.id));
}

/** Whether a node is the root that stands in for a missing `ViewRoot`. */
export function isImplicitRoot(node: ViewNode): boolean {
  return node.kind === "root" && !node.outer;
}

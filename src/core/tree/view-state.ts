// State that belongs to a place in the view, and so outlives the components there.
import type { Cell, Parent, RowNode, ViewNode, ViewState } from "../types.ts";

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

function viewStateOfRow({ scope, item }: RowNode): ViewState {
  const byRow = getOrCreate(viewStateOf(scope), "rows", () => new WeakMap<Cell, ViewState>());
  const state: ViewState = byRow.get(item) ?? new Map();
  byRow.set(item, state);
  return state;
}

/** The state of a naming container or a row. */
export function viewStateOf(node: Parent): ViewState {
  return (node.viewState ??= node.kind === "row" ? viewStateOfRow(node) : viewStateIn(node.scope, node.id));
}

/** Whether a node is the root that stands in for a missing `ViewRoot`. */
export function isImplicitRoot(node: ViewNode): boolean {
  return node.kind === "root" && !node.outer;
}

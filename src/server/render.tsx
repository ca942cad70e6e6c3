// Rebuilding a view's component tree, by rendering it where no effect runs.
import type { ReactNode } from "react";
import { setInDisabledFieldset } from "../core/lifecycle/mounting.ts";
import { resolveLinks } from "../core/search/links.ts";
import { attach, markUnrendered } from "../core/tree/attach.ts";
import { renumber } from "../core/tree/document-order.ts";
import { clientIdOf } from "../core/tree/node.ts";
import type { Store, ViewNode } from "../core/types.ts";
import { disconnectModel } from "../model/bridge.ts";
import { createImplicitRoot, ParentContext } from "../naming/context.ts";
import { applyPostedEdit, applyPostedState } from "../post/apply.ts";
import type { PostedState } from "../post/state.ts";
import { createLoads } from "./loads.ts";
import { createMarks } from "./marks.ts";
import { createTimeLimit } from "./time-limit.ts";
import { createTracer } from "./trace.ts";
import { renderWholeView, type Finished, type ViewSource } from "./whole-view.ts";

export interface Rendered {
  /** In document order. */
  readonly nodes: readonly ViewNode[];
  /** What tells a form's store from the others in the next render. */
  readonly keys: ReadonlyMap<Store, string>;
}

/** Renders the view again, with the `posted` rows and edits in the store that has this key. */
export type Renderer = (key?: string, posted?: PostedState) => Promise<Rendered>;

/** The renders of one post. Together they wait `timeout` milliseconds at most for the parts that are loading. */
export function createRenderer(view: ReactNode, timeout: number | undefined): Renderer {
  const limit = createTimeLimit(timeout);
  const loads = createLoads();
  return async (key, posted) => {
    const begin: ViewSource["begin"] = (mode, onWork) => {
      const added = new Map<ViewNode, boolean>();
      const keys = new Map<Store, string>();
      const marks = createMarks();
      const tracer = mode === "traced" ? createTracer(marks, onWork) : undefined;
      const root = createImplicitRoot({
        add(node, rendered) {
          tracer?.add(node);
          added.set(node, rendered);
        },
        fillStore(store, storeKey) {
          keys.set(store, storeKey);
          if (posted && storeKey === key) applyPostedState(store, posted);
          // From here on only the kit's own copy of the values matters.
          disconnectModel(store);
        },
        // A repeat may have no element, and yet a fieldset can disable it.
        mark: (node, content) =>
          node.kind === "repeat" ? (marks.wrap([node], content as ReactNode) as typeof content) : content,
        load: loads.forRender(),
      });
      const element = <ParentContext.Provider value={root}>{tracer?.trace(view) ?? view}</ParentContext.Provider>;
      return { element, added, keys, marks, tracer };
    };
    const isWanted: ViewSource["isWanted"] = (form, { keys }) => key === undefined || keys.get(form.store) === key;
    return buildTree(await renderWholeView({ begin, isWanted, limit, loads }), posted);
  };
}

/** Does for the nodes what their effects do in a browser. */
function buildTree(finished: Finished, posted: PostedState | undefined): Rendered {
  const { added, keys, inDisabledFieldsets } = finished;
  const unbound = new Map(posted?.unbound.map((edit) => [edit.at, edit]));
  if (finished.tracer) renumber(finished.nodes);
  for (const node of finished.nodes) {
    const rendered = added.get(node);
    const canBeDisabled = node.kind === "input" || node.kind === "command" || node.kind === "repeat";
    if (canBeDisabled && inDisabledFieldsets.get(node)) setInDisabledFieldset(node, true);
    if (rendered) attach(node);
    else markUnrendered(node);
    if (node.kind !== "input" || !rendered || !unbound.size) continue;
    const edit = unbound.get(clientIdOf(node));
    if (edit) applyPostedEdit(node.store, node.cell, edit);
  }
  const nodes = finished.nodes.filter((node) => added.get(node));
  for (const other of new Set(nodes.map((node) => node.root))) resolveLinks(other);
  return { nodes, keys };
}

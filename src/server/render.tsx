// Rebuilding a view's component tree, by rendering it where no effect runs.
import type { ReactNode } from "react";
import { renderToString } from "react-dom/server";
import { setInDisabledFieldset } from "../core/lifecycle/mounting.ts";
import { resolveLinks } from "../core/search/links.ts";
import { attach, markUnrendered } from "../core/tree/attach.ts";
import { clientIdOf } from "../core/tree/node.ts";
import type { Store, ViewNode } from "../core/types.ts";
import { disconnectModel } from "../model/bridge.ts";
import { createImplicitRoot, ParentContext } from "../naming/context.ts";
import { applyPostedEdit, applyPostedState } from "../post/apply.ts";
import type { PostedState } from "../post/state.ts";

export interface Rendered {
  /** In document order. */
  readonly nodes: readonly ViewNode[];
  /** What tells a form's store from the others in the next render. */
  readonly keys: ReadonlyMap<Store, string>;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'" };

/** The ids inside disabled fieldsets. React writes tags in one way and escapes all text, so a scan will do. */
function idsInDisabledFieldsets(html: string): Set<string> {
  const ids = new Set<string>();
  if (!html.includes("<fieldset")) return ids;
  const open: { disabled: boolean; inLegend: boolean }[] = [];
  for (const [tag, closing, name] of html.matchAll(/<(\/?)(\w+)[^>]*>/g)) {
    const innermost = open.at(-1);
    if (name === "fieldset" && closing) open.pop();
    else if (name === "legend" && innermost) innermost.inLegend = !closing;
    const id = open.some(({ disabled, inLegend }) => disabled && !inLegend) && / id="([^"]*)"/.exec(tag)?.[1];
    if (id) ids.add(id.replace(/&(\w+|#x27);/g, (entity, code: string) => ENTITIES[code] ?? entity));
    if (name === "fieldset" && !closing) open.push({ disabled: tag.includes(' disabled=""'), inLegend: false });
  }
  return ids;
}

function checkComplete(html: string): void {
  for (const form of html.split("<form").slice(1)) {
    if (!form.slice(0, form.indexOf("</form>")).includes("<!--$!-->")) continue;
    // Going on would skip the validation of the inputs in there.
    throw new Error(
      "Facetry: a Suspense boundary inside a form suspended or threw on the server. Load what it needs before calling processPost.",
    );
  }
}

/** Renders the view again, with the `posted` rows and edits in the store that has this key. */
export type Renderer = (key?: string, posted?: PostedState) => Promise<Rendered>;

export function createRenderer(view: ReactNode, _timeout: number | undefined): Renderer {
  return async (key, posted) => renderView(view, key, posted);
}

function renderView(view: ReactNode, key?: string, posted?: PostedState): Rendered {
  const added = new Map<ViewNode, boolean>();
  const keys = new Map<Store, string>();
  const unbound = new Map(posted?.unbound.map((edit) => [edit.at, edit]));
  const root = createImplicitRoot({
    add: (node, rendered) => added.set(node, rendered),
    fillStore(store, storeKey) {
      keys.set(store, storeKey);
      if (posted && storeKey === key) applyPostedState(store, posted);
      // From here on only the kit's own copy of the values matters.
      disconnectModel(store);
    },
  });
  const html = renderToString(<ParentContext.Provider value={root}>{view}</ParentContext.Provider>);
  checkComplete(html);

  const disabled = idsInDisabledFieldsets(html);
  const nodes = [...added.keys()].filter((node) => added.get(node));
  for (const [node, rendered] of added) {
    const isControl = node.kind === "input" || node.kind === "command";
    if (isControl && disabled.size && disabled.has(clientIdOf(node))) setInDisabledFieldset(node, true);
    if (rendered) attach(node);
    else markUnrendered(node);
    if (node.kind !== "input" || !rendered || !unbound.size) continue;
    const edit = unbound.get(clientIdOf(node));
    if (edit) applyPostedEdit(node.store, node.cell, edit);
  }
  for (const other of new Set(nodes.map((node) => node.root))) resolveLinks(other);
  return { nodes, keys };
}

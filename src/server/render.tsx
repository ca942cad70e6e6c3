// Rebuilding a view's component tree, by rendering it where no effect runs.
import type { ReactNode } from "react";
import { renderToString } from "react-dom/server";
import { resolveLinks } from "../core/links.ts";
import { misuseError } from "../core/misuse.ts";
import { clientIdOf } from "../core/node.ts";
import { attach, markUnrendered } from "../core/tree.ts";
import type { Host, Node, Store } from "../core/types.ts";
import { createImplicitRoot, ParentContext } from "../naming/context.ts";
import { plant, plantEdit } from "../post/seed.ts";
import type { Seed } from "../post/state.ts";

export interface Rendered {
  /** In document order. */
  readonly nodes: readonly Node[];
  /** What tells a form's store from the others in the next render. */
  readonly keys: ReadonlyMap<Store, string>;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'" };

/** The ids inside disabled fieldsets. React writes tags in one way and escapes all text, so a scan will do. */
function fencedIds(html: string): Set<string> {
  const ids = new Set<string>();
  if (!html.includes("<fieldset")) return ids;
  const fences: { disabled: boolean; inLegend: boolean }[] = [];
  for (const [tag, closing, name] of html.matchAll(/<(\/?)(\w+)[^>]*>/g)) {
    if (name === "fieldset" && closing) fences.pop();
    else if (name === "legend" && fences.length) fences.at(-1)!.inLegend = !closing;
    const id = fences.some(({ disabled, inLegend }) => disabled && !inLegend) && / id="([^"]*)"/.exec(tag)?.[1];
    if (id) ids.add(id.replace(/&(\w+|#x27);/g, (entity, code: string) => ENTITIES[code] ?? entity));
    if (name === "fieldset" && !closing) fences.push({ disabled: tag.includes(' disabled=""'), inLegend: false });
  }
  return ids;
}

function checkComplete(html: string): void {
  for (const form of html.split("<form").slice(1)) {
    if (!form.slice(0, form.indexOf("</form>")).includes("<!--$!-->")) continue;
    // Going on would skip the validation of the inputs in there.
    throw misuseError(
      "a Suspense boundary inside a form suspended or threw on the server. Load what it needs before calling processPost.",
    );
  }
}

/** Renders a view, with `seed` in the store that has this key. */
export function renderView(view: ReactNode, key?: string, seed?: Seed): Rendered {
  const added = new Map<Node, boolean>();
  const keys = new Map<Store, string>();
  const unbound = new Map(seed?.unbound.map((edit) => [edit.at, edit]));
  const host: Host = {
    add: (node, rendered) => added.set(node, rendered),
    seed(store, storeKey) {
      keys.set(store, storeKey);
      if (seed && storeKey === key) plant(store, seed);
      // From here on only the kit's own copy of the values matters.
      store.model = undefined;
    },
  };
  const root = Object.assign(createImplicitRoot(), { host });
  const html = renderToString(<ParentContext.Provider value={root}>{view}</ParentContext.Provider>);
  checkComplete(html);

  const fenced = fencedIds(html);
  const nodes = [...added.keys()].filter((node) => added.get(node));
  for (const [node, rendered] of added) {
    if (fenced.size && fenced.has(clientIdOf(node))) node.fenced = true;
    if (rendered) attach(node);
    else markUnrendered(node);
    const edit = rendered && unbound.size && node.kind === "input" && unbound.get(clientIdOf(node));
    if (edit) plantEdit(node.store!, node.cell!, edit);
  }
  for (const other of new Set(nodes.map((node) => node.root))) resolveLinks(other);
  return { nodes, keys };
}

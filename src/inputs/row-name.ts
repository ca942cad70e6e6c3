// The accessible name of an input in a row that has a label.
import { pageOf } from "../composite/server-html.ts";
import { sightingOf } from "../core/search/first-render.ts";
import { linkId } from "../core/search/links.ts";
import type { InputNode } from "../core/types.ts";
import { nameInRow, type NameAttributes, type OwnName } from "../naming/row-label.ts";

/** The ID of an input's `Label` in server HTML. A server knows only of one that it has rendered before the input. */
function labelIdOnServer(node: InputNode, clientId: string): string | undefined {
  const page = pageOf(node);
  if (page) return page.getElementById(clientId)?.getAttribute("aria-labelledby")?.replace(` ${clientId}`, "");
  const label = sightingOf(node, clientId)?.label;
  return label && linkId(label, clientId);
}

/** The attributes that add a row's label to an input's name. `undefined` if that name has to be read from the page. */
export function nameOfInput(
  node: InputNode,
  clientId: string,
  own: OwnName,
  rowLabel: string,
): NameAttributes | undefined {
  if (own.text && !own.labelledBy) return nameInRow(clientId, own, rowLabel);
  if (node.attached) return undefined;
  return nameInRow(clientId, { ...own, labelledBy: own.labelledBy ?? labelIdOnServer(node, clientId) }, rowLabel);
}

// The accessible name of an input in a row that has a label.
import { pageOf } from "../composite/server-html.ts";
import { sightingOf } from "../core/search/first-render.ts";
import { linkId } from "../core/search/links.ts";
import type { InputNode } from "../core/types.ts";
import { nameInRow, type NameAttributes, type OwnName } from "../naming/row-label.ts";

/** The IDs of an input's `Label`s. Until it is attached, only one that was rendered before it on a server is known. */
function labelIdsOf(node: InputNode, clientId: string): string | undefined {
  if (node.attached) {
    return node.links?.flatMap((link) => (link.kind === "label" && linkId(link)) || []).join(" ");
  }
  const page = pageOf(node);
  if (page) {
    const rendered = page.getElementById(clientId)?.getAttribute("aria-labelledby");
    return rendered?.replace(` ${clientId}`, "");
  }
  const label = sightingOf(node, clientId)?.label;
  return label && linkId(label, clientId);
}

/** The attributes that add a row's label to an input's name, if a render can tell that name. */
export function nameOfInput(
  node: InputNode,
  clientId: string,
  own: OwnName,
  rowLabel: string,
): NameAttributes | undefined {
  const isNamed = own.labelledBy || own.text;
  return nameInRow(clientId, isNamed ? own : { labelledBy: labelIdsOf(node, clientId) }, rowLabel);
}

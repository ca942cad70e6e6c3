// Putting notes into words. It is done on reading, so messages follow the locale and the label.
import { settingsOf } from "./node.ts";
import type { MessageData } from "./public.ts";
import { word } from "./texts.ts";
import type { Cell, Node, Note } from "./types.ts";

/** "billing.postCode" gives "Post code". */
export function inWords(name: string): string {
  const words = name
    .replace(/.*\./, "")
    .replace(/(\p{Ll})(\p{Lu})(?=\p{Ll})/gu, (_, lower: string, upper: string) => `${lower} ${upper.toLowerCase()}`)
    .replace(/[_-]+/g, " ")
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function rowLabel(node: Node, index: number): string {
  return word({ code: "row", limit: index + 1 }, "", settingsOf(node));
}

function cellLabel(node: Node, cell: Cell): string {
  return typeof cell.key === "number" ? rowLabel(node, cell.key) : inWords(cell.key);
}

export function labelOf(node: Node): string {
  const { label, name, "aria-label": ariaLabel } = node.props as Node["props"] & { "aria-label"?: string };
  const link = node.links?.find(({ kind }) => kind === "label");
  const given = label ?? ((link && (link.text || link.element?.textContent)) || ariaLabel);
  if (given) return given.trim().replace(/[\s:：*]+$/, "");
  if (node.kind === "form") return word({ code: "form" }, "", settingsOf(node));
  if (node.kind === "row") return rowLabel(node, +node.data!.key);
  if (name === "." || (node.generated && name === undefined)) {
    let named = node.parent;
    while (named && !named.bound) named = named.parent;
    if (named) return labelOf(named);
  }
  return inWords(name ?? node.id);
}

export function messageOf(node: Node, { finding, severity }: Note): MessageData {
  const settings = settingsOf(node);
  const { cell } = finding;
  if (!cell || cell === node.cell || node.kind === "input") {
    return { severity, text: word(finding, labelOf(finding.about ?? node), settings) };
  }
  // It is about a value with no input, so it has to say which.
  let text = word(finding, cellLabel(node, cell), settings);
  for (let at: Cell | undefined = cell; at && at !== node.cell; at = at.parent) {
    const isNamed = at === cell && finding.text === undefined;
    if (typeof at.key === "number" && !isNamed) text = `${rowLabel(node, at.key)}: ${text}`;
  }
  return { severity, text };
}

export function messagesOf(node: Node): MessageData[] {
  return node.notes.map((note) => messageOf(node, note));
}

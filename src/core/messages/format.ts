// Turning messages into text. That happens each time they are read, so they follow the locale and the label.
import type { MessageData } from "../base/public.ts";
import { formatText } from "../base/texts.ts";
import { boundAbove, isKind, settingsOf } from "../tree/node.ts";
import type { Cell, Settings, ShownMessage, ViewNode } from "../types.ts";

/** "billing.postCode" gives "Post code". */
export function inWords(name: string): string {
  const words = name
    .replace(/.*\./, "")
    .replace(/(\p{Ll})(\p{Lu})(?=\p{Ll})/gu, (_, lower: string, upper: string) => `${lower} ${upper.toLowerCase()}`)
    .replace(/[_-]+/g, " ")
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function numberedRow(index: number, settings: Settings): string {
  return formatText({ code: "row", limit: index + 1 }, "", settings);
}

/** A row's `rowLabel`, else its number. Of the repeats over its list, `repeat` is asked first. */
export function nameOfRow(row: Cell, settings: Settings, repeat?: ViewNode): string {
  const repeats = [repeat, ...(row.parent?.nodes ?? [])].filter((node) => isKind(node, "repeat"));
  return repeats.find(({ labelRow }) => labelRow)?.labelRow?.(row) || numberedRow(+row.key, settings);
}

function cellLabel(node: ViewNode, cell: Cell): string {
  return typeof cell.key === "number" ? numberedRow(cell.key, settingsOf(node)) : inWords(cell.key);
}

/** What default messages call a component. */
export function labelOf(node: ViewNode): string {
  const { label, name, "aria-label": ariaLabel } = node.props;
  const link = node.links?.find((candidate) => candidate.kind === "label");
  const given = label ?? ((link && (link.text || link.element?.textContent)) || ariaLabel);
  if (given) return given.trim().replace(/[\s:：*]+$/, "");
  if (node.kind === "form") return formatText({ code: "form" }, "", settingsOf(node));
  if (node.kind === "row") return numberedRow(+node.item.key, settingsOf(node));
  const isNameless = name === "." || (node.hasGeneratedId && name === undefined);
  const named = isNameless && boundAbove(node);
  return named ? labelOf(named) : inWords(name ?? node.id);
}

export function formatMessage(node: ViewNode, { content, severity }: ShownMessage): MessageData {
  const settings = settingsOf(node);
  const { cell } = content;
  if (!cell || cell === node.cell || node.kind === "input") {
    return { severity, text: formatText(content, labelOf(content.about ?? node), settings) };
  }
  // A container shows this message for a value that has no input, so the text has to name the value and its row.
  let text = formatText(content, cellLabel(node, cell), settings);
  for (let at: Cell | undefined = cell; at && at !== node.cell; at = at.parent) {
    const isNamed = at === cell && content.text === undefined;
    if (typeof at.key === "number" && !isNamed) text = `${nameOfRow(at, settings)}: ${text}`;
  }
  return { severity, text };
}

export function messagesOf(node: ViewNode): MessageData[] {
  return node.messages.map((message) => formatMessage(node, message));
}

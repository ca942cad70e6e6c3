// Reading a control's accessible name from the page. This covers what authors commonly write, not all of the standard.
import type { OwnName } from "./row-label.ts";

const SKIPPED = 'input, select, textarea, script, style, [aria-hidden="true"]';

function textOfChild(child: Node): string {
  if (child.nodeType === child.TEXT_NODE) return child.textContent ?? "";
  if (child.nodeType !== child.ELEMENT_NODE) return "";
  const element = child as Element;
  const { display } = getComputedStyle(element);
  // An SVG's `<title>` is never displayed, but it names the icon.
  if (element.matches(SKIPPED) || (display === "none" && element.localName !== "title")) return "";
  const given = element.getAttribute("aria-label") ?? element.getAttribute("alt");
  return given === null && display === "inline" ? textIn(element) : ` ${given ?? textIn(element)} `;
}

function textIn(element: Element): string {
  return Array.from(element.childNodes, textOfChild).join("");
}

/** The `<label for>` elements of a document or a shadow root, by the ID that they point at. */
export type LabelIndex = ReadonlyMap<string, readonly Element[]>;

/** The elements whose content names a control. `labels` is called only if they are needed. */
export function sourcesOfName(control: Element, labels: () => LabelIndex): readonly Element[] {
  if (control.hasAttribute("aria-label")) return [];
  if (control.localName === "fieldset") return [...control.children].filter(({ localName }) => localName === "legend");
  const around = control.closest("label:not([for])");
  const found = [...(around ? [around] : []), ...(labels().get(control.id) ?? [])];
  const isNamedByContent = control.matches('button, [role="button"], [role="checkbox"], [role="switch"]');
  return found.length || !isNamedByContent ? found : [control];
}

export function nameOnPage(control: Element, sources: readonly Element[]): OwnName {
  const content = sources.map(textIn).join(" ").replace(/\s+/g, " ").trim();
  const attribute = (name: string): string | null => control.getAttribute(name);
  return {
    labelledBy: attribute("aria-labelledby"),
    text: attribute("aria-label") || content || attribute("title") || attribute("placeholder"),
  };
}

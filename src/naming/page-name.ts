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

/** The other elements that a control's `aria-labelledby` lists. */
function listedBy(control: Element): Element[] {
  const root = control.getRootNode() as Document | ShadowRoot;
  const ids = control.getAttribute("aria-labelledby")?.match(/\S+/g) ?? [];
  return ids.flatMap((id) => (id !== control.id && root.getElementById(id)) || []);
}

/** The elements whose content names a control. `labels` finds its `<label for>`s, and is called only if need be. */
export function sourcesOfName(control: Element, labels: () => readonly Element[]): readonly Element[] {
  const listed = listedBy(control);
  if (listed.length) return listed;
  if (control.hasAttribute("aria-label")) return [];
  if (control.localName === "fieldset") return [...control.children].filter(({ localName }) => localName === "legend");
  const around = control.closest("label:not([for])");
  const found = [...(around ? [around] : []), ...labels()];
  const isNamedByContent = control.matches('button, [role="button"], [role="checkbox"], [role="switch"]');
  return found.length || !isNamedByContent ? found : [control];
}

export function nameOnPage(control: Element, sources: readonly Element[]): OwnName {
  const content = sources.map(textIn).join(" ").replace(/\s+/g, " ").trim();
  const attribute = (name: string): string | null => control.getAttribute(name);
  const listed = listedBy(control);
  // WebKitGTK skips a listed `<label>` that was added to the page together with its control, so use its text.
  if (listed.length && !listed.some(({ localName }) => localName === "label")) {
    return { labelledBy: attribute("aria-labelledby"), text: attribute("aria-label") };
  }
  const ownText = listed.length ? content : attribute("aria-label") || content;
  return { text: ownText || attribute("title") || attribute("placeholder") };
}

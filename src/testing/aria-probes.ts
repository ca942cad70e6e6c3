// Reads ARIA listboxes, comboboxes and radio groups. See `PageScript` for the rules that these functions follow.
import type { Choice } from "./native-choices.ts";
import type { Tool } from "./tool.ts";

/** A listbox, combobox or radio group at one moment. */
export interface WidgetState<E> {
  control: E;
  /** It is a combobox, whose choices are there only while its popup is open. */
  hasPopup: boolean;
  /** The combobox is an `<input>`, which may have no list to open until there is text in it. */
  isInput: boolean;
  /** The input that filters the choices: the combobox itself, or one in its popup. */
  search: E | null;
  searchText: string;
  /** Where a key press would go. */
  keyTarget: E;
  disabled: boolean;
  readOnly: boolean;
  expanded: boolean;
  /** The ID of the popup that is or was last open, or `""`. */
  popupId: string;
  /** The popup is on screen, as it still is while it fades out. */
  isPopupShown: boolean;
  /** The popup is animated or has yet to be placed, so a click could hit another option. */
  isMoving: boolean;
  isLoading: boolean;
  /** Where the list is on screen, to compare with an earlier moment. */
  position: string;
  multiple: boolean;
  /** What a combobox shows as its choice. */
  text: string;
  /** The texts of the chips in front of a combobox's input, which stand for its choices. */
  chips: string[];
  choices: Choice<E>[];
}

/** The widget that has the client ID, is inside the element that has it, or posts its value through that element. */
function findControl(root: ParentNode, id: string): Element | undefined {
  const element =
    Array.from(root.querySelectorAll("[id]")).find((other) => other.getAttribute("id") === id) ??
    Array.from(root.querySelectorAll("input, select")).find((other) => other.getAttribute("name") === id);
  if (!element) return undefined;
  // In order of rank, since a combobox may have a button and a listbox beside it.
  const roles = ['[role="combobox"]', '[aria-haspopup="listbox"]', '[role="listbox"]', '[role="radiogroup"]'];
  const field = "input, select, textarea";
  if (element.matches(roles.join())) return element.matches("select") ? undefined : element;

  const places = [element];
  if (element.matches(field)) {
    const owner = element.closest('[role="combobox"], [role="radiogroup"]');
    if (owner || !element.matches('[type="hidden"], [aria-hidden="true"], [hidden]')) return owner ?? undefined;
    // Libraries put a hidden input after their widget, or right before it. A named field in between is another input's.
    for (let before = element.previousElementSibling; before; before = before.previousElementSibling) {
      const names = [before, ...Array.from(before.querySelectorAll(field))].map((part) => part.getAttribute("name"));
      if (names.some((name) => name && name !== id)) break;
      places.push(before);
    }
    if (element.nextElementSibling?.matches(roles.join())) places.push(element.nextElementSibling);
  }
  const owners = Array.from(root.querySelectorAll('[role="combobox"][aria-controls]'));
  const popupIds = owners.map((owner) => owner.getAttribute("aria-controls"));
  for (const place of places) {
    for (const role of roles) {
      const matches = place.matches(role) ? [place] : Array.from(place.querySelectorAll(role));
      const found = matches.filter((match) => !popupIds.includes(match.id));
      if (found.length > 0) return found.length === 1 ? found[0] : undefined;
    }
  }
  return undefined;
}

/** An element's text, without its icons, check marks and buttons. */
function visibleText(element: Element): string {
  const copy = element.cloneNode(true) as Element;
  copy.querySelectorAll('[aria-hidden="true"], [hidden], button, style, svg').forEach((part) => part.remove());
  return copy.textContent.replace(/[\s\u200b]+/g, " ").trim();
}

function isShown(element: Element): boolean {
  const view = element.ownerDocument.defaultView!;
  const { visibility, pointerEvents } = view.getComputedStyle(element);
  for (let part: Element | null = element; part; part = part.parentElement) {
    const { display, opacity } = view.getComputedStyle(part);
    if (display === "none" || (opacity === "0" && pointerEvents === "none")) return false;
  }
  return visibility !== "hidden";
}

function isAnimated(element: Element): boolean {
  // jsdom has neither animations nor a layout.
  if (!("getAnimations" in element.ownerDocument)) return false;
  for (let part: Element | null = element; part; part = part.parentElement) {
    const running = part.getAnimations().filter((animation) => animation.playState === "running");
    if (running.some((animation) => animation.effect?.getComputedTiming().endTime !== Infinity)) return true;
    if (getComputedStyle(part).opacity === "0") return true;
  }
  return false;
}

function readChoices(list: Element, textOf: typeof visibleText): Choice<Element>[] {
  const selector = '[role="option"], [role="radio"], input[type="radio"]:not([aria-hidden="true"])';
  // Only radio buttons have labels. See `listChoices` for why `element.labels` is not asked.
  const labels = list.matches('[role="radiogroup"]') ? Array.from(list.querySelectorAll("label")) : [];
  return Array.from(list.querySelectorAll(selector))
    .filter((element) => !list.contains(element.closest("[hidden]")))
    .map((element) => {
      const labelIds = element.getAttribute("aria-labelledby")?.match(/\S+/g) ?? [];
      const named = labelIds.flatMap((id) => element.ownerDocument.getElementById(id) ?? []);
      const label = labels.find((other) => other.control === element || other.contains(element));
      return {
        element,
        label:
          named.map(textOf).join(" ") ||
          element.getAttribute("aria-label")?.trim() ||
          (label && textOf(label)) ||
          textOf(element),
        // Radix sets `aria-selected` only while the chosen option also has the focus.
        chosen: element.matches('[aria-selected="true"], [aria-checked="true"], [data-state="checked"], :checked'),
        disabled: element.matches(':disabled, [aria-disabled="true"], [aria-disabled="true"] *'),
      };
    });
}

function readState(
  root: ParentNode,
  id: string,
  lastPopupId: string,
  find: typeof findControl,
  textOf: typeof visibleText,
  shown: typeof isShown,
  animated: typeof isAnimated,
  choicesIn: typeof readChoices,
): WidgetState<Element> | null {
  const control = find(root, id);
  if (!control) return null;
  // A popup may be in a portal, outside `root`.
  const page = control.ownerDocument;
  const textBox =
    'input:not([type="hidden"], [type="checkbox"], [type="radio"], [type="button"], [aria-hidden="true"])';
  const hasPopup = !control.matches('[role="listbox"], [role="radiogroup"]');
  const input = control.matches(textBox)
    ? (control as HTMLInputElement)
    : control.querySelector<HTMLInputElement>(textBox);
  const expanded = control.getAttribute("aria-expanded") === "true";

  const linked = [control, input]
    .flatMap((part) => [part?.getAttribute("aria-controls"), part?.getAttribute("aria-owns")])
    .flatMap((ids) => ids?.match(/\S+/g) ?? [])
    .flatMap((link) => page.getElementById(link) ?? []);
  const opened = linked.find((part) => part.matches('[role="listbox"]') || part.querySelector('[role="listbox"]'));
  const unlinked = page.activeElement?.closest('[role="listbox"]');
  const popup = !hasPopup ? null : expanded ? (opened ?? linked[0] ?? unlinked) : page.getElementById(lastPopupId);
  const list = !hasPopup ? control : expanded ? (popup?.querySelector('[role="listbox"]') ?? popup) : null;
  const search = hasPopup ? (input ?? (expanded ? popup?.querySelector<HTMLInputElement>(textBox) : null)) : null;

  const siblings = Array.from(input?.parentElement?.children ?? []);
  const chips = siblings
    .slice(0, siblings.indexOf(input!))
    .filter((part) => part.matches('[tabindex="-1"]:not(button, [role="listbox"])'))
    .map(textOf)
    .filter(Boolean);

  return {
    control,
    hasPopup,
    isInput: hasPopup && !!input,
    search: search && !search.readOnly ? search : null,
    searchText: search?.value ?? "",
    keyTarget: page.activeElement && page.activeElement !== page.body ? page.activeElement : control,
    disabled: control.matches(':disabled, [aria-disabled="true"]'),
    readOnly: control.matches('[aria-readonly="true"]'),
    expanded,
    popupId: popup?.id ?? lastPopupId,
    isPopupShown: !!popup && shown(popup),
    isMoving: expanded && !!list && animated(list),
    isLoading: [control, list].some((part) => part?.getAttribute("aria-busy") === "true"),
    position: JSON.stringify(list?.getBoundingClientRect() ?? null),
    multiple: list ? list.getAttribute("aria-multiselectable") === "true" : chips.length > 0,
    text: !hasPopup || control.hasAttribute("data-placeholder") ? "" : input ? input.value.trim() : textOf(control),
    chips,
    choices: list ? choicesIn(list, textOf) : [],
  };
}

/** Reads the widget of a client ID, or gives `null` if it has none. A closed combobox no longer names its popup. */
export async function readWidget<E>(tool: Tool<E>, id: string, lastPopupId = ""): Promise<WidgetState<E> | null> {
  const helpers = [findControl, visibleText, isShown, isAnimated, readChoices] as const;
  return (await tool.ask(readState, id, lastPopupId, ...helpers)) as WidgetState<E> | null;
}

/** Runs in the page. Takes the focus from a combobox's input. */
export function leaveInput(root: ParentNode): void {
  const { activeElement } = root.ownerDocument ?? (root as Document);
  if (activeElement?.matches('input[role="combobox"], [role="combobox"] input')) (activeElement as HTMLElement).blur();
}

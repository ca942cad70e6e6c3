// The behaviour that `Select`, `CheckboxGroup` and `RadioGroup` share. They differ only in what they render.
import { useState, type ForwardedRef, type ReactNode } from "react";
import { ConversionError, UNREADABLE } from "../core/base/converter.ts";
import { misuseError } from "../core/base/misuse.ts";
import { NONE, sameItems } from "../core/base/plain-data.ts";
import type { Hints } from "../core/base/rule.ts";
import { isRendered, type PartProps } from "../naming/props.ts";
import { offerOf, type ChoiceProps, type Offer } from "./choices.ts";
import { elementProps } from "./native.ts";
import { offerOfChildren } from "./option-children.ts";
import { postedKeys, restoreKeys } from "./option-keys.ts";
import { hasFlipped, inputsIn, isOn, isSelect, setToggle, togglesIn } from "./toggles.ts";
import type { NativeInputState, Widget } from "./types.ts";
import { useInputPlace, useInputState } from "./use-input-state.ts";

/** The key of the chosen option, or those of all the chosen ones. */
type Keys = string | readonly string[];

interface ChoiceKind<E> {
  multiple: boolean;
  ref: ForwardedRef<E>;
  isGroup?: boolean;
  /** A group's legend, if that is text. */
  legend?: string | undefined;
  /** `<option>` elements, in place of `options`. */
  children?: ReactNode;
}

interface Chooser<E extends HTMLElement> {
  input: NativeInputState<unknown, Keys, E>;
  offer: Offer;
  /** The keys of what is chosen, whether on offer or not. */
  chosen: readonly string[];
  element: ReturnType<typeof elementProps<Keys, E>>;
  separator: string;
}

const listOf = (keys: Keys): string[] => [keys].flat().filter((key) => key !== "");

const isSameSet = (a: readonly string[], b: readonly string[]): boolean => sameItems([...a].sort(), [...b].sort());

const rawFor = (keys: readonly string[], multiple: boolean): Keys => (multiple ? keys : (keys[0] ?? ""));

function keysOn(element: HTMLElement): string[] {
  return listOf(togglesIn(element).flatMap((toggle) => (isOn(toggle) ? toggle.value : [])));
}

/** A `<fieldset>` cannot take the focus, so its `focus` method is replaced by one that focuses where Tab would go. */
function passFocusOn(group: HTMLElement): void {
  const focus = (options?: FocusOptions): void => {
    const enabled = inputsIn(group).filter((toggle) => !toggle.disabled);
    (enabled.find((toggle) => toggle.type === "radio" && toggle.checked) ?? enabled[0])?.focus(options);
  };
  Object.defineProperty(group, "focus", { value: focus, configurable: true });
}

/** What is known of the element from one render to the next. */
interface Mounted {
  element?: HTMLElement;
  hasKeys?: boolean;
}

function widgetFor(offer: Offer, multiple: boolean, mounted: Mounted): Widget<unknown, Keys> {
  const { choices, keyOf, guess } = offer;
  const valueOf = (key: string): unknown => {
    const choice = choices.get(key);
    if (choice) return choice.value;
    if (guess && key !== UNREADABLE) return guess(key);
    throw new ConversionError({ code: "choice" });
  };
  // Only the DOM knows the options that components render. On a server, the schema has to judge them.
  const isOffered = (key: string): boolean =>
    choices.has(key) ||
    (!!guess && (!mounted.element || togglesIn(mounted.element).some((toggle) => toggle.value === key)));
  const isLocked = (key: string): boolean => !!choices.get(key)?.disabled;

  return {
    blank: rawFor(NONE, multiple),
    converter: {
      parse: (keys) => (typeof keys === "string" ? valueOf(keys) : keys.map(valueOf)),
      format: (value) => (multiple ? (value instanceof Set ? [...value] : [value].flat()).map(keyOf) : keyOf(value)),
    },
    offers: (_, raw) => listOf(raw).every(isOffered),
    read(element, raw) {
      // The first read is in the commit that mounts the element, before anything has compared its keys.
      if (isSelect(element) && !mounted.hasKeys) restoreKeys(element, offer, listOf(raw));
      mounted.hasKeys = true;
      const toggles = togglesIn(element);
      if (!toggles.some(hasFlipped)) return undefined;
      // A user cannot uncheck a radio button. The browser does so when two rows share a name for a moment as they move.
      if (!multiple && !toggles.some(isOn)) return undefined;
      const keys = keysOn(element);
      const shown = listOf(raw).filter((key) => toggles.some((toggle) => toggle.value === key));
      return isSameSet(keys, shown) ? undefined : rawFor(keys, multiple);
    },
    write(element, raw) {
      if (!isSelect(element) && mounted.element !== element) passFocusOn(element);
      mounted.element = element;
      const keys = new Set([raw].flat());
      for (const toggle of togglesIn(element))
        setToggle(toggle, isSelect(element) ? isOn(toggle) : keys.has(toggle.value));
    },
    decode(posted, raw) {
      const before = listOf(raw);
      const sent = postedKeys(listOf(posted.filter((entry) => typeof entry === "string")), offer, before);
      // A browser posts no disabled option, chosen or not.
      const locked = multiple || !posted.length ? before.filter(isLocked) : NONE;
      const allowed = sent.map((key) => (isLocked(key) && !before.includes(key) ? UNREADABLE : key));
      const keys = [...new Set([...locked, ...allowed])];
      return isSameSet(keys, before) ? raw : rawFor(keys, multiple);
    },
  };
}

function offerFor(
  props: ChoiceProps<unknown> & PartProps,
  children: ReactNode,
  hints: Hints | undefined,
  clientId: string,
): Offer {
  if (!isRendered(props)) return offerOf({ options: NONE }, hints, clientId);
  if (children === undefined) return offerOf(props, hints, clientId);
  if (!props.options) return offerOfChildren(children, hints, clientId);
  throw misuseError("optionsAndChildren", clientId);
}

export function useChoice<E extends HTMLElement>(props: ChoiceProps<unknown>, kind: ChoiceKind<E>): Chooser<E> {
  const { options, optionValue, optionLabel, optionGroup, optionDisabled, ...rest } = props;
  const { multiple, children, ...widget } = kind;
  const [mounted] = useState({});
  const placed = useInputPlace(rest);
  const offer = offerFor(props, children, multiple ? placed.itemHints : placed.hints, placed.clientId);
  const input = useInputState<unknown, Keys, E>(placed, rest, { ...widgetFor(offer, multiple, mounted), ...widget });
  const element = elementProps(rest, input, (target) => rawFor(keysOn(target), multiple));
  return { input, offer, chosen: listOf(input.raw), element, separator: placed.settings.separator };
}

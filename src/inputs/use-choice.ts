// The behaviour that `Select`, `CheckboxGroup` and `RadioGroup` share. They differ only in what they draw.
import { useRef, type ForwardedRef, type ReactNode } from "react";
import { UNREADABLE } from "../converters/machine.ts";
import { ConversionError } from "../core/converter.ts";
import { misuseError } from "../core/misuse.ts";
import { NONE, sameItems } from "../core/values.ts";
import { isRendered } from "../naming/props.ts";
import { offerOf, type ChoiceProps, type Offer } from "./choices.ts";
import { elementProps } from "./native.ts";
import { offerOfChildren } from "./option-children.ts";
import { hasFlipped, isOn, setTick, ticksIn } from "./ticks.ts";
import type { InputOptions, NativeInputState, Widget } from "./types.ts";
import { useNativeInput } from "./use-input.ts";

/** The key of the chosen option, or those of all the chosen ones. */
type Keys = string | readonly string[];

interface Kind<E> {
  multiple: boolean;
  ref: ForwardedRef<E>;
  isGroup?: boolean;
  /** `<option>` elements, in place of `options`. */
  children?: ReactNode;
}

interface Chooser<E extends HTMLElement> {
  input: NativeInputState<unknown, Keys, E>;
  offer: Offer;
  /** The keys of what is chosen, whether on offer or not. */
  chosen: readonly string[];
  element: ReturnType<typeof elementProps<Keys, E>>;
}

const listOf = (keys: Keys): string[] => [keys].flat().filter((key) => key !== "");

const isSameSet = (a: readonly string[], b: readonly string[]): boolean => sameItems([...a].sort(), [...b].sort());

const rawFor = (keys: readonly string[], multiple: boolean): Keys => (multiple ? keys : (keys[0] ?? ""));

function keysOn(element: HTMLElement): string[] {
  return listOf(ticksIn(element).flatMap((tick) => (isOn(tick) ? tick.value : [])));
}

/** A `<fieldset>` cannot take the focus, so it passes that on: to where Tab would go. */
function passFocusOn(group: HTMLElement): void {
  const focus = (options?: FocusOptions): void => {
    const enabled = (ticksIn(group) as HTMLInputElement[]).filter((tick) => !tick.disabled);
    (enabled.find((tick) => tick.type === "radio" && tick.checked) ?? enabled[0])?.focus(options);
  };
  Object.defineProperty(group, "focus", { value: focus, configurable: true });
}

function widgetFor(offer: Offer, multiple: boolean, seen: { current?: HTMLElement }): Widget<unknown, Keys> {
  const { choices, keyOf, guess } = offer;
  const valueOf = (key: string): unknown => {
    if (choices.has(key)) return choices.get(key)!.value;
    if (guess && key !== UNREADABLE) return guess(key);
    throw new ConversionError({ code: "choice" });
  };
  // Only the DOM knows the options that components render. On a server, the schema has to judge them.
  const isOffered = (key: string): boolean =>
    choices.has(key) || (!!guess && (!seen.current || ticksIn(seen.current).some((tick) => tick.value === key)));
  const isLocked = (key: string): boolean => !!choices.get(key)?.disabled;

  return {
    blank: rawFor(NONE, multiple),
    converter: {
      parse: (keys) => (typeof keys === "string" ? valueOf(keys) : keys.map(valueOf)),
      format: (value) => (multiple ? [value].flat().map(keyOf) : keyOf(value)),
    },
    offers: (_, raw) => listOf(raw).every(isOffered),
    read(element, raw) {
      const ticks = ticksIn(element);
      if (!ticks.some(hasFlipped)) return undefined;
      // Nobody can uncheck a radio button, but the browser does so while moving rows share a name.
      if (!multiple && !ticks.some(isOn)) return undefined;
      const keys = keysOn(element);
      const shown = listOf(raw).filter((key) => ticks.some((tick) => tick.value === key));
      return isSameSet(keys, shown) ? undefined : rawFor(keys, multiple);
    },
    write(element, raw) {
      const isSelect = element.localName === "select";
      if (!isSelect && seen.current !== element) passFocusOn(element);
      seen.current = element;
      const keys = new Set([raw].flat());
      for (const tick of ticksIn(element)) setTick(tick, isSelect ? isOn(tick) : keys.has(tick.value));
    },
    decode(posted, raw) {
      const before = listOf(raw);
      const sent = listOf(posted.filter((entry) => typeof entry === "string"));
      // A browser posts no disabled option, chosen or not.
      const locked = multiple || !posted.length ? before.filter(isLocked) : NONE;
      const allowed = sent.map((key) => (isLocked(key) && !before.includes(key) ? UNREADABLE : key));
      const keys = [...new Set([...locked, ...allowed])];
      return isSameSet(keys, before) ? raw : rawFor(keys, multiple);
    },
  };
}

export function useChoice<E extends HTMLElement>(props: ChoiceProps<unknown>, kind: Kind<E>): Chooser<E> {
  const { options, optionValue, optionLabel, optionGroup, optionDisabled, ...rest } = props;
  const { multiple, ref, isGroup, children } = kind;
  const seen = useRef<HTMLElement>(undefined);
  let offer!: Offer;
  const input = useNativeInput<unknown, Keys, E>(
    rest as InputOptions<unknown, Keys>,
    (hints, { itemHints, clientId }) => {
      const one = multiple ? itemHints : hints;
      if (!isRendered(rest)) offer = offerOf({ options: NONE }, one, clientId);
      else if (children === undefined) offer = offerOf(props, one, clientId);
      else if (!options) offer = offerOfChildren(children, one, clientId);
      else throw misuseError(`"${clientId}" has both options and children. Keep one, and use placeholder for a blank.`);
      return { ...widgetFor(offer, multiple, seen), isGroup, ref };
    },
  );
  const element = elementProps(rest, input, (target) => rawFor(keysOn(target), multiple));
  return { input, offer, chosen: listOf(input.raw), element };
}

import type { AriaAttributes, ForwardedRef } from "react";
import { converterFor } from "../converters/defaults.ts";
import { createCell } from "../core/cell.ts";
import type { Converter } from "../core/converter.ts";
import { attachable, editOf, rawOf } from "../core/field.ts";
import { linkId } from "../core/links.ts";
import { clientIdOf, closestOfKind } from "../core/node.ts";
import { hasError } from "../core/notes.ts";
import type { MessageData, Validate, ValueChange } from "../core/public.ts";
import { blur, change } from "../core/recheck.ts";
import { hintsAt } from "../core/rule-at.ts";
import type { Hints } from "../core/rule.ts";
import { createStore } from "../core/store.ts";
import type { Element, Field, Node, Props } from "../core/types.ts";
import { equal, isEmpty, NONE } from "../core/values.ts";
import { kept, slotOf } from "../core/view-state.ts";
import { messagesOf } from "../core/wording.ts";
import { isRendered, type PartProps } from "../naming/props.ts";
import { useElementRef } from "../naming/refs.ts";
import { useAttachment, usePlace } from "../naming/use-node.ts";
import { adapt } from "../schema/adapt.ts";
import { asConverter } from "../schema/codec.ts";
import type { Codec } from "../schema/types.ts";

/** The props that every input takes. `T` is its value, and `Raw` what its widget holds. */
export interface InputOptions<T = unknown, Raw = string> extends PartProps {
  /** The dotted path of its value. With only an `id` it is unbound: validated, but not part of the values. */
  name?: string;
  /** An unbound input's first value. */
  defaultValue?: T;
  /** What default messages call it. Defaults to its `Label`'s text, else to its name in words. */
  label?: string;
  /** Defaults to one that suits the schema's type. */
  converter?: Converter<T, Raw> | Codec<T>;
  /** Blank, or only spaces, fails. */
  required?: boolean;
  /** All of these run, in order, unless the input is blank. */
  validate?: Validate<T>;
  /** While the user types, waits this many milliseconds before running validators and the schema. */
  debounce?: number;
  /** It is checked before the others, and if it fails they are not checked at all. */
  immediate?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
  /** Called during a run, if the input is valid and differs from its committed value. */
  onValueChange?: (change: ValueChange<T>) => void;
  requiredMessage?: string;
  converterMessage?: string;
  validatorMessage?: string;
  /** Merged with the ids of its messages. */
  "aria-describedby"?: string;
}

/** What `useInput` needs to know of a widget. The defaults describe a text box. */
export interface Widget<T = unknown, Raw = string, E = HTMLElement> {
  /** What it holds when it is empty. Defaults to `""`. */
  blank?: Raw;
  /** An `<input>`'s type, which decides on the default converter. */
  type?: string;
  /** Used unless the input is given one. `null` says that what the widget holds is the value itself. */
  converter?: Converter<T, Raw> | null;
  /** Whether a value is on offer. One that is not gets a message. */
  offers?(value: T): boolean;
  /** What it would hold, given what a browser posted under its name. Defaults to the first entry. */
  decode?(posted: readonly (string | File)[]): Raw;
  /** What its element holds if that is not `raw`, as after autofill without an event. Else `undefined`. */
  read?(element: E, raw: Raw): Raw | undefined;
  /** `<label for>` cannot name it, so it needs `aria-labelledby`. */
  isGroup?: boolean;
  /** Also gets the element. */
  ref?: ForwardedRef<E>;
}

/** The attributes of an input's focusable element. */
export interface InputAttributes extends AriaAttributes {
  id: string;
  name: string;
  disabled?: boolean;
  "data-invalid"?: "";
  "data-dirty"?: "";
  "data-touched"?: "";
  "data-validating"?: "";
}

/** What `useInput` returns. */
export interface InputState<T = unknown, Raw = string, E = HTMLElement> {
  readonly clientId: string;
  readonly rendered: boolean;
  /** What the widget should hold: what was entered, else the formatted value. */
  readonly raw: Raw;
  /** The draft value. */
  readonly value: T | undefined;
  readonly messages: readonly MessageData[];
  readonly invalid: boolean;
  /** By its props or by the schema. */
  readonly required: boolean;
  readonly dirty: boolean;
  readonly touched: boolean;
  readonly validating: boolean;
  /** `id`, `name`, `disabled`, and the ARIA and data attributes. */
  readonly attributes: InputAttributes;
  /** Give it the focusable element, or anything with a `focus` method. */
  readonly ref: (element: E | null) => void;
  onChange(raw: Raw): void;
  onBlur(): void;
}

/** An unbound input's value is view state. Outside a form, it also has a store to itself. */
function setUp(node: Node): void {
  if (node.bound) return;
  const slot = node.scope!.implicit ? new Map() : slotOf(node.scope!);
  node.store ??= kept(slot, `store ${node.id}`, () => createStore(undefined, adapt));
  node.bound = true;
  node.cell = kept(slot, `input ${node.id}`, () => {
    const { defaultValue } = node.props as InputOptions;
    const cell = createCell(undefined, node.id, defaultValue, defaultValue);
    cell.anchor = closestOfKind(node, "row")?.data;
    return cell;
  });
}

/** The ids of the messages that are showing for an input. */
function describedBy(node: Node, own: string | undefined): string | undefined {
  if (!node.links?.some((link) => link.notes.length)) return own;
  const ids = node.links.filter((link) => link.notes.length).map((link) => linkId(link, clientIdOf(link.targets![0]!)));
  return [...new Set([...(own?.split(/\s+/) ?? []), ...ids])].join(" ");
}

function labelledBy(node: Node): string | undefined {
  const label = node.links?.find((link) => link.kind === "label");
  return label && linkId(label, clientIdOf(label.targets![0]!));
}

const flag = (isSet: boolean): "" | undefined => (isSet ? "" : undefined);

/** Makes any widget an input of the kit. `widget` may be a function of what the schema says of the value. */
export function useInput<T = unknown, Raw = string, E extends Element = HTMLElement>(
  options: InputOptions<T, Raw>,
  widget: Widget<T, Raw, E> | ((hints: Hints | undefined) => Widget<T, Raw, E>) = {},
): InputState<T, Raw, E> {
  const props = options as Props;
  const { node, clientId, settings } = usePlace("input", props, setUp);
  const cell = node.cell!;
  const rendered = isRendered(options);
  const hints = hintsAt(node.store!, cell);
  const {
    blank = "",
    type,
    converter: usual,
    offers,
    decode,
    read,
    isGroup,
    ref,
  } = typeof widget === "function" ? widget(hints) : widget;

  const given = attachable(node, "converter", props) as Converter<unknown> | undefined;
  const suited = usual === undefined ? hints && converterFor(hints, type) : (usual ?? undefined);
  const converter = (given ? asConverter(given) : suited) as Field["converter"];
  const raw = rendered ? rawOf(node, { converter, blank }, settings.locale) : blank;

  useAttachment(node, props, () => {
    node.field = { blank, converter, raw, offers, decode, read };
    if (isGroup) node.wantsLabel = true;
    if (node.attached) node.store!.place(node);
  });

  const edit = editOf(node);
  const invalid = hasError(node);
  const required = !!(attachable(node, "required", props) || hints?.required);
  const dirty = !!edit?.fault || !(equal(cell.value, cell.initial) || (isEmpty(cell.value) && isEmpty(cell.initial)));
  const validating = !!(edit?.converting ?? node.check?.cancel);
  return {
    clientId,
    rendered,
    raw: raw as Raw,
    value: cell.value as T | undefined,
    messages: node.notes.length ? messagesOf(node) : NONE,
    invalid,
    required,
    dirty,
    touched: !!cell.touched,
    validating,
    attributes: {
      id: clientId,
      name: clientId,
      disabled: options.disabled,
      "aria-invalid": invalid || undefined,
      "aria-required": required || undefined,
      "aria-describedby": describedBy(node, options["aria-describedby"]),
      ...(isGroup && { "aria-labelledby": labelledBy(node) }),
      "data-invalid": flag(invalid),
      "data-dirty": flag(dirty),
      "data-touched": flag(!!cell.touched),
      "data-validating": flag(validating),
    },
    ref: useElementRef(node, ref),
    onChange: (next) => change(node, next),
    onBlur: () => blur(node),
  };
}

import { converterFor, guardFor } from "../converters/defaults.ts";
import { createCell, shapeOf } from "../core/cell.ts";
import type { Converter } from "../core/converter.ts";
import { attachable, editOf, rawOf } from "../core/field.ts";
import { linkId } from "../core/links.ts";
import { clientIdOf, closestOfKind, notify } from "../core/node.ts";
import { hasError, hasNotes } from "../core/notes.ts";
import { blur, change } from "../core/recheck.ts";
import { hintsAt } from "../core/rule-at.ts";
import type { Hints } from "../core/rule.ts";
import { createStore } from "../core/store.ts";
import type { Element, Field, Node, Props } from "../core/types.ts";
import { equal, isEmpty, NONE } from "../core/values.ts";
import { kept, slotOf } from "../core/view-state.ts";
import { messagesOf } from "../core/wording.ts";
import { isNamedByPosition } from "../form/history.ts";
import { isRendered } from "../naming/props.ts";
import { useElementRef } from "../naming/refs.ts";
import { useAttachment, usePlace } from "../naming/use-node.ts";
import { adapt } from "../schema/adapt.ts";
import { asConverter } from "../schema/codec.ts";
import type { InputOptions, InputState, NativeInputState, Widget, WidgetContext } from "./types.ts";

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

const isLabel = (link: Node): boolean => link.kind === "label";

/** The caller's ids, followed by those of an input's messages or labels. */
function withLinks(own: string | undefined, { links }: Node, matches: (link: Node) => boolean): string | undefined {
  if (!links?.some(matches)) return own;
  const ids = links.filter(matches).map((link) => linkId(link, clientIdOf(link.targets![0]!)));
  return [...new Set([...(own?.match(/\S+/g) ?? []), ...ids])].join(" ");
}

function decodeLike(blank: unknown, posted: readonly (string | File)[], raw: unknown): unknown {
  const texts = posted.filter((entry) => typeof entry === "string");
  if (blank === false) return texts.length > 0;
  return Array.isArray(blank) ? texts : isEmpty(blank) ? (texts[0] ?? blank) : raw;
}

/** What was put into the element without an event. */
function unseen({ element, field }: Node): unknown {
  return element ? field?.read?.(element as never, field.raw as never) : undefined;
}

function enter(node: Node, raw: unknown): void {
  // Noting what the element holds keeps an edit that code undoes at once from coming back as unseen.
  node.field = { ...node.field!, raw };
  change(node, raw);
}

function takeIn(node: Node): void {
  const raw = node.active ? unseen(node) : undefined;
  if (raw !== undefined) enter(node, raw);
}

const flag = (isSet: boolean): "" | undefined => (isSet ? "" : undefined);

/** Makes any widget an input of the kit. `widget` may be a function of what the schema says of the value. */
export function useInput<T = unknown, Raw = string, E extends Element = HTMLElement>(
  options: InputOptions<T, Raw>,
  widget: Widget<T, Raw, E> | ((hints: Hints | undefined, more: WidgetContext) => Widget<T, Raw, E>) = {},
): InputState<T, Raw, E> {
  return useNativeInput(options, widget);
}

/** `useInput`, with what the kit's own elements need besides. */
export function useNativeInput<T, Raw, E extends Element>(
  options: InputOptions<T, Raw> & { autoComplete?: string | undefined },
  widget: Widget<T, Raw, E> | ((hints: Hints | undefined, more: WidgetContext) => Widget<T, Raw, E>),
): NativeInputState<T, Raw, E> {
  const props = options as Props;
  const { node, clientId, settings } = usePlace("input", props, setUp);
  const store = node.store!;
  const cell = node.cell!;
  const rendered = isRendered(options);
  const upcoming = rendered && !node.attached ? store.upcoming : undefined;
  const hints = hintsAt(store, cell, upcoming);
  const given =
    typeof widget === "function"
      ? widget(hints, {
          clientId,
          itemHints: hints?.type === "array" ? shapeOf(store, cell, upcoming)?.child(0)?.hints : undefined,
        })
      : widget;
  const { blank = "", type, converter: usual, offers, decode, read, write, isGroup, ref } = given;

  const own = attachable(node, "converter", props) as Converter<unknown> | undefined;
  const suited = usual === undefined ? (converterFor(hints, type) ?? guardFor(type)) : (usual ?? undefined);
  const converter = (own ? asConverter(own) : suited) as Field["converter"];
  const raw = (rendered ? rawOf(node, { converter, blank }, settings.locale) : blank) as Raw;
  const isUnchanged = (): boolean => !node.field || equal(node.field.raw, raw);
  // React would overwrite it with `raw` before any effect could save it.
  const found = node.active && isUnchanged() ? unseen(node) : undefined;

  // Without JavaScript nothing turns it off as the page is left, so an input gets its own value only once it is mounted.
  const isGuarded = !(options.autoComplete && node.attached) && isNamedByPosition(node);
  const autoComplete = isGuarded ? "off" : options.autoComplete;

  useAttachment(node, props, () => {
    const mayHoldMore = isUnchanged();
    node.field = {
      blank,
      converter,
      raw,
      read,
      offers: offers && ((value) => offers(value as T, rawOf(node, node.field!, settings.locale) as Raw)),
      decode: (posted) => (decode ? decode(posted, raw) : decodeLike(blank, posted, raw)),
    };
    if (isGroup) node.wantsLabel = true;
    if (node.attached) store.place(node);
    // It renders again if that was for the schema of a transition that may still be waiting, or without its own autoComplete.
    else if (upcoming || (rendered && autoComplete !== (options.autoComplete ?? autoComplete))) notify(node);
    // At hydration, the form around it has yet to mount.
    if (mayHoldMore && unseen(node) !== undefined) queueMicrotask(() => takeIn(node));
    else if (node.element) write?.(node.element as E, raw);
  });

  const edit = editOf(node);
  const invalid = hasError(node);
  const required = !!(attachable(node, "required", props) || hints?.required);
  const dirty = !!edit?.fault || !(equal(cell.value, cell.initial) || (isEmpty(cell.value) && isEmpty(cell.initial)));
  const validating = !!(edit?.converting ?? node.check?.cancel);
  const labelledBy = options["aria-labelledby"];
  return {
    clientId,
    rendered,
    raw: found === undefined ? raw : (found as Raw),
    value: cell.value as T | undefined,
    messages: node.notes.length ? messagesOf(node) : NONE,
    invalid,
    required,
    dirty,
    touched: !!cell.touched,
    validating,
    autoComplete,
    attributes: {
      id: clientId,
      name: clientId,
      disabled: options.disabled || node.store!.disabled,
      "aria-invalid": invalid || options["aria-invalid"],
      "aria-required": required || options["aria-required"],
      "aria-describedby": withLinks(options["aria-describedby"], node, hasNotes),
      "aria-labelledby": isGroup ? withLinks(labelledBy, node, isLabel) : labelledBy,
      "data-invalid": flag(invalid),
      "data-dirty": flag(dirty),
      "data-touched": flag(!!cell.touched),
      "data-validating": flag(validating),
    },
    ref: useElementRef(node, ref),
    onChange: (next) => enter(node, next),
    onBlur() {
      takeIn(node);
      blur(node);
    },
  };
}

// The hooks behind every input. They connect a widget, or a native element, to an input node and its cell.
import { useContext, useRef } from "react";
import { relayFor } from "../composite/label-anchors.tsx";
import type { Element } from "../core/base/focusable.ts";
import { equal, NONE } from "../core/base/plain-data.ts";
import type { Hints, Rule } from "../core/base/rule.ts";
import { handleBlur, handleChange } from "../core/lifecycle/revalidate.ts";
import { createStore } from "../core/lifecycle/store.ts";
import { messagesOf } from "../core/messages/format.ts";
import { hasError, hasMessages } from "../core/messages/messages.ts";
import { noteRendered } from "../core/search/first-render.ts";
import { linkId } from "../core/search/links.ts";
import { createInput, TEXT_FIELD } from "../core/tree/create.ts";
import { addToFirstRender, closestOfKind, notify, scopeInside } from "../core/tree/node.ts";
import { getOrCreate, isImplicitRoot, viewStateOf } from "../core/tree/view-state.ts";
import type { Field, InputNode, InputNodeProps, Placement, ViewNode, ViewState } from "../core/types.ts";
import { createPrivateCell } from "../core/values/cell.ts";
import { isInputDirty } from "../core/values/dirty.ts";
import { markSecret } from "../core/values/edit-state.ts";
import { attachable, editOf, showPreset } from "../core/values/edits.ts";
import { renderedRuleAt, shapeOf } from "../core/values/schema-at.ts";
import { holdsSecret } from "../core/values/secret.ts";
import { isNamedByPosition, mayHoldOtherRow } from "../form/history.ts";
import { useUnboundWarning } from "../model/use-unbound-warning.ts";
import { nameAfterCommit } from "../naming/name-after-commit.ts";
import { isRendered, type PartProps } from "../naming/props.ts";
import { useElementRef } from "../naming/refs.ts";
import { RowLabelContext } from "../naming/row-label.ts";
import { useMountedNode, usePlace, type Placed } from "../naming/use-node.ts";
import { adapt } from "../schema/adapt.ts";
import { createField } from "./field.ts";
import { warnOfEncoding } from "./file.ts";
import { nameOfInput } from "./row-name.ts";
import type { InputOptions, KnownWidget, NativeInputState, Widget, WidgetContext } from "./types.ts";

declare const process: { env: { NODE_ENV?: string } };

/** An input without a `name` keeps its value in the view state. Outside a form, it also has a store to itself. */
function createInputNode(placement: Placement, props: InputNodeProps & { defaultValue?: unknown }): InputNode {
  const { id, parent, boundCell } = placement;
  if (parent.store && boundCell) return createInput(placement, props, parent.store, boundCell);
  const scope = scopeInside(parent);
  const state: ViewState = isImplicitRoot(scope) ? new Map() : viewStateOf(scope);
  const store = parent.store ?? getOrCreate(state, `store ${id}`, () => createStore(undefined, adapt));
  const cell = getOrCreate(state, `input ${id}`, () => createPrivateCell(parent, id, props.defaultValue));
  return createInput(placement, props, store, cell);
}

const isLabel = (link: ViewNode): boolean => link.kind === "label";

/** The ids that the caller gave, followed by those of the input's links that match. */
function withLinkIds(
  own: string | undefined,
  { links }: InputNode,
  matches: (link: ViewNode) => boolean,
): string | undefined {
  if (!links?.some(matches)) return own;
  const ids = links.filter(matches).map((link) => linkId(link));
  return [...new Set([...(own?.match(/\S+/g) ?? []), ...ids])].join(" ");
}

/** Content that got into the element without an event, as it may with autofill. Else `undefined`. */
function unseenContent({ element, field }: InputNode): unknown {
  return element ? field.read?.(element, field.raw) : undefined;
}

function enter(node: InputNode, raw: unknown): void {
  // Record what the element holds now. Otherwise, if code undid this edit at once, it would come back as unseen content.
  node.field = { ...node.field, raw };
  handleChange(node, raw);
}

function enterUnseenContent(node: InputNode): void {
  const raw = node.active ? unseenContent(node) : undefined;
  if (raw !== undefined) enter(node, raw);
}

/** Whether a render leaves the raw content as it was in the last commit. */
function keepsContent({ field }: InputNode, raw: unknown): boolean {
  return field === TEXT_FIELD || equal(field.raw, raw);
}

function commitField(node: InputNode, field: Field, type: string | undefined, wantsLabel: boolean): void {
  node.field = field;
  if (holdsSecret(node, type)) markSecret(node.cell);
  if (wantsLabel) node.wantsLabel = true;
  if (process.env.NODE_ENV !== "production" && field.holdsFiles) warnOfEncoding(node);
}

const flag = (isSet: boolean): "" | undefined => (isSet ? "" : undefined);

/** An input's node, and what the schema says of its value. */
interface PlacedInput extends Omit<Placed<InputNode>, "prefix">, WidgetContext {
  readonly rule: Rule | undefined;
  readonly hints: Hints | undefined;
  /** The hints come from a schema that React has not committed yet. */
  readonly isUpcoming: boolean;
}

/** The first half of `useInput`, for an input whose widget depends on the schema. `useInputState` is the second. */
export function useInputPlace(options: InputNodeProps & PartProps): PlacedInput {
  const { node, clientId, settings } = usePlace("input", options, createInputNode);
  const { store, cell } = node;
  // eslint-disable-next-line react-hooks/rules-of-hooks -- neither condition can change while the input is mounted
  if (process.env.NODE_ENV !== "production" && !closestOfKind(node, "form")) useUnboundWarning(node, options);
  const upcoming = isRendered(options) && !node.attached ? store.upcoming : undefined;
  const rule = renderedRuleAt(store, cell, upcoming);
  const hints = rule?.hints;
  const itemHints = hints?.type === "array" ? shapeOf(store, cell, upcoming)?.child(0)?.hints : undefined;
  return { node, clientId, settings, rule, hints, itemHints, isUpcoming: !!upcoming };
}

type NativeInputOptions<T, Raw> = InputOptions<T, Raw> & {
  autoComplete?: string | undefined;
  "aria-label"?: string | undefined;
};

/** `useInput` for the kit's own elements, which also need to be told their `autoComplete`. */
export function useNativeInput<T, Raw, E extends Element>(
  options: NativeInputOptions<T, Raw>,
  widget: Widget<T, Raw, E>,
): NativeInputState<T, Raw, E> {
  return useInputState(useInputPlace(options), options, widget);
}

export function useInputState<T, Raw, E extends Element>(
  { node, clientId, settings, rule, hints, isUpcoming }: PlacedInput,
  options: NativeInputOptions<T, Raw>,
  widget: KnownWidget<T, Raw, E>,
): NativeInputState<T, Raw, E> {
  const { store, cell } = node;
  const rendered = isRendered(options);
  const field = createField(node, options, widget, rule, settings.locale);
  if (rendered) addToFirstRender(node, field);
  // The core handles values, raw content and elements of any type. Those of this input are the ones that its widget names.
  const raw = field.raw as Raw;
  // Render unseen content, or React would overwrite it with `raw` before any effect could save it.
  const unseen = node.active && keepsContent(node, raw) ? (unseenContent(node) as Raw | undefined) : undefined;

  // See form/history.ts. That needs JavaScript, so the server's HTML has "off" even if the app gives another value.
  const isAutoCompleteOff = !(options.autoComplete && node.attached) && isNamedByPosition(node);
  const autoComplete = isAutoCompleteOff ? "off" : options.autoComplete;

  if (rendered && !node.attached) noteRendered(node);
  const relay = rendered && !widget.isCustom ? relayFor(node) : undefined;

  const ownLabelledBy =
    options["aria-labelledby"] ?? (options["aria-label"] || widget.isGroup ? undefined : relay?.labelledBy);
  const labelledBy = widget.isGroup ? withLinkIds(ownLabelledBy, node, isLabel) : ownLabelledBy;
  const labelOfRow = useContext(RowLabelContext);
  const rowLabel = widget.type === "hidden" ? "" : labelOfRow;
  // A widget may give ARIA props to a wrapper, so its own element gets the row's label after the commit.
  const rowName =
    rowLabel && !widget.isCustom
      ? nameOfInput(node, clientId, { labelledBy, text: options["aria-label"] || widget.legend }, rowLabel)
      : undefined;

  const committedNode = useRef(node);
  useMountedNode(node, options, () => {
    // An input that is bound to another value keeps its element, whose content was entered for the old value.
    const mayHaveUnseenContent = committedNode.current === node && keepsContent(node, raw);
    committedNode.current = node;
    commitField(node, field, widget.type, !!(widget.isGroup || rowLabel));
    nameAfterCommit(node, rowLabel, rowName);
    if (!node.attached && node.element && mayHoldOtherRow(node)) field.discardUnseen?.(node);
    const lacksOwnAutoComplete = rendered && autoComplete !== (options.autoComplete ?? autoComplete);
    if (node.attached) store.trackNode(node);
    // This first render may have used the schema of a transition that is still waiting, so render again.
    else if (isUpcoming || lacksOwnAutoComplete || relay || rowName?.["aria-labelledby"]) notify(node);
    // Wait for a microtask, because at hydration the form around the input has yet to mount.
    if (mayHaveUnseenContent && unseenContent(node) !== undefined) queueMicrotask(() => enterUnseenContent(node));
    else if (node.element) widget.write?.(node.element as E, raw);
  });

  const edit = editOf(node);
  const invalid = hasError(node);
  const required = !!(attachable(node, "required", options) || hints?.required);
  const dirty = isInputDirty(node);
  const validating = !!(edit?.converting ?? node.check?.cancel);
  return {
    clientId,
    rendered,
    raw: unseen === undefined ? raw : unseen,
    value: cell.value as T | undefined,
    messages: node.messages.length ? messagesOf(node) : NONE,
    invalid,
    required,
    dirty,
    touched: !!cell.touched,
    validating,
    autoComplete,
    relay: relay?.element,
    attributes: {
      id: clientId,
      name: clientId,
      disabled: options.disabled || store.options.disabled,
      "aria-invalid": invalid || options["aria-invalid"],
      "aria-required": required || options["aria-required"],
      "aria-describedby": withLinkIds(options["aria-describedby"], node, hasMessages),
      "aria-labelledby": labelledBy,
      ...rowName,
      "data-invalid": flag(invalid),
      "data-dirty": flag(dirty),
      "data-touched": flag(!!cell.touched),
      "data-validating": flag(validating),
      // Only these two states are styled, and an attribute on each of thousands of inputs has its cost.
      "data-facetry": invalid || validating ? "input" : undefined,
    },
    ref: useElementRef(node, widget.ref),
    onChange: (next) => enter(node, next),
    onBlur() {
      enterUnseenContent(node);
      handleBlur(node);
      showPreset(node);
    },
  };
}

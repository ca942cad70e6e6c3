// From what the user enters to the draft, and back. An input has three layers: its raw content, such as text; the draft
// value that this converts to; and the committed value, which is the last one that passed validation.
import { ConversionError, UNREADABLE } from "../base/converter.ts";
import { after, attempt, isPromise, type Maybe } from "../base/maybe.ts";
import { equal, holdsOnly, isEmpty, isInstance, NONE } from "../base/plain-data.ts";
import type { ErrorInfo } from "../base/texts.ts";
import { crashed } from "../messages/report.ts";
import { invalidateCell } from "../results/cache.ts";
import { clientIdOf, isInput, settingsOf } from "../tree/node.ts";
import type {
  AttachableProps,
  AttachNode,
  Cell,
  Edit,
  Field,
  InputNode,
  Store,
  TargetingNode,
  ViewNode,
} from "../types.ts";
import { emptyValue, fitToSchema, isBlank, usesPreset, type Format } from "./blanks.ts";
import { isRemoved, notifyCell } from "./cell.ts";
import { propagateDown, writeDraft } from "./draft.ts";
import { keepingEdits, stopWithholding } from "./edit-state.ts";
import { ruleAt, shapeOf } from "./schema-at.ts";

/** The props of the `Attach` components that point at a component. */
export function attachmentsOf({ links }: ViewNode): readonly AttachableProps[] {
  const isAttach = (link: TargetingNode): link is AttachNode => link.kind === "attach";
  return links?.some(isAttach) ? links.filter(isAttach).map((link) => link.props) : NONE;
}

/** One of an input's props, or the value that an `Attach` gives it in its place. */
export function attachable<Name extends keyof AttachableProps>(
  node: InputNode,
  name: Name,
  props: AttachableProps = node.props,
): AttachableProps[Name] {
  const attachments = attachmentsOf(node);
  if (!attachments.length) return props[name];
  return attachments.findLast((attached) => attached[name] !== undefined)?.[name] ?? props[name];
}

/** The edit of an input's cell, if it was entered into this input and not into another one on the same value. */
export function editOf(node: InputNode): Edit | undefined {
  const { edit } = node.cell;
  if (edit?.by !== node.id || edit.others?.includes(node)) return undefined;
  return edit.postedAs === undefined || edit.postedAs === clientIdOf(node) ? edit : undefined;
}

/** The value that an input stands for: its withheld edit if it has one, else the draft. */
export function enteredValueOf({ store, cell }: InputNode): unknown {
  return (store.withheld.get(cell) ?? cell).value;
}

/** A value as raw content. */
export function formatted(value: unknown, { converter, blank }: Format, locale: string): unknown {
  if (value == null || value === "") return blank;
  if (converter) return converter.format(value, { locale });
  if (value instanceof Set && Array.isArray(blank)) return [...value];
  return blank === "" ? String(value) : value;
}

/** What an input without an edit shows for a value: that value, or else the schema's default. */
export function uneditedRaw(value: unknown, format: Format, locale: string): unknown {
  return formatted(usesPreset(value, format, false) ? format.preset?.value : value, format, locale);
}

/** Whether an input that was cleared to this value stands for the schema's default. `required` refuses it instead. */
export function returnsToPreset(node: InputNode, value: unknown): boolean {
  return usesPreset(value, node.field, true) && !attachable(node, "required");
}

/** Has a cleared input show the default that would be submitted for it. Call it once the user is done typing. */
export function showPreset(node: InputNode): void {
  const { field, cell } = node;
  const edit = field.preset && editOf(node);
  if (!edit || edit.error || edit.converting || !returnsToPreset(node, enteredValueOf(node))) return;
  const raw = formatted(field.preset.value, field, edit.locale);
  if (equal(raw, edit.raw)) return;
  edit.raw = raw;
  notifyCell(cell);
}

/** Whether typed text still stands for its value. With another locale or converter it may mean something else. */
function readsTheSame(edit: Edit, value: unknown, format: Format, locale: string): boolean {
  if (edit.locale !== locale) return false;
  if (!("converter" in edit) || edit.converter === format.converter) return true;
  const { blank } = format;
  const formatWith = (converter: Field["converter"]): unknown => formatted(value, { converter, blank }, locale);
  return equal(formatWith(edit.converter), formatWith(format.converter));
}

/** What an input shows: the text as typed, else the formatted draft. */
export function rawOf(node: InputNode, format: Format, locale: string): unknown {
  const edit = editOf(node);
  if (!edit) return uneditedRaw(node.cell.value, format, locale);
  const value = enteredValueOf(node);
  const isCurrent = edit.error || edit.converting || readsTheSame(edit, value, format, locale);
  if (isCurrent) return edit.raw;
  // The text of a default may stand in for a cleared value.
  return isEmpty(edit.raw) ? formatted(value, format, locale) : uneditedRaw(value, format, locale);
}

export interface Conversion {
  readonly value?: unknown;
  readonly error?: ErrorInfo;
}

/** The value that an edit converts to, or why it does not. */
export function parseEdit({ store, cell, field }: InputNode, edit: Edit): Maybe<Conversion> {
  const { raw, locale } = edit;
  const context = {
    locale,
    get signal(): AbortSignal {
      return (edit.controller ??= new AbortController()).signal;
    },
  };
  const blank = (): unknown => emptyValue(field, ruleAt(store, cell) ?? shapeOf(store, cell));
  const converted = (value: unknown): Conversion => ({
    value: Array.isArray(value) ? fitToSchema(value, shapeOf(store, cell)) : (value ?? blank()),
  });
  if (isEmpty(raw) || (field.converter && typeof raw === "string" && !raw.trim())) return { value: blank() };

  if (raw === UNREADABLE && !field.converter) return { error: { code: "invalid" } };
  return attempt<Conversion>(
    () => after(field.converter ? field.converter.parse(raw, context) : raw, converted),
    (thrown) => ({
      error:
        thrown instanceof ConversionError
          ? thrown.fault
          : crashed(store, { stale: edit.controller?.signal.aborted }, thrown),
    }),
  );
}

/** Takes away an optional object that only existed for what was typed into it, once all of that is cleared again. */
function removeEmptyParents(store: Store, cell: Cell): void {
  for (let above = cell.parent; above?.emptyValueBeforeEdit; above = above.parent) {
    const { value: empty } = above.emptyValueBeforeEdit;
    const rule = shapeOf(store, above);
    // Without the object, its default would take the place of what the user has cleared.
    const isAllowed = empty === null ? rule?.hints.nullable : rule?.hints.optional && !rule.traits.readDefault;
    if (isAllowed && holdsOnly(above.value, (part) => isBlank(part) || part === false)) writeDraft(store, above, empty);
  }
}

/** Puts a converted value into the draft, or aside if its edit is being withheld. */
function storeConverted(store: Store, cell: Cell, converted: unknown): void {
  // Keep the default instance if it is equal: react-hook-form compares field by field, and would find the new one dirty.
  const value = isInstance(converted) && equal(converted, cell.initial) ? cell.initial : converted;
  const withheld = store.withheld.get(cell);
  if (withheld) withheld.value = value;
  else {
    keepingEdits(store, [cell], () => {
      writeDraft(store, cell, value, true);
      removeEmptyParents(store, cell);
    });
  }
}

/** Converts an edit into the draft. Then it calls `onDone`, unless a newer edit has taken this one's place. */
export function convertEdit(node: InputNode, edit: Edit, onDone?: () => void): void {
  const { store, cell } = node;
  edit.converter = node.field.converter;
  const converting = after(parseEdit(node, edit), ({ value, error }) => {
    if (cell.edit !== edit) return;
    if (!error) storeConverted(store, cell, value);
    edit.error = error;
    edit.converting = undefined;
    invalidateCell(store, cell);
    notifyCell(cell);
    onDone?.();
  });
  if (!isPromise(converting)) return;
  edit.converting = converting;
  invalidateCell(store, cell);
  notifyCell(cell);
}

/** Converts rejected text once more, with the converter and the locale that its input has now. */
export function retryConversion(node: InputNode, onDone?: () => void): void {
  const edit = editOf(node);
  if (!edit?.error || edit.converting) return;
  edit.locale = settingsOf(node).locale;
  convertEdit(node, edit, onDone);
}

function otherInputs(node: InputNode): readonly ViewNode[] {
  const { nodes } = node.cell;
  return nodes.length > 1 ? nodes.filter((other) => other !== node) : NONE;
}

/** Takes new raw content from the user, and converts it. */
export function startEdit(node: InputNode, raw: unknown, onDone?: () => void): void {
  const { store, cell } = node;
  if (isRemoved(cell)) return;
  cell.edit?.controller?.abort();
  stopWithholding(store, cell);
  cell.edit = { raw, by: node.id, others: otherInputs(node), locale: settingsOf(node).locale };
  cell.committed ??= { value: cell.value };
  store.edited.add(cell);
  convertEdit(node, cell.edit, onDone);
}

/** Gives a cell an edit that a server has converted to `value`. The caller carries the value up to the root. */
export function restoreEdit(store: Store, cell: Cell, edit: Edit, value: unknown): void {
  const committed = cell.committed ?? { value: cell.value };
  if (!edit.error) propagateDown(store, cell, value);
  cell.committed = committed;
  cell.edit = edit;
  store.edited.add(cell);
}

/** A stored edit needs its input's client ID only if another input on the same value has the same id. */
export function postedAs(node: InputNode): { postedAs?: string } {
  return otherInputs(node).some(({ id }) => id === node.id) ? { postedAs: clientIdOf(node) } : {};
}

/** Gives an edit that came without an input to the one that has mounted for its value, whatever that one's id. */
export function claimEdit(node: InputNode): void {
  const { cell, field } = node;
  const { edit } = cell;
  if (!edit?.isUnclaimed) return;
  const owner = cell.nodes.filter(isInput).find(editOf) ?? node;
  // Text means nothing to a checkbox, and so on.
  const fits = owner.id === edit.by || typeof edit.raw === typeof field.raw;
  cell.edit = {
    ...edit,
    by: owner.id,
    raw: fits ? edit.raw : field.raw,
    others: otherInputs(owner),
    postedAs: undefined,
    isUnclaimed: false,
  };
  notifyCell(cell);
}

/** Ties a restored edit to its attached input, in place of the client ID, which changes when the row moves. */
export function tieEditToInput(node: InputNode): void {
  const edit = editOf(node);
  if (!edit?.postedAs) return;
  edit.postedAs = undefined;
  edit.others = otherInputs(node);
}

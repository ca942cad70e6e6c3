// An input's three layers: its raw content, the draft that converts to, and the committed value.
import { isRemoved } from "./cell.ts";
import { ConversionError } from "./converter.ts";
import { keepingEdits, release, signal, vacate, write } from "./draft.ts";
import { after, attempt, isPromise, type Maybe } from "./maybe.ts";
import { clientIdOf, settingsOf } from "./node.ts";
import { hintsAt, ruleAt } from "./rule-at.ts";
import type { Hints } from "./rule.ts";
import type { Fault } from "./texts.ts";
import type { Cell, Edit, Field, Node, Props, Store } from "./types.ts";
import { crashed } from "./validators.ts";
import { equal, isEmpty, isInstance, NONE } from "./values.ts";
import { invalidateCell } from "./verdict.ts";

const isAttachment = (link: Node): boolean => link.kind === "attach";

/** The props of the `Attach` components that are aimed at a component. */
export function attachmentsOf(node: Node): readonly Props[] {
  return node.links?.some(isAttachment) ? node.links.filter(isAttachment).map((link) => link.props) : NONE;
}

/** A prop that an `Attach` may set from outside. */
export function attachable<Name extends keyof Props>(node: Node, name: Name, props = node.props): Props[Name] {
  const attachments = attachmentsOf(node);
  if (!attachments.length) return props[name];
  return attachments.findLast((attached) => attached[name] !== undefined)?.[name] ?? props[name];
}

/** The edit that an input shows, if any. */
export function editOf(node: Node): Edit | undefined {
  const { edit } = node.cell!;
  if (edit?.by !== node.id || edit.others?.includes(node)) return undefined;
  return edit.postedAs === undefined || edit.postedAs === clientIdOf(node) ? edit : undefined;
}

/** What a blank input stands for. */
export function emptyValue(field: Field, hints: Hints | undefined): unknown {
  if (field.blank === false) return false;
  if (hints?.optional) return undefined;
  if (hints?.nullable) return null;
  if (Array.isArray(field.blank)) return [];
  if (hints) return hints.type === "string" ? "" : undefined;
  return field.converter ? null : field.blank;
}

type Format = Pick<Field, "converter" | "blank">;

export function formatted(value: unknown, { converter, blank }: Format, locale: string): unknown {
  if (value == null || value === "") return blank;
  if (converter) return converter.format(value, { locale });
  return blank === "" ? String(value) : value;
}

/** Whether text that converted still stands for its value. Another converter may spell that in another unit. */
function readsTheSame(edit: Edit, value: unknown, format: Format, locale: string): boolean {
  if (edit.locale !== locale) return false;
  if (!("converter" in edit) || edit.converter === format.converter) return true;
  const { blank } = format;
  const spell = (converter: Field["converter"]): unknown => formatted(value, { converter, blank }, locale);
  return equal(spell(edit.converter), spell(format.converter));
}

/** What an input shows: the text as typed, else the formatted draft. */
export function rawOf(node: Node, format: Format, locale: string): unknown {
  const edit = editOf(node);
  if (!edit) return formatted(node.cell!.value, format, locale);
  const { value } = node.store!.withheld.get(node.cell!) ?? node.cell!;
  const isCurrent = edit.fault || edit.converting || readsTheSame(edit, value, format, locale);
  return isCurrent ? edit.raw : formatted(value, format, locale);
}

/** The value that an edit converts to, or why it does not. */
export function parse(node: Node, edit: Edit): Maybe<{ value?: unknown; fault?: Fault }> {
  const store = node.store!;
  const cell = node.cell!;
  const field = node.field!;
  const { raw, locale } = edit;
  const context = {
    locale,
    get signal(): AbortSignal {
      return (edit.controller ??= new AbortController()).signal;
    },
  };
  const blank = (): unknown => emptyValue(field, ruleAt(store, cell)?.hints ?? hintsAt(store, cell));
  if (isEmpty(raw) || (field.converter && typeof raw === "string" && !raw.trim())) return { value: blank() };

  return attempt<{ value?: unknown; fault?: Fault }>(
    () => after(field.converter ? field.converter.parse(raw, context) : raw, (value) => ({ value: value ?? blank() })),
    (error) => ({
      fault:
        error instanceof ConversionError
          ? error.fault
          : crashed(store, { stale: edit.controller?.signal.aborted }, error),
    }),
  );
}

/** Puts a converted value into the draft, or aside if its edit is being withheld. */
function takeValue(store: Store, cell: Cell, converted: unknown): void {
  // React-hook-form compares instances field by field, and would find an equal one dirty.
  const value = isInstance(converted) && equal(converted, cell.initial) ? cell.initial : converted;
  const held = store.withheld.get(cell);
  if (held) held.value = value;
  else {
    keepingEdits(store, [cell], () => {
      write(store, cell, value);
      vacate(store, cell);
    });
  }
}

/** Converts an edit into the draft, and calls `done` unless a newer edit has taken its place by then. */
export function convert(node: Node, edit: Edit, done: () => void): void {
  const store = node.store!;
  const cell = node.cell!;
  edit.converter = node.field!.converter;
  const landing = after(parse(node, edit), ({ value, fault }) => {
    if (cell.edit !== edit) return;
    if (!fault) takeValue(store, cell, value);
    Object.assign(edit, { fault, converting: undefined });
    invalidateCell(store, cell);
    signal(cell);
    done();
  });
  if (!isPromise(landing)) return;
  edit.converting = landing;
  invalidateCell(store, cell);
  signal(cell);
}

/** What tells an input from another on the same value that has the same id, for an edit that is stored. */
export function postedAs(node: Node): { postedAs?: string } {
  return otherInputs(node).some(({ id }) => id === node.id) ? { postedAs: clientIdOf(node) } : {};
}

export function otherInputs(node: Node): readonly Node[] {
  const { nodes } = node.cell!;
  return nodes.length > 1 ? nodes.filter((other) => other !== node) : NONE;
}

/** Converts text that was refused once more, with the converter and in the locale that its input has now. */
export function convertRefused(node: Node, done: () => void): void {
  const edit = editOf(node);
  if (!edit?.fault || edit.converting) return;
  edit.locale = settingsOf(node).locale;
  convert(node, edit, done);
}

/** Takes new raw content from the user. */
export function startEdit(node: Node, raw: unknown, done: () => void): void {
  const cell = node.cell!;
  if (isRemoved(cell)) return;
  cell.edit?.controller?.abort();
  release(node.store!, cell);
  cell.edit = { raw, by: node.id, others: otherInputs(node), locale: settingsOf(node).locale };
  cell.committed ??= { value: cell.value };
  node.store!.edited.add(cell);
  convert(node, cell.edit, done);
}

// An input's three layers: its raw content, the draft that converts to, and the committed value.
import { isRemoved } from "./cell.ts";
import { ConversionError } from "./converter.ts";
import { signal, vacate, write } from "./draft.ts";
import { after, attempt, isPromise, type Maybe } from "./maybe.ts";
import { settingsOf } from "./node.ts";
import { hintsAt, ruleAt } from "./rule-at.ts";
import type { Hints } from "./rule.ts";
import type { Fault } from "./texts.ts";
import type { Edit, Field, Node, Props } from "./types.ts";
import { crashed } from "./validators.ts";
import { isEmpty, NONE } from "./values.ts";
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
  return edit?.by === node.id ? edit : undefined;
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

/** What an input shows: the text as typed, else the formatted draft. */
export function rawOf(node: Node, format: Format, locale: string): unknown {
  const edit = editOf(node);
  const isCurrent = edit && (edit.locale === locale || edit.fault || edit.converting);
  return isCurrent ? edit.raw : formatted(node.cell!.value, format, locale);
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

/** Converts an edit into the draft, and calls `done` unless a newer edit has taken its place by then. */
export function convert(node: Node, edit: Edit, done: () => void): void {
  const store = node.store!;
  const cell = node.cell!;
  const landing = after(parse(node, edit), ({ value, fault }) => {
    if (cell.edit !== edit) return;
    const { committed } = cell;
    const held = store.withheld.get(cell);
    // Writing drops the cell's edit, which here is the very cause of the write.
    cell.edit = undefined;
    store.withheld.delete(cell);
    if (!fault) write(store, cell, value);
    if (!fault) vacate(store, cell);
    if (held) store.withheld.set(cell, held);
    Object.assign(cell, { edit, committed });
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

/** Takes new raw content from the user. */
export function startEdit(node: Node, raw: unknown, done: () => void): void {
  const cell = node.cell!;
  if (isRemoved(cell)) return;
  cell.edit?.controller?.abort();
  cell.edit = { raw, by: node.id, locale: settingsOf(node).locale };
  cell.committed ??= { value: cell.value };
  node.store!.edited.add(cell);
  convert(node, cell.edit, done);
}

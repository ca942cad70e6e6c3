// An input's `reformat`.
import { isPromise } from "../base/maybe.ts";
import { equal } from "../base/plain-data.ts";
import { hasFocus } from "../tree/focus.ts";
import { settingsOf } from "../tree/node.ts";
import type { Edit, InputNode } from "../types.ts";
import { notifyCell } from "./cell.ts";
import { editOf, enteredValueOf, formatted, parseEdit, type Conversion } from "./edits.ts";

/** Replaces the typed text by the converter's spelling, unless that stands for another value, as a rounded one does. */
export function reformatEdit(node: InputNode): void {
  const edit = editOf(node);
  // An async converter may answer after the user has come back to the input, and typed text must not change then.
  const afterConverter = (task: () => void): void => void (editOf(node) === edit && !hasFocus(node) && task());
  if (edit?.converting) return void edit.converting.then(() => afterConverter(() => reformatEdit(node)));
  if (!edit || edit.error) return;

  const { field, cell } = node;
  const { locale } = settingsOf(node);
  const value = enteredValueOf(node);
  const spelling = { raw: formatted(value, field, locale), locale, converter: field.converter };
  if (equal(spelling.raw, edit.raw)) return;

  function apply(target: Edit, parsed: Conversion): void {
    if (parsed.error || !equal(parsed.value, value)) return;
    target.raw = spelling.raw;
    target.locale = spelling.locale;
    target.converter = spelling.converter;
    notifyCell(cell);
  }
  const parsing = parseEdit(node, { ...spelling, by: edit.by });
  if (isPromise(parsing)) void parsing.then((parsed) => afterConverter(() => apply(edit, parsed)));
  else apply(edit, parsing);
}

// The model's values: a tree of slots, each leaf with its text, its draft and its committed value.
import { canonical } from "./values.ts";

export function createSlot(shape, value) {
  const slot = { shape, hidden: new Set() };
  if (shape.type === "list") return { ...slot, rows: value.map((item) => createSlot(shape.item, item)) };
  if (shape.type !== "object") return { ...slot, draft: value, committed: value };
  const fields = Object.entries(shape.fields).map(([key, field]) => [key, createSlot(field, value[key])]);
  return { ...slot, fields: Object.fromEntries(fields) };
}

export function read(slot, ofLeaf) {
  if (slot.rows) return slot.rows.map((row) => read(row, ofLeaf));
  if (!slot.fields) return ofLeaf(slot);
  return Object.fromEntries(Object.entries(slot.fields).map(([key, field]) => [key, read(field, ofLeaf)]));
}

/** What the app and its constraints see. A leaf keeps a withheld edit in its `draft`, and the form does not. */
export const draftOf = (slot) => read(slot, (leaf) => (leaf.isWithheld ? leaf.committed : leaf.draft));

/** What an action gets. */
export const outputOf = (slot) =>
  read(slot, ({ shape, committed }) =>
    shape.input?.transform && typeof committed === "string" ? `${committed}!` : committed,
  );

/** Every leaf below a slot, with its dotted path. */
export function leavesOf(slot, path = []) {
  const inner = slot.rows ?? slot.fields;
  if (!inner) return [{ slot, path: path.join(".") }];
  return Object.entries(inner).flatMap(([key, child]) => leavesOf(child, [...path, key]));
}

export function commit(leaf) {
  Object.assign(leaf, { committed: leaf.draft, isEdited: false, isWithheld: false, isLeaving: false });
}

/** Sets a leaf from code, which leaves no trace of what was typed. */
export function overwrite(leaf, value) {
  Object.assign(leaf, { draft: value, text: undefined, isUnconvertible: false, isConverting: false });
  leaf.serverError = undefined;
  commit(leaf);
}

/** New data. A row follows its key, else its very item, else its position. */
export function assign(slot, value) {
  if (slot.fields) return Object.entries(slot.fields).forEach(([key, field]) => assign(field, value[key]));
  if (!slot.rows) return void (canonical(draftOf(slot)) === canonical(value) || overwrite(slot, value));

  const { item, isKeyed } = slot.shape;
  const isFor = (row, next) => (row.fields ? isKeyed && row.fields.key.draft === next.key : draftOf(row) === next);
  const free = new Set(slot.rows);
  const take = (row) => (free.delete(row) ? row : undefined);
  slot.rows = value
    .map((next, index) => slot.rows[index] && isFor(slot.rows[index], next) && take(slot.rows[index]))
    .map((row, index) => row || take([...free].find((other) => isFor(other, value[index]))))
    .map((row, index) => row || (!isKeyed && take(slot.rows[index])) || createSlot(item, value[index]));
  slot.rows.forEach((row, index) => {
    // Without a key, a row that gets another item may have got another record.
    if (!isKeyed && canonical(draftOf(row)) !== canonical(value[index])) {
      for (const leaf of leavesOf(row)) leaf.slot.sentAs = undefined;
    }
    assign(row, value[index]);
  });
}

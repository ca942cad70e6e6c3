// Fitting a server's state to the form's own data. A mounted form may have older data than the server had, and a page
// that is rendered after a redirect may have newer, so the state's indexes may stand for other rows.
import { addToGroup, NONE, readKey } from "../core/base/plain-data.ts";
import { formatText } from "../core/base/texts.ts";
import type { Settings } from "../core/types.ts";
import { itemsOf } from "../core/values/cell.ts";
import { lostRowText } from "./lost-rows.ts";
import { mergeRows } from "./merge-rows.ts";
import { hashKeys, keyFrom, matchKeys } from "./row-keys.ts";
import type { PostedEdit, PostedRow, StoredList, StoredState } from "./state.ts";

/** For each list that differs, by its path or a repeat's client ID in the state: the index that each row has in the form. */
type Moves = Map<string, ReadonlyMap<string, number>>;

/** Stands for the index of a row that the form lacks. No path and no client ID has such a segment. */
const GONE = "?";

function translate(name: string, separator: string, moves: Moves): string {
  const segments = name.split(separator);
  const move = (segment: string, at: number): number | string => {
    const indexes = /^\d+$/.test(segment) && moves.get(segments.slice(0, at).join(separator));
    return indexes ? (indexes.get(segment) ?? GONE) : segment;
  };
  return segments.map(move).join(separator);
}

function isGone(name: string, separator: string): boolean {
  return name.split(separator).includes(GONE);
}

interface Fitted {
  /** The form's index for each of the state's, and the item that the form has for that row. */
  readonly places: readonly (readonly [stateIndex: number, index: number, item: unknown])[];
  readonly rows?: readonly PostedRow[];
  readonly isSame: boolean;
}

function fitList({ by, keys }: StoredList, rows: readonly PostedRow[] | undefined, items: readonly unknown[]): Fitted {
  const matches = matchKeys(
    keys.map(([, key]) => key),
    hashKeys(items, keyFrom(by)),
  );
  const isSame = keys.every(([index], at) => matches[at] === index) && (!rows || keys.length === items.length);
  if (!rows) {
    const places = keys.flatMap(([from], at): Fitted["places"] => {
      const index = matches[at];
      return index === undefined ? NONE : [[from, index, items[index]]];
    });
    return { places, isSame };
  }
  const merged = mergeRows(rows, matches, items.length);
  const places = merged.flatMap(({ row, position }, index): Fitted["places"] =>
    position === undefined ? NONE : [[position, index, typeof row === "number" ? items[row] : row.item]],
  );
  return { places, rows: merged.map(({ row }) => row), isSame };
}

function fitLists(state: StoredState, values: unknown): { paths: Moves; ids: Moves; rows: StoredState["rows"] } {
  const paths: Moves = new Map();
  const ids: Moves = new Map();
  const rows = new Map(state.rows);
  const itemsByPath = new Map<string, unknown>();
  const valueAt = (keys: readonly string[]): unknown =>
    keys.length ? (itemsByPath.get(keys.join(".")) ?? readKey(valueAt(keys.slice(0, -1)), keys.at(-1) ?? "")) : values;

  for (const list of state.post?.lists ?? NONE) {
    const fitted = fitList(list, rows.get(list.path), itemsOf(valueAt(list.path.split("."))));
    for (const [from, , item] of fitted.places) itemsByPath.set(`${list.path}.${from}`, item);
    if (fitted.isSame) continue;
    const indexes = new Map(fitted.places.map(([from, index]) => [String(from), index]));
    paths.set(list.path, indexes);
    for (const id of list.ids) ids.set(id, indexes);
    if (fitted.rows) rows.set(list.path, fitted.rows);
  }
  return { paths, ids, rows: [...rows] };
}

/** Messages that repeat the text of the edits whose rows the form lacks. */
function lostTexts(edits: readonly PostedEdit[], paths: Moves, settings: Settings): string[] {
  const byRow = new Map<string, PostedEdit[]>();
  for (const edit of edits) {
    const depth = translate(edit.at, ".", paths).split(".").indexOf(GONE);
    if (depth >= 0) addToGroup(byRow, edit.at.split(".", depth + 1).join("."), edit);
  }
  const texts = Array.from(byRow, ([path, lost]) =>
    lostRowText(
      { index: Number(path.split(".").at(-1)), texts: lost.map(({ by, raw }) => [by, String(raw)]) },
      settings,
    ),
  );
  return texts.length ? [formatText({ code: "stale" }, "", settings), ...texts] : texts;
}

/** Gives the messages and the unbound inputs of a state the client IDs that their rows have in the form. */
function withIds(state: StoredState, idOf: (id: string) => string): StoredState {
  const keyOf = (key: string): string => {
    const [prefix, ...rest] = JSON.parse(key) as [string, ...unknown[]];
    return JSON.stringify([idOf(prefix), ...rest]);
  };
  const withInput = (edit: PostedEdit): PostedEdit => ({ ...edit, postedAs: edit.postedAs && idOf(edit.postedAs) });
  return {
    ...state,
    edits: state.edits.map(withInput),
    unbound: state.unbound.map((edit) => ({ ...withInput(edit), at: idOf(edit.at) })),
    notes: state.notes.map((note) => ({ ...note, at: idOf(note.at), source: note.source && idOf(note.source) })),
    links: state.links.map(({ key, id, targets }) => ({
      key: keyOf(key),
      id: id && idOf(id),
      targets: targets.map(idOf),
    })),
    summaries: state.summaries.map(([key, items]) => [
      keyOf(key),
      items.map((item) => ({ ...item, target: item.target && idOf(item.target) })),
    ]),
  };
}

function withFormErrors(state: StoredState, formId: string, texts: readonly string[]): StoredState {
  const errors = texts.map((text) => ({ text, severity: "error" as const }));
  const listsForm = (key: string): boolean => key.endsWith(' undefined"]');
  return {
    ...state,
    notes: [...errors.map((error) => ({ ...error, at: formId })), ...state.notes],
    summaries: state.summaries.map(([key, items]) => [key, listsForm(key) ? [...errors, ...items] : items]),
  };
}

/** The same state for a form whose saved values are `values`. */
export function rebase(state: StoredState, values: unknown, formId: string, settings: Settings): StoredState {
  const { paths, ids, rows } = fitLists(state, values);
  if (!paths.size) return state;
  // Other data after a valid post most likely includes that post, whose new rows would then be there twice.
  if (state.post?.outcome === "valid") return withOnlyFormMessages(state, formId);

  const pathOf = (path: string): string => translate(path, ".", paths);
  const moved: StoredState = {
    ...withIds(state, (id) => translate(id, settings.separator, ids)),
    rows: rows.map(([path, listRows]) => [pathOf(path), listRows] as const).filter(([path]) => !isGone(path, ".")),
  };
  const edits = moved.edits.map((edit) => ({ ...edit, at: pathOf(edit.at) })).filter(({ at }) => !isGone(at, "."));
  return withFormErrors({ ...moved, edits }, formId, lostTexts(state.edits, paths, settings));
}

/** A state without its rows and edits, and without the messages that might show in the wrong row. */
export function withOnlyFormMessages(state: StoredState, formId: string): StoredState {
  const notes = state.notes.filter(({ at }) => at === formId);
  return { ...state, rows: NONE, edits: NONE, unbound: NONE, notes };
}

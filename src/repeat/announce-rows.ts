// Telling screen readers that a row was added, removed or moved.
import type { Rows } from "../core/base/public.ts";
import type { ErrorInfo } from "../core/base/texts.ts";
import { announce } from "../core/messages/announce.ts";
import { labelOf, nameOfRow } from "../core/messages/format.ts";
import { afterCommit } from "../core/tree/after-commit.ts";
import { settingsOf } from "../core/tree/node.ts";
import type { RepeatNode } from "../core/types.ts";

interface RowEdit extends ErrorInfo {
  repeat: RepeatNode;
  /** What the row is called. It is a function so that a loop of edits calls `rowLabel` for none of them. */
  label(): string;
}

const edits: RowEdit[] = [];

/** Several edits in one commit are one step to the user, so they get one announcement. */
function announceEdits(): void {
  const [last, other] = edits.splice(0).reverse();
  if (!last) return;
  const { repeat } = last;
  if (other) announce(repeat, { code: "rowsChanged", limit: repeat.list.rows.length }, labelOf(repeat));
  else announce(repeat, last, last.label());
}

/** Makes an edit, and announces it if it has changed the rows. It is about the row at `index`, or else the new one. */
function edit(repeat: RepeatNode, index: number | undefined, change: () => void, describe: () => ErrorInfo): void {
  const before = repeat.list.rows;
  change();
  const { rows } = repeat.list;
  const row = index === undefined ? rows.find((at, position) => at !== before[position]) : before[index];
  if (rows === before || !row || repeat.root.host) return;
  // A row that has moved is called by its old place, which is the one that the user knows.
  const label = (): string => nameOfRow({ ...row, key: index ?? row.key }, settingsOf(repeat), repeat);
  edits.push({ ...describe(), repeat, label });
  afterCommit(repeat, announceEdits);
}

const added = (): ErrorInfo => ({ code: "rowAdded" });
const removed = (): ErrorInfo => ({ code: "rowRemoved" });
const movedTo = (index: number) => (): ErrorInfo => ({ code: "rowMoved", limit: index + 1 });

type Editor = Omit<Rows<unknown>, "transfer">;

export function withAnnouncements(getRepeat: () => RepeatNode, rows: Editor): Editor {
  return {
    ...rows,
    append: (item) => edit(getRepeat(), undefined, () => rows.append(item), added),
    insert: (index, item) => edit(getRepeat(), undefined, () => rows.insert(index, item), added),
    remove: (index) => edit(getRepeat(), index, () => rows.remove(index), removed),
    move: (from, to) => edit(getRepeat(), from, () => rows.move(from, to), movedTo(to)),
    swap: (a, b) => edit(getRepeat(), a, () => rows.swap(a, b), movedTo(b)),
  };
}

/** Has `change` move the row at `index` to another list, and announces that. */
export function announceTransfer(source: RepeatNode, index: number, target: RepeatNode, change: () => void): void {
  edit(source, index, change, () => ({ code: "rowTransferred", example: labelOf(target) }));
}

import { createCell } from "../core/cell.ts";
import { liftAll, push, rowsOf, setRows, spread } from "../core/draft.ts";
import { cellAt } from "../core/errors.ts";
import type { Cell, Store } from "../core/types.ts";
import type { Seed, SeedEdit } from "./state.ts";

export function plantEdit(store: Store, cell: Cell, { by, postedAs, locale, raw, value, fault }: SeedEdit): void {
  const committed = cell.committed ?? { value: cell.value };
  if (!fault) spread(store, cell, value);
  Object.assign(cell, { committed, edit: { by, postedAs, locale, raw, fault } });
  store.edited.add(cell);
}

/** Puts a post's rows and edits into a store that has its default values, in time linear in their number. */
export function plant(store: Store, { rows, edits }: Seed): void {
  const lists = rows.map(([path, seeds]) => {
    const list = cellAt(store, path);
    const before = rowsOf(list);
    const next = seeds.flatMap((seed, index) =>
      typeof seed === "number"
        ? (before[seed] ?? [])
        : Object.assign(createCell(list, index, seed.item, undefined), { added: seed }),
    );
    setRows(store, list, next);
    list.value = next.map((row) => row.value);
    list.version++;
    return list;
  });
  liftAll(store, lists);

  const cells = edits.map((edit) => {
    const cell = cellAt(store, edit.at);
    plantEdit(store, cell, edit);
    return cell;
  });
  liftAll(
    store,
    cells.filter((cell) => !cell.edit?.fault),
  );
  store.changed.clear();
  if (lists.length || cells.length) push(store, store.root);
}

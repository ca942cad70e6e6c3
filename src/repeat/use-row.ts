import { createContext, useContext, useMemo, useSyncExternalStore } from "react";
import { misuseError } from "../core/base/misuse.ts";
import { clientIdOf, closestOfKind } from "../core/tree/node.ts";
import type { Cell, RepeatNode, RowNode } from "../core/types.ts";
import { subscribeToCell } from "../core/values/cell.ts";
import { keyOfRow } from "../core/values/lists.ts";
import { ParentContext } from "../naming/context.ts";

/** One row of a repeat. Its content renders again only when something that it has read here changes. */
export interface Row<T = unknown> {
  /** Its place in the data, from 0. */
  readonly index: number;
  /** Its `rowKey`, else a number that stays with it. */
  readonly key: string | number;
  /** Its draft value. Reading it renders the row on each keystroke in it. */
  readonly item: T;
  readonly first: boolean;
  readonly last: boolean;
  readonly even: boolean;
  readonly odd: boolean;
  remove(): void;
  moveTo(index: number): void;
  /** Gives the row a new item. The inputs whose values stay the same keep their text. */
  update(item: T): void;
}

/** A row's item and index in one render of a repeat over `items`. */
export interface Place {
  readonly cell: Cell;
  readonly item: unknown;
  readonly index: number;
  readonly last: boolean;
  readonly itemKey: string | number;
  /** A later render has been committed, so the row's cell has newer data than this. */
  isOutdated?: boolean;
}

export const ItemContext = createContext<Place | undefined>(undefined);

/** A row's cell and its repeat. A rendered row's node has both. */
type RowInList = Pick<RowNode, "item" | "scope">;

const indexOf = ({ item }: RowInList, place?: Place): number => place?.index ?? +item.key;

function keyOf({ item, scope }: RowInList): string | number {
  return keyOfRow(item, item.value, scope.props.rowKey ?? scope.list.rowKey);
}

/** How to read each property of a `Row`. */
const GETTERS = {
  index: indexOf,
  key: (row, place) => place?.itemKey ?? keyOf(row),
  item: ({ item }, place) => (place ? place.item : item.value),
  first: (row, place) => indexOf(row, place) === 0,
  last: ({ item, scope }, place) => place?.last ?? item.key === scope.list.rows.length - 1,
  even: (row, place) => indexOf(row, place) % 2 === 0,
  odd: (row, place) => indexOf(row, place) % 2 === 1,
} satisfies Record<string, (row: RowInList, place?: Place) => unknown>;

type Property = keyof typeof GETTERS;

/** The properties that a component has read, with the values that it has got. */
type ReadValues = Partial<Record<Property, unknown>>;

function createRowProxy(node: RowInList, read: ReadValues, place?: Place): Row {
  const { item, scope } = node;
  const methods = {
    remove: () => item.removed || scope.rows.remove(+item.key),
    moveTo: (index: number) => item.removed || scope.rows.move(+item.key, index),
    update: (next: unknown) => item.removed || scope.rows.update(+item.key, next),
  };
  // Properties are computed on each read, so that a handler never acts on an old index. A proxy costs less than getters.
  return new Proxy<object>(methods, {
    get(target, name: Property) {
      if (!Object.hasOwn(GETTERS, name)) return Reflect.get(target, name);
      const value = GETTERS[name](node, place?.isOutdated ? undefined : place);
      if (!(name in read)) read[name] = value;
      return value;
    },
    has: (target, name) => name in target || name in GETTERS,
    ownKeys: (target) => [...Object.keys(GETTERS), ...Object.keys(target)],
    getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
  }) as Row;
}

/** The `Row` for a cell of a repeat's list, rendered or not. */
export function rowOfCell(repeat: RepeatNode, cell: Cell): Row {
  return createRowProxy({ item: cell, scope: repeat }, {});
}

interface RowStore {
  subscribe(listener: () => void): () => void;
  get(): Row;
}

/** A store for `useSyncExternalStore`, whose `Row` is a new object only when a property that was read has changed. */
function createRowStore(node: RowNode, place: Place | undefined): RowStore {
  const read: ReadValues = {};
  let row = createRowProxy(node, read, place);
  // A row over `items` changes only when its repeat renders, which gives it a new `place`.
  if (place) return { subscribe: () => () => {}, get: () => row };
  return {
    subscribe: (listener) => subscribeToCell(node.item, listener),
    get() {
      let hasChanged = false;
      let name: Property;
      for (name in read) {
        const value = GETTERS[name](node, undefined);
        hasChanged ||= !Object.is(value, read[name]);
        read[name] = value;
      }
      return hasChanged ? (row = createRowProxy(node, read)) : row;
    },
  };
}

/** The node of the enclosing row. `user` names the component or hook that needs it, for the error if there is none. */
export function useRowNode(user: string): RowNode {
  const parent = useContext(ParentContext);
  const node = closestOfKind(parent, "row");
  if (!node) throw misuseError("outsideRow", user, clientIdOf(parent));
  return node;
}

/** The row that this component is in. */
export function useRow<T = unknown>(): Row<T> {
  const node = useRowNode("useRow()");
  const nearest = useContext(ItemContext);
  const place = nearest?.cell === node.item ? nearest : undefined;
  const { subscribe, get } = useMemo(() => createRowStore(node, place), [node, place]);
  return useSyncExternalStore(subscribe, get, get) as Row<T>;
}

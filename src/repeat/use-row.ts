import { createContext, useContext, useMemo, useSyncExternalStore } from "react";
import { misuseError } from "../core/misuse.ts";
import { clientIdOf, closestOfKind } from "../core/node.ts";
import type { Cell, Node } from "../core/types.ts";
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
}

/** A row's item and place, as one render of a repeat over plain data has them. */
export interface Place {
  readonly cell: Cell;
  readonly item: unknown;
  readonly index: number;
  readonly last: boolean;
  readonly itemKey: string | number | undefined;
  /** A later render has been committed, so the cell knows better. */
  isOutdated?: boolean;
}

export const ItemContext = createContext<Place | undefined>(undefined);

const indexOf = ({ data }: Node, place?: Place): number => place?.index ?? +data!.key;

function keyOf({ data, scope }: Node): string | number | undefined {
  return (scope!.props.rowKey ?? data!.parent!.rowKey)?.(data!.value as never);
}

const FACTS = {
  index: indexOf,
  key: (row, place) => (place ? place.itemKey : keyOf(row)) ?? row.data!.autoKey,
  item: ({ data }, place) => (place ? place.item : data!.value),
  first: (row, place) => indexOf(row, place) === 0,
  last: ({ data }, place) => place?.last ?? data!.key === data!.parent!.rows!.length - 1,
  even: (row, place) => indexOf(row, place) % 2 === 0,
  odd: (row, place) => indexOf(row, place) % 2 === 1,
} satisfies Record<string, (row: Node, place?: Place) => unknown>;

type Fact = keyof typeof FACTS;
type Seen = Partial<Record<Fact, unknown>>;

function createRow(node: Node, seen: Seen, place?: Place): Row {
  const row = {
    remove: () => node.data!.removed || node.scope!.rows!.remove(+node.data!.key),
    moveTo: (index: number) => node.data!.removed || node.scope!.rows!.move(+node.data!.key, index),
  };
  // Facts are read live, so that a handler never acts on an old index. A proxy is far cheaper than seven getters.
  return new Proxy(row, {
    get(target, name: Fact) {
      if (!Object.hasOwn(FACTS, name)) return Reflect.get(target, name);
      const value = FACTS[name](node, place?.isOutdated ? undefined : place);
      if (!(name in seen)) seen[name] = value;
      return value;
    },
    has: (target, name) => name in target || name in FACTS,
    ownKeys: (target) => [...Object.keys(FACTS), ...Object.keys(target)],
    getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
  }) as unknown as Row;
}

interface Tracker {
  subscribe(listener: () => void): () => void;
  get(): Row;
}

function track(node: Node, place: Place | undefined): Tracker {
  const cell = node.data!;
  const seen: Seen = {};
  let row = createRow(node, seen, place);
  // A row over plain data changes only when its repeat renders, which gives it a new place.
  if (place) return { subscribe: () => () => {}, get: () => row };
  return {
    subscribe(listener) {
      (cell.listeners ??= new Set()).add(listener);
      return () => cell.listeners!.delete(listener);
    },
    get() {
      let hasChanged = false;
      for (const name in seen) {
        const value = FACTS[name as Fact](node, undefined);
        hasChanged ||= !Object.is(value, seen[name as Fact]);
        seen[name as Fact] = value;
      }
      // A new object tells React, and any memo that holds the old one.
      return hasChanged ? (row = createRow(node, seen)) : row;
    },
  };
}

export function useRowNode(user: string): Node {
  const parent = useContext(ParentContext);
  const node = closestOfKind(parent, "row");
  if (!node)
    throw misuseError(`${user} is used in "${clientIdOf(parent)}", outside any row. Put it in a Repeat's row.`);
  return node;
}

/** The row that this component is in. */
export function useRow<T = unknown>(): Row<T> {
  const node = useRowNode("useRow()");
  const nearest = useContext(ItemContext);
  const place = nearest?.cell === node.data ? nearest : undefined;
  const { subscribe, get } = useMemo(() => track(node, place), [node, place]);
  return useSyncExternalStore(subscribe, get, get) as Row<T>;
}

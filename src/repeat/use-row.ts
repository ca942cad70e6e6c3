import { useContext, useMemo, useSyncExternalStore } from "react";
import { misuseError } from "../core/misuse.ts";
import { clientIdOf, closestOfKind } from "../core/node.ts";
import type { Node } from "../core/types.ts";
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

const FACTS = {
  index: ({ data }) => data!.key,
  key: ({ data }) => data!.parent!.rowKey?.(data!.value as never) ?? data!.autoKey,
  item: ({ data }) => data!.value,
  first: ({ data }) => data!.key === 0,
  last: ({ data }) => data!.key === data!.parent!.rows!.length - 1,
  even: ({ data }) => +data!.key % 2 === 0,
  odd: ({ data }) => +data!.key % 2 === 1,
} satisfies Record<string, (row: Node) => unknown>;

type Fact = keyof typeof FACTS;
type Seen = Partial<Record<Fact, unknown>>;

function createRow(node: Node, seen: Seen): Row {
  const row = {
    remove: () => node.data!.removed || node.scope!.rows!.remove(+node.data!.key),
    moveTo: (index: number) => node.data!.removed || node.scope!.rows!.move(+node.data!.key, index),
  };
  // Facts are read live, so that a handler never acts on an old index. A proxy is far cheaper than seven getters.
  return new Proxy(row, {
    get(target, name: Fact) {
      if (!Object.hasOwn(FACTS, name)) return Reflect.get(target, name);
      const value = FACTS[name](node);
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

function track(node: Node): Tracker {
  const cell = node.data!;
  const seen: Seen = {};
  let row = createRow(node, seen);
  return {
    subscribe(listener) {
      (cell.listeners ??= new Set()).add(listener);
      return () => cell.listeners!.delete(listener);
    },
    get() {
      let hasChanged = false;
      for (const name in seen) {
        const value = FACTS[name as Fact](node);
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
  const { subscribe, get } = useMemo(() => track(node), [node]);
  return useSyncExternalStore(subscribe, get, get) as Row<T>;
}

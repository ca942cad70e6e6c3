// Steps 4 and 5 of the lifecycle: value changes, the commit, and what an action is given.
import { pathOf } from "./cell.ts";
import { changesOf } from "./changes.ts";
import { commit, committedOf } from "./draft.ts";
import { attachmentsOf } from "./field.ts";
import { after, isPromise, type Maybe } from "./maybe.ts";
import { inOrder } from "./order.ts";
import type { Change } from "./public.ts";
import { isInput } from "./rule-at.ts";
import type { Edit, Journal, Cell, Node, Store, Verdict } from "./types.ts";
import { confirmRows } from "./unconfirmed.ts";
import { membersOf, validate } from "./validate.ts";
import { report } from "./validators.ts";
import { equal, isBranch, readKey, share } from "./values.ts";
import { hasPassed } from "./verdict.ts";

/** The committed values at one moment. */
export interface Snapshot {
  /** As they are kept, before the schema's transforms. */
  readonly committed: unknown;
  /** The rows that lists had then. It is kept up to date until it is taken out of the store's `journals`. */
  readonly rows: Journal;
  /** The text that inputs had then. */
  readonly edits: ReadonlyMap<Cell, Edit | undefined>;
  /** The store's `revision` then, and how often its draft had been replaced. */
  readonly revision: number;
  readonly replacements: number;
  readonly output: Maybe<unknown>;
  readonly changes: Change[];
  readonly withheld: string[];
}

/** Copies what a schema let through as it was, so that an action that changes its values changes nothing else. */
function detached(output: unknown, own: unknown): unknown {
  if (!isBranch(output) || !isBranch(own)) return output;
  if (output === own) return share(undefined, own);
  for (const key in output) {
    const part = detached(output[key], readKey(own, key));
    if (part !== output[key]) Reflect.set(output, key, part);
  }
  return output;
}

export function takeSnapshot(store: Store, verdict?: Verdict): Snapshot {
  const committed = committedOf(store, store.root);
  const output = !store.rule ? committed : verdict ? verdict.output : store.rule.carry(committed);
  const rows: Journal = new Map();
  store.journals.add(rows);
  return {
    committed,
    rows,
    edits: new Map([...store.edited].map((cell) => [cell, cell.edit])),
    revision: store.revision,
    replacements: store.replacements,
    output: after(output, (values) => detached(values, committed)),
    changes: changesOf(store, committed),
    withheld: [...store.withheld.keys()].flatMap((cell) => pathOf(store, cell) ?? []),
  };
}

/** The calls of `onValueChange` that are due, the immediate inputs' first. */
function valueChanges(inputs: readonly Node[]): (() => void)[] {
  const listenersOf = (node: Node): Node["props"][] =>
    [node.props, ...attachmentsOf(node)].filter((p) => p.onValueChange);
  const due = inputs.filter((node) => {
    const verdict = node.check?.verdict;
    const isValid = verdict && !isPromise(verdict) && hasPassed(verdict);
    return isValid && listenersOf(node).length && !equal(node.cell!.committed!.value, node.cell!.value);
  });
  return inOrder(due)
    .sort((a, b) => +!a.props.immediate - +!b.props.immediate)
    .flatMap((node) => {
      const change = { oldValue: node.cell!.committed!.value, newValue: node.cell!.value };
      return listenersOf(node).map((props) => () => props.onValueChange!(change));
    });
}

/** Validates a set, and commits it as a whole if all of it passed. Gives the committed values if so. */
export function process(store: Store, set: readonly Node[], mayConfirm = true): Promise<Snapshot | undefined> {
  const isWhole = set.includes(store.form!);
  return validate(store, set, (verdict) => {
    const edited = membersOf(store, set).filter((node) => node.cell?.committed && isInput(node));
    const listeners = set[0]?.root.host ? [] : valueChanges(edited);
    if (isWhole)
      Object.assign(store, { submitted: true, validated: { values: store.root.value, loaded: store.loaded } });
    let snapshot: Snapshot | undefined;
    if (confirmRows(store, membersOf(store, set), mayConfirm) && hasPassed(verdict)) {
      for (const node of edited) commit(store, node.cell!);
      set[0]?.root.trace?.({ step: "commit", nodes: edited });
      snapshot = takeSnapshot(store, isWhole && set.length === 1 ? verdict : undefined);
    }
    for (const listener of listeners) {
      try {
        listener();
      } catch (error) {
        report(store, error);
      }
    }
    return snapshot;
  });
}

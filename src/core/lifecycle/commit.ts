// Committing validated edits, and preparing what an action is given: steps 4 and 5 of docs/lifecycle.md.
import { after, type Maybe } from "../base/maybe.ts";
import { addToGroup, equal, isBranch, readKey, share } from "../base/plain-data.ts";
import type { Change } from "../base/public.ts";
import { report } from "../messages/report.ts";
import { finishedResultOf, hasPassed } from "../results/cache.ts";
import { inOrder } from "../tree/document-order.ts";
import { isActiveInput } from "../tree/node.ts";
import type { Cell, Edit, InputNode, Journal, Store, ValidationResult, ViewNode } from "../types.ts";
import { runWithBlanks } from "../validation/whole-schema/blanks.ts";
import { findingsIn } from "../validation/whole-schema/results.ts";
import { pathOf } from "../values/cell.ts";
import { changesOf } from "../values/changes.ts";
import { commitDraft, committedOf } from "../values/edit-state.ts";
import { attachmentsOf } from "../values/edits.ts";
import { openJournal } from "../values/lists.ts";
import { confirmRows } from "./confirm-rows.ts";
import { includesForm, membersOf } from "./members.ts";
import { stopsForUnclaimed } from "./unclaimed.ts";
import { isImmediate, validate } from "./validate.ts";

/** The committed values at one moment. */
export interface Snapshot {
  /** The values as the form keeps them, before the schema's transforms. */
  readonly committed: unknown;
  /** The rows that lists had then. Pass it to `closeJournal` when the action has ended. */
  readonly rows: Journal;
  /** The text that inputs had then. */
  readonly edits: ReadonlyMap<Cell, Edit | undefined>;
  /** The store's `revision` and `replacements` then. */
  readonly revision: number;
  readonly replacements: number;
  /** The values after the schema's transforms. */
  readonly output: Maybe<unknown>;
  readonly changes: Change[];
  readonly withheld: string[];
}

/** Copies the parts of a schema's `output` that are the form's `own` objects, so that an action may mutate its values. */
function unshare(output: unknown, own: unknown): unknown {
  if (!isBranch(output) || !isBranch(own)) return output;
  if (output === own) return share(undefined, own);
  for (const key in output) {
    const part = unshare(output[key], readKey(own, key));
    if (part !== output[key]) Reflect.set(output, key, part);
  }
  return output;
}

/**
 * The schema's output for the committed values, after a run of `set`. The `result` of the whole form has it already.
 * A whole schema gives none without validating, which a command that validates nothing must not wait for.
 */
function outputOf(
  store: Store,
  committed: unknown,
  set: readonly ViewNode[],
  result?: ValidationResult,
): Maybe<unknown> {
  const { rule, wholeSchema } = store.options;
  if (result && set.length === 1 && includesForm(store, set)) return rule || wholeSchema ? result.output : committed;
  if (rule) return rule.carry(committed);
  if (!wholeSchema || !set.length) return committed;
  const findings = equal(committed, store.root.value) ? findingsIn(store) : undefined;
  return findings ? findings.output : after(runWithBlanks(store, wholeSchema, committed), ({ value }) => value);
}

/** `result` is that of the `set` that has just been validated, if any. */
export function takeSnapshot(store: Store, set: readonly ViewNode[] = [], result?: ValidationResult): Snapshot {
  const committed = committedOf(store, store.root);
  const output = outputOf(store, committed, set, result);
  return {
    committed,
    rows: openJournal(store),
    edits: new Map([...store.edited].map((cell) => [cell, cell.edit])),
    revision: store.revision,
    replacements: store.replacements,
    output: after(output, (values) => unshare(values, committed)),
    changes: changesOf(store, committed),
    withheld: [...store.withheld.keys()].flatMap((cell) => pathOf(store, cell) ?? []),
  };
}

/** The calls of `onValueChange` that are due, in document order but with the immediate inputs first. */
function valueChangeCalls(inputs: readonly InputNode[]): (() => void)[] {
  const callsByInput = new Map<InputNode, (() => void)[]>();
  for (const node of inputs) {
    const { committed, value: newValue } = node.cell;
    const listeners = [node.props, ...attachmentsOf(node)].filter((props) => props.onValueChange);
    if (!committed || !listeners.length || finishedResultOf(node)?.status !== "passed") continue;
    const change = { oldValue: committed.value, newValue };
    if (equal(change.oldValue, newValue)) continue;
    for (const props of listeners) addToGroup(callsByInput, node, () => props.onValueChange?.(change));
  }
  return inOrder(callsByInput.keys())
    .sort((a, b) => +isImmediate(b) - +isImmediate(a))
    .flatMap((node) => callsByInput.get(node) ?? []);
}

/** Validates a set, and commits all of it if all of it passed. Returns the committed values in that case. */
export function validateAndCommit(
  store: Store,
  set: readonly ViewNode[],
  isDeliberate = true,
): Promise<Snapshot | undefined> {
  const isWhole = includesForm(store, set);
  const root = set[0]?.root;
  return validate(store, set, (result) => {
    const edited = membersOf(store, set).filter(
      (node): node is InputNode => isActiveInput(node) && !!node.cell.committed,
    );
    // A server runs none of the view's callbacks.
    const calls = root?.host ? [] : valueChangeCalls(edited);
    if (isWhole) {
      store.submitted = true;
      store.validated = { values: store.root.value, loaded: store.loaded };
    }
    let snapshot: Snapshot | undefined;
    const members = membersOf(store, set);
    const isStopped = stopsForUnclaimed(store, members);
    if (confirmRows(store, members, isDeliberate) && !isStopped && hasPassed(result)) {
      for (const node of edited) commitDraft(store, node.cell);
      root?.trace?.({ step: "commit", nodes: edited });
      snapshot = takeSnapshot(store, set, result);
    }
    for (const call of calls) {
      try {
        call();
      } catch (error) {
        report(store, error);
      }
    }
    return snapshot;
  });
}

/** For a form that continues from a post, which a server has validated. */
export function setSubmitted(store: Store, isSubmitted: boolean): void {
  store.submitted = isSubmitted;
}

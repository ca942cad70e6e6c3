// Verdicts are remembered until something they depend on changes, so a keystroke rechecks one chain only.
import { isPromise, type Maybe } from "./maybe.ts";
import { reopen } from "./tally.ts";
import type { Cell, Check, Node, Store, Verdict } from "./types.ts";
import { NONE } from "./values.ts";

export const PASSED: Verdict = { status: "passed", findings: NONE };
export const FAILED: Verdict = { status: "failed", findings: NONE };
export const UNKNOWN: Verdict = { status: "unknown", findings: NONE };
export const STALE: Verdict = { status: "stale", findings: NONE };

/** One round of checking. */
export interface Pass {
  readonly store: Store;
  /** Whether a component is checked, and its verdict shown. */
  covers(node: Node): boolean;
  /** After a change: other components may be checked unseen, where that runs no user code. */
  readonly isChange?: boolean;
  /** The change was typed, so an input's `debounce` applies. */
  readonly isTyping?: boolean;
  /** Verdicts are computed and remembered, but not shown. */
  readonly isSilent?: boolean;
}

export function hasPassed({ status }: Verdict): boolean {
  return status === "passed";
}

/** The verdict of a whole, going by its parts alone. */
export function summarize(verdicts: readonly Verdict[]): Verdict {
  let summary = PASSED;
  for (let index = 0; index < verdicts.length; index++) {
    const { status } = verdicts[index]!;
    if (status === "failed") return FAILED;
    if (status !== "passed") summary = UNKNOWN;
  }
  return summary;
}

type Holder = Pick<Node, "check">;

export function remember(holder: Holder, work: (check: Check) => Maybe<Verdict>): Maybe<Verdict> {
  if (holder.check) return holder.check.verdict;
  const check: Check = (holder.check = { verdict: UNKNOWN });
  const result = work(check);
  if (!isPromise(result)) return conclude(holder, check, result);
  return (check.verdict = new Promise((resolve, reject) => {
    // Whoever waits for an overtaken check must not depend on user code that may never answer.
    check.cancel = () => resolve(STALE);
    result.then((verdict) => resolve(conclude(holder, check, verdict)), reject);
  }));
}

function conclude(holder: Holder, check: Check, verdict: Verdict): Verdict {
  if (check.stale) return STALE;
  check.cancel &&= undefined;
  if (verdict.status === "passed" || verdict.status === "failed") check.verdict = verdict;
  else holder.check = undefined;
  return verdict;
}

export function forget(holder: Holder): void {
  const { check } = holder;
  if (!check) return;
  holder.check = undefined;
  if ("key" in holder) reopen(holder as Cell);
  check.stale = true;
  if (!check.cancel) return;
  check.cancel();
  check.controller?.abort();
}

/** Forgets the verdicts of a component and of all that waits for it. */
export function invalidateNode(store: Store, node: Node): void {
  store.revision++;
  if (!store.hasVerdicts) return;
  for (const link of node.links ?? NONE) if (link.kind === "constraint") invalidateNode(store, link);
  for (let at: Node | undefined = node; at?.store === store; at = at.parent) {
    // What was about to be shown is still owed.
    if (at.check?.cancel && at.live && at !== node) store.owed.add(at);
    forget(at);
  }
}

/** Forgets the verdicts on a value and on all that contains it. */
export function invalidateCell(store: Store, cell: Cell): void {
  store.revision++;
  if (!store.hasVerdicts) return;
  for (let at: Cell | undefined = cell; at; at = at.parent) {
    forget(at);
    if (at.owner?.check) invalidateNode(store, at.owner);
    for (const node of at.nodes) if (node.check || node.links) invalidateNode(store, node);
  }
}

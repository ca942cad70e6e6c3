// Validation results are cached until something that they depend on changes. So a keystroke validates only its own
// input and the containers around it.
import { isPromise, type Maybe } from "../base/maybe.ts";
import { NONE } from "../base/plain-data.ts";
import type { Cell, Check, Store, ValidationResult, ViewNode, Withheld } from "../types.ts";
import { markRowOutdated } from "./row-cache.ts";

export const PASSED: ValidationResult = { status: "passed", errors: NONE };
export const FAILED: ValidationResult = { status: "failed", errors: NONE };
export const UNKNOWN: ValidationResult = { status: "unknown", errors: NONE };
export const STALE: ValidationResult = { status: "stale", errors: NONE };

export function hasPassed({ status }: ValidationResult): boolean {
  return status === "passed";
}

/** The result of a whole, going by the results of its parts alone. */
export function summarize(results: readonly ValidationResult[]): ValidationResult {
  let summary = PASSED;
  for (const { status } of results) {
    if (status === "failed") return FAILED;
    if (status !== "passed") summary = UNKNOWN;
  }
  return summary;
}

/** A node's cached result, unless that is still pending. */
export function finishedResultOf({ check }: ViewNode): ValidationResult | undefined {
  return check && !isPromise(check.result) ? check.result : undefined;
}

type Holder = ViewNode | Cell | Withheld;

/** Returns the cached result, or runs `validate` and caches what it gives. */
export function cacheResult(
  holder: Holder,
  validate: (check: Check) => Maybe<ValidationResult>,
): Maybe<ValidationResult> {
  if (holder.check) return holder.check.result;
  const check: Check = (holder.check = { result: UNKNOWN });
  const pending = validate(check);
  if (!isPromise(pending)) return finish(holder, check, pending);
  return (check.result = new Promise((resolve, reject) => {
    // A dropped check resolves at once, so that a run never waits for a validator whose answer no longer matters.
    check.cancel = () => resolve(STALE);
    pending.then((result) => resolve(finish(holder, check, result)), reject);
  }));
}

function finish(holder: Holder, check: Check, result: ValidationResult): ValidationResult {
  if (check.stale) return STALE;
  check.cancel &&= undefined;
  if (result.status === "passed" || result.status === "failed") check.result = result;
  else holder.check = undefined;
  return result;
}

export function markAsync(check: Check): void {
  check.isAsync = true;
}

export function markShown(check: Check): void {
  check.isShown = true;
}

/** The signal that a validator is given. It is made on demand, since few validators read it. */
export function signalOf(check: Check): AbortSignal {
  check.controller ??= new AbortController();
  if (check.stale) check.controller.abort();
  return check.controller.signal;
}

export function abortCheck(check: Check): void {
  check.stale = true;
  check.controller?.abort();
}

/** Takes a result out of the cache, and aborts its validators if they are still running. */
export function dropResult(holder: Holder): void {
  const { check } = holder;
  if (!check) return;
  holder.check = undefined;
  if ("key" in holder) markRowOutdated(holder);
  check.stale = true;
  if (!check.cancel) return;
  check.cancel();
  check.controller?.abort();
}

/** Until this is called, invalidating has nothing to look for, which keeps mounting a big form cheap. */
export function startCaching(store: Store): void {
  store.hasResults = true;
}

/** Tells the validations under way that their results may be wrong. */
export function nextRevision(store: Store): number {
  return ++store.revision;
}

/** Drops the result of a component, of the constraints on it, and of the containers around it. */
export function invalidateNode(store: Store, node: ViewNode): void {
  store.revision++;
  if (!store.hasResults) return;
  for (const link of node.links ?? NONE) if (link.kind === "constraint") invalidateNode(store, link);
  for (let at: ViewNode | undefined = node; at?.store === store; at = at.parent) {
    // This cancels an ancestor's async validation. Queue it again, or its message would never update.
    if (at.check?.cancel && at.wasValidated && at !== node) store.needsRevalidation.add(at);
    dropResult(at);
  }
}

/** Drops the results for a value, for the objects and lists that hold it, and for the components bound to those. */
export function invalidateCell(store: Store, cell: Cell): void {
  store.revision++;
  if (!store.hasResults) return;
  for (let at: Cell | undefined = cell; at; at = at.parent) {
    dropResult(at);
    if (at.checkedBy?.check) invalidateNode(store, at.checkedBy);
    for (const node of at.nodes) if (node.check || node.links) invalidateNode(store, node);
  }
}

/** `invalidateNode`, and `invalidateCell` for the value that the component is bound to. */
export function invalidateWithValue(store: Store, node: ViewNode): void {
  invalidateNode(store, node);
  if (node.boundCell) invalidateCell(store, node.boundCell);
}

// When a whole schema runs. One run serves all components, until the values or the rendered inputs change.
import { after, isPromise, type Maybe } from "../../base/maybe.ts";
import { misuseError } from "../../base/misuse.ts";
import { NONE } from "../../base/plain-data.ts";
import { hasMessages, isSameError } from "../../messages/messages.ts";
import { finishedResultOf, invalidateNode } from "../../results/cache.ts";
import { queueRevalidation } from "../../results/queues.ts";
import { afterCommit } from "../../tree/after-commit.ts";
import { closest, isActiveInput } from "../../tree/node.ts";
import type { Findings, FormNode, LocatedError, SchemaRun, Store, WholeSchema } from "../../types.ts";
import { MAX_ROUNDS } from "../loop-guard.ts";
import { runWithBlanks } from "./blanks.ts";
import { findingsOf } from "./findings.ts";

/** Has the schema run again when a result is next needed, although the values are the same. */
export function expireSchemaRun({ schemaRun }: Store): void {
  if (schemaRun) schemaRun.isExpired = true;
}

function isCurrent({ schemaRun, root }: Store, run: SchemaRun | undefined): run is SchemaRun {
  return !!run && run === schemaRun && run.values === root.value && !run.isExpired;
}

function areSame(a: readonly LocatedError[] = NONE, b: readonly LocatedError[] = NONE): boolean {
  return a.length === b.length && a.every((error, index) => isSameError(error, b[index]!));
}

/** A rule may read any value, so a change in one input can make the cached result of any other component wrong. */
function replaceFindings(store: Store, form: FormNode, findings: Findings): void {
  const before = store.findings;
  store.findings = findings;
  const changed = [...new Set([...(before?.errors.keys() ?? []), ...findings.errors.keys()])].filter(
    (node) => !areSame(before?.errors.get(node), findings.errors.get(node)),
  );
  if (!areSame(before?.unrenderedErrors, findings.unrenderedErrors)) changed.push(form);
  for (const node of changed) {
    // An input that is being validated has yet to read the findings.
    if (node.kind === "input" && node.check && (finishedResultOf(node)?.status ?? "unknown") === "unknown") continue;
    if (node.check) invalidateNode(store, node);
    // An input that has just mounted may show an error that the form had found for its value.
    const shown = closest(node, (at) => at.wasValidated || hasMessages(at));
    if (!shown) continue;
    queueRevalidation(store, shown);
    afterCommit(form, store.flush);
  }
}

/** The longest `debounce` of the inputs that were typed into and have no result yet. */
function debounceOf({ edited }: Store): number {
  const waiting = [...edited]
    .flatMap(({ nodes }) => nodes.filter(isActiveInput))
    .filter((node) => !finishedResultOf(node));
  return waiting.reduce((longest, { props }) => Math.max(longest, props.debounce ?? 0), 0);
}

function startRun(store: Store, form: FormNode, schema: WholeSchema, delay: number): SchemaRun {
  store.schemaRun?.endWaiting?.();
  const run: SchemaRun = (store.schemaRun = { values: store.root.value });
  const runIfCurrent = (): Maybe<void> =>
    isCurrent(store, run)
      ? after(runWithBlanks(store, schema, run.values), (outcome) => {
          if (isCurrent(store, run)) replaceFindings(store, form, findingsOf(store, form, outcome));
        })
      : undefined;
  const ending = delay ? new Promise((resolve) => setTimeout(resolve, delay)).then(runIfCurrent) : runIfCurrent();
  if (!isPromise(ending)) return run;
  run.isAsync = true;
  run.pending = new Promise((resolve, reject) => {
    run.endWaiting = () => {
      run.pending = undefined;
      resolve();
    };
    ending.then(run.endWaiting, reject);
  });
  return run;
}

/** Takes the place of a schema that changes the values each time it runs. */
const refuseToLoop: WholeSchema = () => {
  throw misuseError("endlessValidation");
};

/** Brings `store.findings` up to date with the draft. While the user `isTyping`, an input's `debounce` delays that. */
export function updateFindings(store: Store, isTyping = false, round = 0): Maybe<void> {
  const { form, schemaRun } = store;
  const { wholeSchema } = store.options;
  if (!wholeSchema || !form?.attached) return;
  const run = isCurrent(store, schemaRun)
    ? schemaRun
    : startRun(store, form, round < MAX_ROUNDS ? wholeSchema : refuseToLoop, isTyping ? debounceOf(store) : 0);
  if (run.pending) return run.pending.then(() => updateFindings(store, isTyping, round + 1));
  if (!isCurrent(store, run)) return updateFindings(store, isTyping, round + 1);
}

// Calling a form's or a command's action, and dealing with what it returns or throws.
import { after, attempt, type Maybe } from "../base/maybe.ts";
import type { Submission } from "../base/public.ts";
import { beginSave } from "../merge/load.ts";
import { addMessage } from "../messages/messages.ts";
import { report } from "../messages/report.ts";
import { finderAt } from "../search/find.ts";
import { search } from "../search/search.ts";
import { placeIn } from "../tree/create.ts";
import type { CommandNodeProps, FormNodeProps, Store, Submitter, ViewNode } from "../types.ts";
import { markSaved, noteSubmit } from "../values/changes.ts";
import { callsOnSubmit, originOf } from "./commands.ts";
import type { Snapshot } from "./commit.ts";
import { showDeletedRows } from "./confirm-rows.ts";
import { hasErrors, showErrors } from "./path-errors.ts";
import { processChanges } from "./revalidate.ts";

/** The second argument of an action. */
export function submissionOf(store: Store, source: Submitter, { changes, withheld }: Snapshot): Submission {
  const origin = source.kind === "form" ? placeIn(source) : originOf(source);
  return {
    changes,
    withheld,
    find: finderAt(origin),
    addMessage({ text, severity = "info", for: expression }) {
      const [node] = expression === undefined ? [] : search(origin, expression);
      processChanges(store);
      addMessage(store.form ?? source, { text, node }, severity);
    },
  };
}

/** Runs an `AddRow`, a `RemoveRow` or a `MoveRow`. Says whether `source` is one. */
export function editRows(source: Submitter): boolean {
  if (source.kind === "form" || !source.editRows) return false;
  source.editRows(source);
  return true;
}

export interface ActionCall {
  readonly source: Submitter;
  /** The components that were validated. */
  readonly set: readonly ViewNode[];
  readonly snapshot: Snapshot;
  /** Takes the place of the form's `onSubmit`. */
  readonly onValid?: FormNodeProps["onSubmit"];
}

/** How an action ended: it succeeded, it returned `errors`, or it threw. */
export type ActionOutcome = "done" | "refused" | "failed";

function actionOf({ form }: Store, { source, onValid }: ActionCall): CommandNodeProps["action"] {
  if (source.kind === "command" && !callsOnSubmit(source)) return source.props.action;
  return onValid ?? form?.props.onSubmit ?? (() => form?.send?.(source));
}

export function callAction(store: Store, call: ActionCall): Maybe<ActionOutcome> {
  const { source, set, snapshot } = call;
  const action = actionOf(store, call);
  if (!action) {
    editRows(source);
    return "done";
  }

  const isSubmit = callsOnSubmit(source);
  const { committed, rows } = snapshot;
  // A command's own action may save, load or do neither. If it validates nothing, it is assumed to send nothing.
  const endSave = isSubmit || set.length ? beginSave(store, { values: committed, rows }, isSubmit) : undefined;

  if (isSubmit) noteSubmit(store, snapshot.edits);

  const start = (values: unknown): unknown => {
    if (set.length) store.actionValues = values;
    return action(values, submissionOf(store, source, snapshot));
  };

  function onResult(result: unknown): ActionOutcome {
    if (!hasErrors(result) && !(isSubmit && store.isSubmitRefused)) return "done";
    // End the save first: the edits that its failure brings back have to be there for the errors to show at them.
    endSave?.(false);
    showErrors(store, result, snapshot);
    return "refused";
  }

  function onThrow(error: unknown): ActionOutcome {
    endSave?.(false);
    report(store, error);
    addMessage(store.form ?? source, { code: "actionFailed" });
    return "failed";
  }

  return after(
    attempt(() => after(after(snapshot.output, start), onResult), onThrow),
    (outcome) => {
      if (outcome !== "done") showDeletedRows(store);
      else endSave?.(true);
      // If the action has reset the form or given it a state, `changes` are measured against that instead.
      if (outcome === "done" && isSubmit && store.lastSubmit) markSaved(store, committed, rows);
      return outcome;
    },
  );
}

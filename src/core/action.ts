// Calling a form's or a command's action, and taking in what comes of it.
import { callsOnSubmit, originOf } from "./commands.ts";
import { hasErrors, showErrors } from "./errors.ts";
import { finderAt } from "./find.ts";
import { beginSave } from "./load.ts";
import { after, attempt, type Maybe } from "./maybe.ts";
import { placeIn } from "./node.ts";
import { addNote } from "./notes.ts";
import type { Snapshot } from "./process.ts";
import type { Action, Submission } from "./public.ts";
import { takeChanges } from "./recheck.ts";
import { search } from "./search.ts";
import type { Node, Store } from "./types.ts";
import { showDeletedRows } from "./unconfirmed.ts";
import { report } from "./validators.ts";

export function submissionOf(store: Store, source: Node, { changes, withheld }: Snapshot): Submission {
  const origin = source.kind === "form" ? placeIn(source) : originOf(source);
  return {
    changes,
    withheld,
    find: finderAt(origin),
    addMessage({ text, severity = "info", for: expression }) {
      const [node] = expression === undefined ? [] : search(origin, expression);
      takeChanges(store);
      addNote(store.form ?? source, { text, node }, severity);
    },
  };
}

export interface Call {
  readonly source: Node;
  /** The components that were validated. */
  readonly set: readonly Node[];
  readonly snapshot: Snapshot;
  /** Takes the place of the form's `onSubmit`. */
  readonly onValid?: Action<never> | undefined;
}

/** How an action ended: well, with `errors` returned, or by throwing. */
export type ActionOutcome = "done" | "refused" | "failed";

export function act(store: Store, { source, set, snapshot, onValid }: Call): Maybe<ActionOutcome> {
  const isSubmit = callsOnSubmit(source);
  const action = isSubmit
    ? (onValid ?? store.form?.props.onSubmit ?? (() => store.form?.send?.(source)))
    : (source.props.action as Action<never> | null | undefined);
  if (!action) {
    source.editRows?.();
    return "done";
  }

  const { resets } = store;
  const { committed, rows } = snapshot;
  // A command's own action may save, load or do neither. One that validates nothing is not taken to send anything.
  const endSave = isSubmit || set.length ? beginSave(store, { values: committed, rows }, isSubmit) : undefined;
  const call = (values: unknown): unknown => {
    if (set.length) store.actionValues = values;
    return action(values as never, submissionOf(store, source, snapshot));
  };
  const outcome = attempt<ActionOutcome>(
    () => after(after(snapshot.output, call), (result) => (hasErrors(result) ? refuse(result) : "done")),
    (error) => {
      endSave?.(false);
      report(store, error);
      addNote(store.form ?? source, { code: "actionFailed" });
      return "failed";
    },
  );

  function refuse(result: unknown): ActionOutcome {
    // Edits that the failure brings back have to be there before the errors about them.
    endSave?.(false);
    showErrors(store, result, snapshot);
    return "refused";
  }

  return after(outcome, (ended) => {
    if (ended !== "done") showDeletedRows(store);
    else endSave?.(true);
    // An action that resets the form has set a newer baseline.
    if (ended === "done" && isSubmit && resets === store.resets) {
      Object.assign(store, { saved: committed, sinceSave: new Map(rows) });
    }
    return ended;
  });
}

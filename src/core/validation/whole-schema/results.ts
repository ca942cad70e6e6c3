// What a whole schema's findings mean for one component.
import { after, type Maybe } from "../../base/maybe.ts";
import { equal, isEmpty, NONE, withPath } from "../../base/plain-data.ts";
import type { Outcome } from "../../base/rule.ts";
import { FAILED, hasPassed, PASSED, STALE } from "../../results/cache.ts";
import type { Check, Findings, InputNode, LocatedError, Parent, Store, ValidationResult } from "../../types.ts";
import { keysFrom } from "../../values/cell.ts";
import { attachable, enteredValueOf } from "../../values/edits.ts";
import { withText } from "../validators.ts";
import { hasCrashed, runWithBlanks } from "./blanks.ts";
import { updateFindings } from "./runs.ts";

/** `undefined` for a form that has no whole schema, even if it had one before. */
export function findingsIn({ options, findings }: Store): Findings | undefined {
  return options.wholeSchema && findings;
}

/** As with a zod 4 schema, a blank gets one message, and the input's props may replace the texts. */
function failedAt(node: InputNode, errors: readonly LocatedError[]): ValidationResult {
  const isBlank = isEmpty(enteredValueOf(node));
  const text = attachable(node, isBlank ? "requiredMessage" : "validatorMessage");
  const isAllWanted = !isBlank || node.store.options.criteriaMode === "all";
  return { ...FAILED, errors: errors.slice(0, isAllWanted ? undefined : 1).map((error) => withText(error, text)) };
}

/** The result for an input. The schema is only asked once the input's `own` checks have passed. */
export function withSchemaErrors(node: InputNode, check: Check, own: ValidationResult): Maybe<ValidationResult> {
  if (check.stale) return STALE;
  if (!hasPassed(own)) return own;
  return after(updateFindings(node.store), () => {
    const errors = findingsIn(node.store)?.errors.get(node);
    return errors ? failedAt(node, errors) : own;
  });
}

/** The schema's result for a container, whose content has the result `inside`. The form's also has the output. */
export function wholeResultOf(store: Store, node: Parent, inside: ValidationResult): ValidationResult {
  const findings = findingsIn(store);
  if (!findings) return PASSED;
  const { output, unrenderedErrors } = findings;
  // Had an issue gone to a component that validation does not reach, the form would pass with it. So it reports those.
  const isLast = node.kind === "form" && hasPassed(inside);
  const errors = isLast ? [...new Set([...findings.errors.values()].flat())] : (findings.errors.get(node) ?? NONE);
  return { status: errors.length ? "failed" : "passed", errors, output, unrenderedErrors };
}

/** Inputs often unmount together. They share one run, since a schema may ask a server. */
const sharedRuns = new Map<Store, { readonly values: unknown; readonly outcome: Maybe<Outcome> }>();

/** `withSchemaErrors` for the last validation of an input that has been unmounted. */
export function withSchemaErrorsOnLeaving(node: InputNode, own: ValidationResult): Maybe<ValidationResult> {
  const { store, cell } = node;
  const { wholeSchema } = store.options;
  const keys = keysFrom(store.root, cell);
  if (!wholeSchema || !keys || !hasPassed(own)) return own;

  // Edits whose last validation has not ended may be out of the draft already, yet a rule may compare them.
  let values = store.root.value;
  for (const [other, { value, check }] of store.withheld) {
    const path = (other === cell || check?.cancel) && keysFrom(store.root, other);
    if (path) values = withPath(values, path, value);
  }
  let shared = sharedRuns.get(store);
  // Only a run for this very input tries its other blank.
  if (!shared || !equal(shared.values, values) || enteredValueOf(node) == null) {
    sharedRuns.set(store, (shared = { values, outcome: runWithBlanks(store, wholeSchema, values, node) }));
    queueMicrotask(() => sharedRuns.delete(store));
  }
  return after(shared.outcome, (outcome) => {
    const errors = outcome.issues.filter(
      ({ path }) => hasCrashed(outcome) || keys.every((key, index) => String(key) === String(path[index])),
    );
    return errors.length ? failedAt(node, errors) : own;
  });
}

// Validating one input: its conversion, then `required`, then its validators and its part of the schema.
import { attempt, isPromise, type Maybe } from "../base/maybe.ts";
import { isEmpty, NONE } from "../base/plain-data.ts";
import type { Issue, Outcome, Rule } from "../base/rule.ts";
import type { ErrorInfo } from "../base/texts.ts";
import { crashed } from "../messages/report.ts";
import { markAsync, UNKNOWN } from "../results/cache.ts";
import type { Check, InputNode, ValidationResult } from "../types.ts";
import { attachable, editOf, emptyValue, enteredValueOf } from "../values/edits.ts";
import { ruleAt, shapeOf } from "../values/schema-at.ts";
import { allValidatorsOf, runValidators, withText } from "./validators.ts";

/** Whether validating an input calls none of the app's code, so that the app cannot notice an extra validation. */
export function runsNoUserCode(node: InputNode): boolean {
  return !allValidatorsOf(node).length && ruleAt(node.store, node.cell)?.runsNoUserCode !== false;
}

function failure(output: unknown, error: ErrorInfo, text: string | undefined): ValidationResult {
  return { status: "failed", output, errors: [withText(error, text)] };
}

/** A value that was never set is validated like one that was cleared, unless the schema allows it to be missing. */
function valueToValidate(node: InputNode, rule: Rule | undefined): unknown {
  const value = enteredValueOf(node);
  if (!rule || value != null || (value === null ? rule.hints.nullable : rule.hints.optional)) return value;
  return emptyValue(node.field, rule.hints);
}

/** Joins the `issues` of an input's validators with the `outcome` of its schema. */
function resultOf(node: InputNode, value: unknown, issues: readonly Issue[], outcome: Outcome): ValidationResult {
  if (!issues.length && !outcome.issues.length) return { status: "passed", output: outcome.value, errors: NONE };
  const [first] = outcome.issues;
  if (first && isEmpty(value)) {
    // A coercing schema complains of what it made of the blank, such as NaN. To the user, the value is missing.
    const isMissing = value == null && first.code !== "checkFailed";
    return failure(
      value,
      isMissing ? { text: first.text, code: "required" } : first,
      attachable(node, "requiredMessage"),
    );
  }
  const text = attachable(node, "validatorMessage");
  const errors = [...issues, ...outcome.issues].map((issue) => withText(issue, text));
  return { status: "failed", output: value, errors };
}

function runValidatorsAndSchema(
  node: InputNode,
  check: Check,
  rule: Rule | undefined,
  value: unknown,
): Maybe<ValidationResult> {
  const { store } = node;
  const issues = runValidators(store, check, isEmpty(value) ? NONE : allValidatorsOf(node), value);
  const outcome = attempt<Outcome>(
    () => (rule ? rule.check(value) : { value, issues: NONE }),
    (error) => ({ value, issues: [crashed(store, check, error)] }),
  );
  if (!isPromise(issues) && !isPromise(outcome)) return resultOf(node, value, issues, outcome);
  markAsync(check);
  return Promise.all([issues, outcome]).then((results) => resultOf(node, value, ...results));
}

/** `debounce` delays the validators and the schema by that many milliseconds. */
export function checkInput(node: InputNode, check: Check, debounce = 0): Maybe<ValidationResult> {
  const { store, cell, field } = node;
  const edit = editOf(node);
  // When the conversion ends, it invalidates this check and has the input validated again.
  if (edit?.converting) return edit.converting.then(() => UNKNOWN);
  if (edit?.error) return failure(cell.value, edit.error, attachable(node, "converterMessage"));

  // An input that is being unmounted may belong to a union's branch that the values no longer select.
  const rule = ruleAt(store, cell) ?? (node.active ? undefined : shapeOf(store, cell));
  const value = valueToValidate(node, rule);
  if (attachable(node, "required")) {
    const isMissing = isEmpty(typeof value === "string" ? value.trim() : value) || value === field.blank;
    if (isMissing) return failure(value, { code: "required" }, attachable(node, "requiredMessage"));
  }
  if (!isEmpty(value) && field.offers?.(value) === false) {
    return failure(value, { code: "choice" }, attachable(node, "converterMessage"));
  }
  if (!debounce) return runValidatorsAndSchema(node, check, rule, value);
  return new Promise((resolve) => setTimeout(resolve, debounce)).then(() =>
    check.stale ? UNKNOWN : runValidatorsAndSchema(node, check, rule, value),
  );
}

// Validating one input: its conversion, then `required`, then its validators and its part of the schema.
import { attempt, isPromise, type Maybe } from "../base/maybe.ts";
import { NONE } from "../base/plain-data.ts";
import type { Issue, Outcome, Rule } from "../base/rule.ts";
import type { ErrorInfo } from "../base/texts.ts";
import { crashed } from "../messages/report.ts";
import { markAsync, UNKNOWN } from "../results/cache.ts";
import { TEXT_FIELD } from "../tree/create.ts";
import { notify } from "../tree/node.ts";
import type { Check, InputNode, ValidationResult } from "../types.ts";
import { isBlank, presetForSchema, usesPreset, withoutPreset } from "../values/blanks.ts";
import { attachable, editOf, enteredValueOf, returnsToPreset } from "../values/edits.ts";
import { originOf, ruleAt, schemaInputOf, shapeOf } from "../values/schema-at.ts";
import { allValidatorsOf, runValidators, withText } from "./validators.ts";

/** Whether validating an input calls none of the app's code, so that the app cannot notice an extra validation. */
export function runsNoUserCode(node: InputNode): boolean {
  return !allValidatorsOf(node).length && ruleAt(node.store, node.cell)?.runsNoUserCode !== false;
}

function failure(output: unknown, error: ErrorInfo, text: string | undefined): ValidationResult {
  return { status: "failed", output, errors: [withText(error, text)] };
}

/** The schema's own message for text that is no number or date comes before the converter's default one. */
function conversionError({ store, cell }: InputNode, error: ErrorInfo, raw: unknown): ErrorInfo {
  if (error.text !== undefined || !/^(number|integer|date|day|year)$/.test(error.code ?? "")) return error;
  // A fraction is a number, so the message for it is that of the schema's `int()`.
  const value = error.code === "integer" && Number(raw) % 1 ? Number(raw) : raw;
  const text = attempt(
    () => (ruleAt(store, cell) ?? shapeOf(store, cell))?.wrongTypeText(value, originOf(store, cell, true)),
    () => undefined,
  );
  return typeof text === "string" ? { ...error, text } : error;
}

/** What an input stands for. */
interface Subject {
  /** The value for `required` and the validators. */
  readonly value: unknown;
  readonly isPreset: boolean;
}

function subjectOf(node: InputNode, rule: Rule | undefined): Subject {
  const { field } = node;
  const entered = enteredValueOf(node);
  const isEdited = !!editOf(node);
  const isPreset = isEdited ? returnsToPreset(node, entered) : usesPreset(entered, field, false);
  const value = isPreset ? field.preset?.value : withoutPreset(entered, field, rule, isEdited);
  // A registered input need not hold text. With no value, it may be a choice that has not been made.
  return { isPreset, value: field === TEXT_FIELD && entered == null && value != null ? entered : value };
}

/** The value for the input's part of the schema. It differs from the input's own after a preprocess further up. */
function valueForSchema(node: InputNode, rule: Rule, { value, isPreset }: Subject): unknown {
  const { store, cell, field } = node;
  const own = isPreset ? presetForSchema(field, rule) : value;
  // The objects above were opened for the draft, which may not hold what this input has.
  if (!Object.is(enteredValueOf(node), cell.value) || !ruleAt(store, cell)) return own;
  const given = schemaInputOf(cell);
  const isReplaced = cell.parent?.opened?.parts?.isPreprocessed || (!isPreset && !Object.is(given, cell.value));
  return isReplaced ? given : own;
}

/** Joins the `issues` of an input's validators with the `outcome` of its schema. */
function resultOf(node: InputNode, value: unknown, issues: readonly Issue[], outcome: Outcome): ValidationResult {
  if (!issues.length && !outcome.issues.length) return { status: "passed", output: outcome.value, errors: NONE };
  const [first] = outcome.issues;
  if (first && isBlank(value)) {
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
  subject: Subject,
): Maybe<ValidationResult> {
  const { store, cell } = node;
  const { value, isPreset } = subject;
  const isShown = !isPreset && node.props.type !== "hidden";
  const issues = runValidators(store, check, isBlank(value) ? NONE : allValidatorsOf(node), value);
  const outcome = attempt<Outcome>(
    () =>
      rule
        ? rule.check(valueForSchema(node, rule, subject), undefined, originOf(store, cell, isShown))
        : { value, issues: NONE },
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
  if (edit?.error)
    return failure(cell.value, conversionError(node, edit.error, edit.raw), attachable(node, "converterMessage"));

  // An input that is being unmounted may belong to a union's branch that the values no longer select.
  const rule = ruleAt(store, cell) ?? (node.active ? undefined : shapeOf(store, cell));
  const subject = subjectOf(node, rule);
  const { value } = subject;
  // Since the input was rendered, a union may have changed to a branch that has a default for it to show.
  if (value === undefined && !field.preset && rule?.traits.readDefault && rule !== shapeOf(store, cell)) notify(node);
  if (attachable(node, "required")) {
    const isUnticked = field.blank === false && rule?.traits.checkbox?.format(value, { locale: "en" }) === false;
    const isMissing = isBlank(typeof value === "string" ? value.trim() : value) || value === field.blank || isUnticked;
    if (isMissing) return failure(value, { code: "required" }, attachable(node, "requiredMessage"));
  }
  if (!isBlank(value) && field.offers?.(value) === false) {
    return failure(value, { code: "choice" }, attachable(node, "converterMessage"));
  }
  if (!debounce) return runValidatorsAndSchema(node, check, rule, subject);
  return new Promise((resolve) => setTimeout(resolve, debounce)).then(() =>
    check.stale ? UNKNOWN : runValidatorsAndSchema(node, check, rule, subject),
  );
}

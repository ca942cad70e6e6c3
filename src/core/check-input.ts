// Step 2 of the lifecycle: one input's conversion, `required`, validators and schema.
import { shapeOf } from "./cell.ts";
import { attachable, attachmentsOf, editOf, emptyValue } from "./field.ts";
import { attempt, isPromise, type Maybe } from "./maybe.ts";
import type { Validator } from "./public.ts";
import { ruleAt } from "./rule-at.ts";
import type { Issue, Outcome, Rule } from "./rule.ts";
import type { Fault } from "./texts.ts";
import type { Check, Node, Verdict } from "./types.ts";
import { crashed, reworded, runValidators, validatorsOf } from "./validators.ts";
import { isEmpty, NONE } from "./values.ts";
import { UNKNOWN } from "./verdict.ts";

export function allValidatorsOf(node: Node): readonly Validator<never>[] {
  const own = validatorsOf(node.props.validate);
  const attachments = attachmentsOf(node);
  return attachments.length ? [...own, ...attachments.flatMap(({ validate }) => validatorsOf(validate))] : own;
}

/** Checking it calls none of the user's code. */
export function isPlainInput(node: Node): boolean {
  return !allValidatorsOf(node).length && ruleAt(node.store!, node.cell!)?.plain !== false;
}

function failure(output: unknown, fault: Fault, text: string | undefined): Verdict {
  return { status: "failed", output, findings: [reworded(fault, text)] };
}

/** A value that was never set is as blank as one that was cleared, if the schema has no place for it. */
function candidateOf(node: Node, rule: Rule | undefined): unknown {
  const { value } = node.store!.withheld.get(node.cell!) ?? node.cell!;
  if (!rule || value != null || (value === null ? rule.hints.nullable : rule.hints.optional)) return value;
  return emptyValue(node.field!, rule.hints);
}

function verdictOf(node: Node, value: unknown, issues: readonly Issue[], outcome: Outcome): Verdict {
  if (!issues.length && !outcome.issues.length) return { status: "passed", output: outcome.value, findings: NONE };
  if (isEmpty(value)) {
    // A coercing schema speaks of what it made of the blank, such as NaN.
    const { text, code } = outcome.issues[0]!;
    const fault: Fault = value == null && code !== "checkFailed" ? { text, code: "required" } : outcome.issues[0]!;
    return failure(value, fault, attachable(node, "requiredMessage"));
  }
  const text = attachable(node, "validatorMessage");
  const findings = [...issues, ...outcome.issues].map((issue) => reworded(issue, text));
  return { status: "failed", output: value, findings };
}

function runChecks(node: Node, check: Check, rule: Rule | undefined, value: unknown): Maybe<Verdict> {
  const store = node.store!;
  const issues = runValidators(store, check, isEmpty(value) ? NONE : allValidatorsOf(node), value);
  const outcome = attempt<Outcome>(
    () => (rule ? rule.check(value) : { value, issues: NONE }),
    (error) => ({ value, issues: [crashed(store, check, error)] }),
  );
  if (!isPromise(issues) && !isPromise(outcome)) return verdictOf(node, value, issues, outcome);
  check.isAsync = true;
  return Promise.all([issues, outcome]).then((results) => verdictOf(node, value, ...results));
}

export function checkInput(node: Node, check: Check, delay = 0): Maybe<Verdict> {
  const field = node.field!;
  const edit = editOf(node);
  // The conversion invalidates this check when it ends.
  if (edit?.converting) return edit.converting.then(() => UNKNOWN);
  if (edit?.fault) return failure(node.cell!.value, edit.fault, attachable(node, "converterMessage"));

  // An input that is leaving may have lost its branch of a union already.
  const rule = ruleAt(node.store!, node.cell!) ?? (node.active ? undefined : shapeOf(node.store!, node.cell!));
  const value = candidateOf(node, rule);
  if (attachable(node, "required")) {
    const isMissing = isEmpty(typeof value === "string" ? value.trim() : value) || value === field.blank;
    if (isMissing) return failure(value, { code: "required" }, attachable(node, "requiredMessage"));
  }
  if (!isEmpty(value) && field.offers?.(value) === false) {
    return failure(value, { code: "choice" }, attachable(node, "converterMessage"));
  }
  if (!delay) return runChecks(node, check, rule, value);
  return new Promise((resolve) => setTimeout(resolve, delay)).then(() =>
    check.stale ? UNKNOWN : runChecks(node, check, rule, value),
  );
}

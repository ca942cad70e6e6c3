// Validating a container: first the components inside it, and its own rules only if those have passed.
import { after, all, type Maybe } from "../base/maybe.ts";
import { NONE } from "../base/plain-data.ts";
import type { Validator } from "../base/public.ts";
import { FAILED, hasPassed, PASSED, STALE, summarize, UNKNOWN } from "../results/cache.ts";
import { isLink } from "../tree/node.ts";
import type {
  Cell,
  Check,
  CheckingPass,
  LocatedError,
  Parent,
  ValidatedNode,
  ValidationPass,
  ValidationResult,
  ViewNode,
} from "../types.ts";
import { ownedCellOf, ownedCellsOf, ruleAt, unboundCellsOf } from "../values/schema-at.ts";
import { withEarlyChecks } from "./early.ts";
import { checkCell, locate, unrenderedErrorsBelow } from "./schema.ts";
import { allValidatorsOf, runValidators, withText } from "./validators.ts";
import { findingsIn, wholeResultOf } from "./whole-schema/results.ts";

/** Whether a component has anything to validate. */
export function isValidated(node: ViewNode): node is ValidatedNode {
  if (node.kind === "input") return node.active;
  if (node.kind === "row") return !node.item.removed;
  return node.kind === "repeat" ? !node.list.removed : node.kind !== "command" && !isLink(node);
}

/** Tells the inspector which of `inner` have kept the rules of `node` from running. */
export function traceBlocked(
  pass: ValidationPass,
  node: ValidatedNode,
  inner: readonly ViewNode[],
  results: readonly ValidationResult[],
): void {
  if (pass.covers(node)) {
    node.root.trace?.({ step: "hold", node, by: inner.filter((_, index) => results[index]?.status !== "passed") });
  }
}

/** One result with the errors of all `parts`, and `moreErrors` after them. */
export function combine(
  parts: readonly ValidationResult[],
  moreErrors: readonly LocatedError[],
  output?: unknown,
): ValidationResult {
  const errors = parts.some((part) => part.errors.length)
    ? [...parts.flatMap((part) => part.errors), ...moreErrors]
    : moreErrors;
  const { status } = errors.length ? FAILED : summarize(parts);
  return { status, output, errors };
}

/** `combine` for a form, whose result also says which of its errors are in unrendered values. */
function withUnrendered(
  parts: readonly ValidationResult[],
  unrenderedErrors: readonly LocatedError[],
  output?: unknown,
): ValidationResult {
  const result = combine(parts, unrenderedErrors, output);
  return unrenderedErrors.length ? { ...result, unrenderedErrors } : result;
}

function runOwnValidators(
  { store }: ValidationPass,
  node: Parent,
  check: Check,
  validators: readonly Validator<unknown>[],
): Maybe<ValidationResult> {
  const subject = node.kind === "repeat" ? node.list : node.cell;
  return after(runValidators(store, check, validators, subject?.value), (issues) => {
    if (!issues.length) return PASSED;
    const errors = issues.map((issue) => withText(issue, node.props.validatorMessage));
    // A repeat over `items` has no inputs at the issues' paths, so it shows them itself.
    return { ...FAILED, errors: subject && subject === node.cell ? locate(subject, errors) : errors };
  });
}

/** A container's own rules: the schema's rules for the values that it owns, and its validators. */
function checkOwnRules(
  pass: CheckingPass,
  node: Parent,
  check: Check,
  inside: ValidationResult,
): Maybe<ValidationResult> {
  const { store } = pass;
  const checkOwned = (owned: Cell): Maybe<ValidationResult> => {
    if (owned !== node.cell) owned.checkedBy = node;
    return checkCell(pass, owned, ruleAt(store, owned));
  };
  const validators = allValidatorsOf(node);
  if (validators.length && !pass.covers(node)) return UNKNOWN;

  const { rule } = store.options;
  const unbound = rule ? unboundCellsOf(store, node) : NONE;
  const owned = rule && ownedCellOf(node);
  const checkSchema = (): Maybe<ValidationResult> => (owned ? checkOwned(owned) : wholeResultOf(store, node, inside));
  // A shortcut for the usual row, which has only its part of the schema.
  if (node.kind === "row" && !validators.length && !unbound.length) return checkSchema();

  return after(all(unbound.map(checkOwned)), (inner) => {
    if (check.stale) return STALE;
    if (!inner.every(hasPassed) && node.props.constraints !== "always") {
      return withEarlyChecks(pass, node, check, owned ? [owned] : NONE, combine(inner, NONE));
    }
    const results = all([checkSchema(), runOwnValidators(pass, node, check, validators)]);
    return after(results, ([schema, own]) =>
      withUnrendered(
        [inside, ...inner, schema, own],
        (node.kind === "form" && schema.unrenderedErrors) || NONE,
        schema.output,
      ),
    );
  });
}

/** The errors in a form's unrendered values. A whole schema's findings have to be up to date for this. */
export function unrenderedErrorsOf(pass: CheckingPass): Maybe<readonly LocatedError[]> {
  return findingsIn(pass.store)?.unrenderedErrors ?? unrenderedErrorsBelow(pass, pass.store.root);
}

export function checkContainer(pass: CheckingPass, node: Parent, check: Check): Maybe<ValidationResult> {
  const children: ValidatedNode[] = [];
  node.children?.forEach((child) => child.store === node.store && isValidated(child) && children.push(child));
  return after(all(children.map(pass.checkNode)), (results) => {
    if (check.stale) return STALE;
    const inside = summarize(node.loadingChildren?.size ? [...results, UNKNOWN] : results);
    node.blockedByChildren = !hasPassed(inside) && node.props.constraints !== "always";
    if (!node.blockedByChildren) return checkOwnRules(pass, node, check, inside);
    traceBlocked(pass, node, children, results);
    const blocked = withEarlyChecks(pass, node, check, ownedCellsOf(pass.store, node), inside);
    if (node.kind !== "form" || node.props.unrendered !== "validate") return blocked;
    // Errors in unrendered values are shown together with the others, and not only once those are corrected.
    return after(all([blocked, unrenderedErrorsOf(pass)]), ([own, errors]) => withUnrendered([own], errors));
  });
}

// Validating a `Constraint`, once the inputs that it is for have passed.
import { after, all, type Maybe } from "../core/base/maybe.ts";
import { NONE } from "../core/base/plain-data.ts";
import type { Issue } from "../core/base/rule.ts";
import { hasPassed, PASSED, STALE, summarize, UNKNOWN } from "../core/results/cache.ts";
import { pathsAt } from "../core/search/search.ts";
import { warnOfUnmatched } from "../core/search/strict.ts";
import type {
  Check,
  CheckingPass,
  ConstraintNode,
  LocatedError,
  ValidatedNode,
  ValidationResult,
} from "../core/types.ts";
import { combine, isValidated, traceBlocked } from "../core/validation/container.ts";
import { allValidatorsOf, runValidators, withText } from "../core/validation/validators.ts";

/** The inputs of a constraint, or `undefined` if one of them is unrendered or disabled, so that it is skipped. */
export function inputsOf(constraint: ConstraintNode): readonly ValidatedNode[] | undefined {
  const { targets } = constraint;
  return hasAllTargets(constraint) && targets.every(isValidated) ? targets : undefined;
}

function hasAllTargets(constraint: ConstraintNode): boolean {
  return constraint.targets.length >= pathsAt(constraint, constraint.props.for).length;
}

export function checkConstraint(pass: CheckingPass, node: ConstraintNode, check: Check): Maybe<ValidationResult> {
  if (!pass.isChange && !pass.isSilent && !hasAllTargets(node)) warnOfUnmatched(node);
  const inputs = inputsOf(node);
  if (!inputs?.every((input) => input.attached)) return PASSED;
  if (!pass.covers(node)) return UNKNOWN;
  // A partial run that leaves out one of the inputs leaves out the constraint too.
  if (!pass.isChange && !inputs.every(pass.covers)) return PASSED;

  return after(all(inputs.map(pass.checkNode)), (results) => {
    if (check.stale) return STALE;
    if (!results.every(hasPassed)) {
      traceBlocked(pass, node, inputs, results);
      return summarize(results);
    }
    const values = inputs.map((input) => input.cell?.value);
    const hasOwnMessage = node.links?.some((link) => link.kind === "message");
    const locate = ({ path: [index = -1], ...error }: Issue): LocatedError => {
      const about = inputs[Number(index)] ?? inputs.at(-1);
      return { ...withText(error, node.props.validatorMessage), about, node: hasOwnMessage ? node : about };
    };
    return after(runValidators(pass.store, check, allValidatorsOf(node), values), (issues) =>
      combine(NONE, issues.map(locate)),
    );
  });
}

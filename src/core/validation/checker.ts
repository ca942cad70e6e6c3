// The way into validation. It picks the check for each kind of node, caches the result and shows it.
import { after, isPromise, type Maybe } from "../base/maybe.ts";
import { showResults } from "../messages/messages.ts";
import {
  cacheResult,
  dropResult,
  finishedResultOf,
  markShown,
  STALE,
  startCaching,
  UNKNOWN,
} from "../results/cache.ts";
import { isParent, notify } from "../tree/node.ts";
import type { Check, CheckingPass, LocatedError, ValidatedNode, ValidationPass, ValidationResult } from "../types.ts";
import { checkContainer } from "./container.ts";
import { checkInput, runsNoUserCode } from "./input.ts";
import { withSchemaErrors } from "./whole-schema/results.ts";
import { updateFindings } from "./whole-schema/runs.ts";

function compute(pass: CheckingPass, node: ValidatedNode, check: Check): Maybe<ValidationResult> {
  if (node.kind === "constraint") return node.validateTargets(pass, node, check);
  if (node.kind !== "input") return checkContainer(pass, node, check);
  const isCovered = pass.covers(node);
  if (!isCovered && !runsNoUserCode(node)) return UNKNOWN;
  const own = checkInput(node, check, isCovered && pass.isTyping ? node.props.debounce : 0);
  return pass.store.options.wholeSchema ? after(own, (result) => withSchemaErrors(node, check, result)) : own;
}

/** Before a submit, a change brings up no new error in an unrendered value, as it brings up none in another input. */
function errorsToShow(pass: ValidationPass, node: ValidatedNode, result: ValidationResult): readonly LocatedError[] {
  if (!result.unrenderedErrors || node.kind !== "form" || !pass.isChange || pass.store.submitted) return result.errors;
  const shown = new Set(node.shownResults?.errors.map(({ cell }) => cell));
  const hidden = new Set(result.unrenderedErrors.filter(({ cell }) => !shown.has(cell)));
  return result.errors.filter((error) => !hidden.has(error));
}

function show(pass: ValidationPass, node: ValidatedNode, result: ValidationResult): ValidationResult {
  if (result === STALE || !node.attached) return result;
  node.root.trace?.({ step: "check", node, result });
  showResults(node, errorsToShow(pass, node, result));
  return result;
}

/** Returns the function that validates a component in this pass, and shows the result if the pass covers it. */
export function createChecker(options: ValidationPass): CheckingPass["checkNode"] {
  const { store } = options;
  const { resets } = store;
  const isRun = !options.isSilent && !options.isChange;
  const checkNow = (node: ValidatedNode): Maybe<ValidationResult> => {
    const showsAllInside = isRun && isParent(node) && pass.covers(node);
    // Another pass, such as the one for `isValid`, has shown nothing inside the container, so a run has to go in again.
    if (showsAllInside && node.check && !node.check.isShown) dropResult(node);
    const cached = node.check;
    const result = cached ? cached.result : cacheResult(node, (check) => compute(pass, node, check));
    if (showsAllInside && node.check) markShown(node.check);
    if (!cached && isPromise(result) && node.kind === "input") {
      // The input has `data-validating` for as long as the result is pending.
      notify(node);
      void result.then(() => notify(node));
    }
    if (pass.isSilent || !pass.covers(node)) return result;
    if (!isPromise(result)) return show(pass, node, result);
    if (node.kind === "input") store.model?.onValidating(node);
    return result.then((finished) => show(pass, node, finished));
  };
  // A whole schema has to run before a cached result can be trusted, and it may drop the results of containers.
  const checkAfterSchema = (node: ValidatedNode): Maybe<ValidationResult> =>
    node.kind === "input" && !finishedResultOf(node)
      ? checkNow(node)
      : after(updateFindings(store, pass.isTyping), () => (resets === store.resets ? checkNow(node) : STALE));
  const checkNode = store.options.wholeSchema ? checkAfterSchema : checkNow;
  startCaching(store);
  const pass: CheckingPass = { ...options, checkNode };
  return checkNode;
}

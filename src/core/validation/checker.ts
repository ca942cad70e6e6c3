// The way into validation. It picks the check for each kind of node, caches the result and shows it.
import { isPromise, type Maybe } from "../base/maybe.ts";
import { showResults } from "../messages/messages.ts";
import { cacheResult, STALE, startCaching, UNKNOWN } from "../results/cache.ts";
import { notify } from "../tree/node.ts";
import type { Check, CheckingPass, ValidatedNode, ValidationPass, ValidationResult } from "../types.ts";
import { checkContainer } from "./container.ts";
import { checkInput, runsNoUserCode } from "./input.ts";

function compute(pass: CheckingPass, node: ValidatedNode, check: Check): Maybe<ValidationResult> {
  if (node.kind === "constraint") return node.validateTargets(pass, node, check);
  if (node.kind !== "input") return checkContainer(pass, node, check);
  if (pass.covers(node)) return checkInput(node, check, pass.isTyping ? node.props.debounce : 0);
  return runsNoUserCode(node) ? checkInput(node, check) : UNKNOWN;
}

function show(node: ValidatedNode, result: ValidationResult): ValidationResult {
  if (result === STALE || !node.attached) return result;
  node.root.trace?.({ step: "check", node, result });
  showResults(node, result.errors);
  return result;
}

/** Returns the function that validates a component in this pass, and shows the result if the pass covers it. */
export function createChecker(options: ValidationPass): CheckingPass["checkNode"] {
  const checkNode = (node: ValidatedNode): Maybe<ValidationResult> => {
    const cached = node.check;
    const result = cached ? cached.result : cacheResult(node, (check) => compute(pass, node, check));
    if (!cached && isPromise(result) && node.kind === "input") {
      // The input has `data-validating` for as long as the result is pending.
      notify(node);
      void result.then(() => notify(node));
    }
    if (pass.isSilent || !pass.covers(node)) return result;
    return isPromise(result) ? result.then((finished) => show(node, finished)) : show(node, result);
  };
  startCaching(options.store);
  const pass: CheckingPass = { ...options, checkNode };
  return checkNode;
}

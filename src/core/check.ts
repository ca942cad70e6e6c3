// Step 3 of the lifecycle: the component tree, from the inside out.
import { checkCell, locate, straysBelow, type CellPass } from "./check-cell.ts";
import { allValidatorsOf, checkInput, isPlainInput } from "./check-input.ts";
import { pathsOf } from "./expression.ts";
import { after, all, isPromise, type Maybe } from "./maybe.ts";
import { isLink, notify, settingsOf } from "./node.ts";
import { outermostAt, post } from "./notes.ts";
import { looseCellsOf, ruleAt } from "./rule-at.ts";
import type { Cell, Check, Finding, Node, Verdict } from "./types.ts";
import { warnOfUnmatched } from "./unmatched.ts";
import { reworded, runValidators } from "./validators.ts";
import { NONE } from "./values.ts";
import { FAILED, hasPassed, PASSED, remember, STALE, summarize, UNKNOWN, type Pass } from "./verdict.ts";

/** Whether a component has anything to check. */
export function isChecked(node: Node): boolean {
  if (node.kind === "input") return node.active;
  return node.kind !== "command" && !isLink(node) && !node.data?.removed;
}

function traceHold(pass: Pass, node: Node, children: readonly Node[], verdicts: readonly Verdict[]): void {
  if (pass.covers(node)) {
    node.root.trace?.({ step: "hold", node, by: children.filter((_, index) => !hasPassed(verdicts[index]!)) });
  }
}

function conclude(parts: readonly Verdict[], findings: readonly Finding[], output?: unknown): Verdict {
  const all = parts.some((part) => part.findings.length)
    ? [...parts.flatMap((part) => part.findings), ...findings]
    : findings;
  const { status } = all.length ? FAILED : summarize(parts);
  return { status, output, findings: all };
}

function checkConstraint(pass: CellPass, node: Node, check: Check): Maybe<Verdict> {
  const inputs = node.targets ?? NONE;
  const isComplete = inputs.length >= pathsOf(node.props.for!, settingsOf(node).separator).length;
  if (!isComplete && !pass.isChange && !pass.isSilent) warnOfUnmatched(node);
  if (!isComplete || !inputs.every((input) => isChecked(input) && input.attached)) return PASSED;
  if (!pass.covers(node)) return UNKNOWN;
  if (!pass.isChange && !inputs.every(pass.covers)) return PASSED;

  return after(all(inputs.map(pass.checkNode)), (verdicts) => {
    if (check.stale) return STALE;
    if (!verdicts.every(hasPassed)) {
      traceHold(pass, node, inputs, verdicts);
      return summarize(verdicts);
    }
    const values = inputs.map((input) => input.cell?.value);
    const hasOwnMessage = node.links?.some((link) => link.kind === "message");
    return after(runValidators(pass.store, check, allValidatorsOf(node), values), (issues) =>
      conclude(
        NONE,
        issues.map(({ path: [index], ...fault }) => ({
          ...reworded(fault, node.props.validatorMessage),
          about: inputs[index as number] ?? inputs.at(-1),
          node: hasOwnMessage ? node : (inputs[index as number] ?? inputs.at(-1)),
        })),
      ),
    );
  });
}

/** A container's own constraints: the schema's checks on the values it owns, and its validators. */
function checkOwn(pass: CellPass, node: Node, check: Check, inside: Verdict): Maybe<Verdict> {
  const { store } = pass;
  const { cell, props } = node;
  const checkOwned = (owned: Cell): Maybe<Verdict> => {
    if (owned !== cell) owned.owner = node;
    return checkCell(pass, owned, ruleAt(store, owned));
  };
  const validators = allValidatorsOf(node);
  if (validators.length && !pass.covers(node)) return UNKNOWN;

  const loose = store.rule ? looseCellsOf(store, node) : NONE;
  const ownsCell = store.rule && node.bound && outermostAt(cell!) === node;
  // The usual row has only its schema to check.
  if (node.kind === "row" && !validators.length && !loose.length) return ownsCell ? checkOwned(cell!) : PASSED;

  return after(all(loose.map(checkOwned)), (inner) => {
    if (check.stale) return STALE;
    if (!inner.every(hasPassed) && props.constraints !== "always") return conclude(inner, NONE);
    const subject = node.data ?? cell;
    const results = [
      ownsCell ? checkOwned(cell!) : PASSED,
      after(runValidators(store, check, validators, subject && subject.value), (issues) => {
        const faults = issues.map((issue) => reworded(issue, props.validatorMessage));
        return issues.length ? { ...FAILED, findings: subject === cell ? locate(cell!, faults) : faults } : PASSED;
      }),
    ];
    return after(all(results), ([schema, own]) =>
      conclude([inside, ...inner, schema!, own!], (node.kind === "form" && schema!.strays) || NONE, schema!.output),
    );
  });
}

function checkContainer(pass: CellPass, node: Node, check: Check): Maybe<Verdict> {
  const children: Node[] = [];
  node.children?.forEach((child) => child.store === node.store && isChecked(child) && children.push(child));
  return after(all(children.map(pass.checkNode)), (verdicts) => {
    if (check.stale) return STALE;
    const inside = summarize(node.loadingChildren?.size ? [...verdicts, UNKNOWN] : verdicts);
    node.held = !hasPassed(inside) && node.props.constraints !== "always";
    if (!node.held) return checkOwn(pass, node, check, inside);
    traceHold(pass, node, children, verdicts);
    return node.kind === "form" && node.props.unrendered === "validate" ? withStrays(pass, node, inside) : inside;
  });
}

/** Faults in unrendered values are shown along with the others, not only once those are mended. */
function withStrays(pass: CellPass, form: Node, held: Verdict): Maybe<Verdict> {
  return after(straysBelow(pass, form.cell!), (findings) => (findings.length ? { ...FAILED, findings } : held));
}

function compute(pass: CellPass, node: Node, check: Check): Maybe<Verdict> {
  if (node.kind === "constraint") return checkConstraint(pass, node, check);
  if (node.kind !== "input") return checkContainer(pass, node, check);
  if (pass.covers(node)) return checkInput(node, check, pass.isTyping ? node.props.debounce : 0);
  return isPlainInput(node) ? checkInput(node, check) : UNKNOWN;
}

function show(node: Node, verdict: Verdict): Verdict {
  if (verdict === STALE || !node.attached) return verdict;
  node.live = true;
  node.root.trace?.({ step: "check", node, verdict });
  post(node, verdict.findings);
  return verdict;
}

/** Gives the function that checks a component in a pass, and shows the verdict if the pass covers it. */
export function checker(options: Pass): (node: Node) => Maybe<Verdict> {
  const checkNode = (node: Node): Maybe<Verdict> => {
    const isNew = !node.check;
    const verdict = isNew ? remember(node, (check) => compute(pass, node, check)) : node.check!.verdict;
    if (isNew && isPromise(verdict) && node.kind === "input") {
      // It shows that it is being checked.
      notify(node);
      void verdict.then(() => notify(node));
    }
    if (pass.isSilent || !pass.covers(node)) return verdict;
    return isPromise(verdict) ? verdict.then((result) => show(node, result)) : show(node, verdict);
  };
  options.store.hasVerdicts = true;
  const pass: CellPass = { ...options, checkNode };
  return checkNode;
}

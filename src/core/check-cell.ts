// The schema's side of step 3: an object's or a list's checks, once its children have passed.
import { childOf } from "./cell.ts";
import { itemsOf } from "./draft.ts";
import { after, all, attempt, isPromise, type Maybe } from "./maybe.ts";
import { countsAt, isInput, openAt, ownerOf } from "./rule-at.ts";
import type { Issue, Key, Opened, Outcome, Rule } from "./rule.ts";
import { keepTally, tallyOf } from "./tally.ts";
import type { Cell, Check, Finding, Node, Verdict } from "./types.ts";
import { crashed } from "./validators.ts";
import { isUnsafeKey, NONE, readKey } from "./values.ts";
import { hasPassed, remember, summarize, UNKNOWN, type Pass } from "./verdict.ts";

export interface CellPass extends Pass {
  checkNode(node: Node): Maybe<Verdict>;
}

/** Ties issues to the cells at their paths, so that they follow their rows. */
export function locate(cell: Cell, issues: readonly Issue[]): Finding[] {
  return issues.map(({ path, ...fault }) => ({
    ...fault,
    cell: path.some((key) => typeof key === "symbol" || isUnsafeKey(key)) ? cell : path.reduce(childOf, cell),
  }));
}

function childKeys({ keys, value }: Opened): readonly Key[] {
  return keys ?? itemsOf(value).map((_, index) => index);
}

function passed(output: unknown): Verdict {
  return { status: "passed", output, findings: NONE };
}

function judge(pass: Pass, cell: Cell, check: Check, work: () => Maybe<Outcome>): Maybe<Verdict> {
  const outcome = attempt(work, (error) => ({ value: cell.value, issues: [crashed(pass.store, check, error)] }));
  if (isPromise(outcome)) check.isAsync = true;
  return after(outcome, ({ value, issues }) =>
    issues.length ? { status: "failed", output: value, findings: locate(cell, issues) } : passed(value),
  );
}

function carry(rule: Rule | undefined, value: unknown): Maybe<Verdict> {
  return after(rule ? rule.carry(value) : value, passed);
}

/** A value with no active input. It is carried over, unless the form or its repeat asks for it to be checked. */
function checkUnrendered(pass: Pass, cell: Cell, rule: Rule | undefined, isStrict: boolean): Maybe<Verdict> {
  const { store } = pass;
  return remember(cell, (check) => {
    const value = cell.value;
    if (rule && (isStrict || store.form?.props.unrendered === "validate")) {
      return after(
        judge(pass, cell, check, () => rule.check(value)),
        (verdict) => (hasPassed(verdict) ? verdict : { ...passed(verdict.output), strays: verdict.findings }),
      );
    }
    store.form?.root.trace?.({ step: "carry", node: store.form, cell });
    return carry(rule, value);
  });
}

function checkChild(pass: CellPass, parent: Cell, parts: Opened, key: Key, isStrict: boolean): Maybe<Verdict> {
  const cell = childOf(parent, key);
  if (cell.check) return cell.check.verdict;
  // The usual child: one input, which has just passed.
  const known =
    cell.nodes.length === 1 && parts.value === parent.value && isInput(cell.nodes[0]!) && cell.nodes[0]!.check;
  if (known && !known.cancel && hasPassed(known.verdict as Verdict)) return known.verdict;
  const rule = parts.child(key);
  const value = readKey(parts.value, key);
  // A prefault or a preprocess has put another value here than the one that the inputs show.
  const isReplaced = parts.value !== parent.value && value !== cell.value;
  if (!isReplaced) return checkCell(pass, cell, rule, isStrict);
  if (!cell.count || !rule) return carry(rule, value);
  return after(checkCell(pass, cell, rule), (verdict) => (hasPassed(verdict) ? carry(rule, value) : verdict));
}

function checkParts(pass: CellPass, cell: Cell, parts: Opened, owner: Node | undefined, check: Check): Maybe<Verdict> {
  const isForced = owner?.props.constraints === "always";
  const isStrict = cell.nodes.some((node) => node.props.validateRows === "all");
  const tally = isForced ? undefined : tallyOf(cell, parts);
  const keys = tally ? [...tally.open].sort((a, b) => a - b) : childKeys(parts);
  const children = keys.map((key) => {
    // Forcing one container's constraints must not force those of a container inside it.
    const inner = isForced ? ownerOf(pass.store, childOf(cell, key)) : undefined;
    return inner?.held && inner !== owner ? UNKNOWN : checkChild(pass, cell, parts, key, isStrict);
  });

  return after(all(children), (verdicts) => {
    if (check.stale) return UNKNOWN;
    const outputs = tally?.outputs ?? [];
    verdicts.forEach((verdict, index) => {
      const key = keys[index]!;
      outputs[tally ? +key : index] = "output" in verdict ? verdict.output : readKey(parts.value, key);
    });
    keepTally(cell, parts, keys, verdicts, outputs);
    const strays = verdicts.some((verdict) => verdict.strays) ? verdicts.flatMap((v) => v.strays ?? NONE) : undefined;
    if (strays && isStrict) return { status: "failed", output: parts.value, findings: strays };
    const summary = summarize(verdicts);
    if (!hasPassed(summary) && !isForced) return { ...summary, output: parts.value };
    return after(
      judge(pass, cell, check, () => parts.close(outputs)),
      (own) => (strays || !hasPassed(summary) ? { ...own, status: summarize([own, summary]).status, strays } : own),
    );
  });
}

/** The verdict and the output of a value, going by the schema and by the inputs bound to it. */
export function checkCell(pass: CellPass, cell: Cell, rule: Rule | undefined, isStrict = false): Maybe<Verdict> {
  const { store } = pass;
  if (cell.check) return cell.check.verdict;
  if (!cell.count) return checkUnrendered(pass, cell, rule, isStrict);

  const inputs = cell.nodes.filter(isInput);
  if (inputs.length) {
    const verdicts = inputs.map((input) =>
      input.check || pass.isChange || pass.covers(input) ? pass.checkNode(input) : carry(rule, cell.value),
    );
    // Their findings are the inputs' to show.
    return after(all(verdicts), (list) => {
      const summary = summarize(list);
      return hasPassed(summary) ? list[0]! : { ...summary, output: list[0]!.output ?? cell.value };
    });
  }

  const parts = openAt(store, cell, rule);
  const hasInputs = parts || cell.count > cell.nodes.filter((node) => node.active).length;
  if (!rule || !hasInputs || cell.nodes.some((node) => node.kind === "input")) {
    return checkUnrendered(pass, cell, rule, isStrict);
  }
  const owner = ownerOf(store, cell);
  if (owner && !pass.covers(owner)) {
    if (!pass.isChange) return carry(rule, cell.value);
    if (!(parts ?? rule).plain) return UNKNOWN;
  }
  return remember(cell, (check) =>
    parts
      ? checkParts(pass, cell, parts, owner, check)
      : judge(pass, cell, check, () => rule.check(cell.value, (path) => countsAt(store, cell, path))),
  );
}

/** The faults in the unrendered values below a cell, found without running any container's constraints. */
export function straysBelow(pass: CellPass, cell: Cell): Maybe<readonly Finding[]> {
  const parts = cell.nodes.some(isInput) ? undefined : openAt(pass.store, cell);
  if (!parts) return NONE;
  const lists = childKeys(parts).map((key) => {
    const child = childOf(cell, key);
    if (child.count) return straysBelow(pass, child);
    return after(checkUnrendered(pass, child, parts.child(key), false), (verdict) => verdict.strays ?? NONE);
  });
  return after(all(lists), (found) => found.flat());
}

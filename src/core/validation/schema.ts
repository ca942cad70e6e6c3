// Validating values against the schema. This walks the cells, and runs the rules of an object or a list once its
// children have passed. It also builds the schema's output, which is what an action is given.
import { after, all, attempt, isPromise, type Maybe } from "../base/maybe.ts";
import { isUnsafeKey, NONE, readKey } from "../base/plain-data.ts";
import type { Issue, Key, Opened, Outcome, Rule } from "../base/rule.ts";
import { crashed } from "../messages/report.ts";
import { cacheResult, finishedResultOf, hasPassed, markAsync, summarize, UNKNOWN } from "../results/cache.ts";
import { rowCacheOf, updateRowCache } from "../results/row-cache.ts";
import { isActiveInput, isInput, isParent } from "../tree/node.ts";
import type { Cell, Check, CheckingPass, LocatedError, ValidationPass, ValidationResult, ViewNode } from "../types.ts";
import { presetForSchema, usesPreset } from "../values/blanks.ts";
import { childOf, itemsOf } from "../values/cell.ts";
import { countsAt, openAt, originOf, ownerOf, schemaInputOf } from "../values/schema-at.ts";

/** Ties issues to the cells at their paths, so that their messages follow their rows. */
export function locate(cell: Cell, issues: readonly Issue[]): LocatedError[] {
  return issues.map(({ path, ...error }) => ({
    ...error,
    cell: path.some((key) => typeof key === "symbol" || isUnsafeKey(key)) ? cell : path.reduce(childOf, cell),
  }));
}

export function childKeys({ keys, value }: Opened): readonly Key[] {
  return keys ?? itemsOf(value).map((_, index) => index);
}

/** Whether a repeat asks for the rows of this list to be validated even while they are not rendered. */
export function areAllRowsValidated({ nodes }: Cell): boolean {
  return nodes.some((node) => node.kind === "repeat" && node.props.validateRows === "all");
}

function passed(output: unknown): ValidationResult {
  return { status: "passed", output, errors: NONE };
}

/** Runs a part of the schema, and turns its outcome, or what it throws, into a result for `cell`. */
export function runSchema(
  pass: ValidationPass,
  cell: Cell,
  check: Check,
  run: () => Maybe<Outcome>,
): Maybe<ValidationResult> {
  const outcome = attempt(run, (error) => ({ value: cell.value, issues: [crashed(pass.store, check, error)] }));
  if (isPromise(outcome)) markAsync(check);
  return after(outcome, ({ value, issues }) =>
    issues.length ? { status: "failed", output: value, errors: locate(cell, issues) } : passed(value),
  );
}

/** Lets a value pass without validating it. The schema's defaults and transforms still apply. */
function carry(rule: Rule | undefined, value: unknown): Maybe<ValidationResult> {
  return after(rule ? rule.carry(value) : value, passed);
}

/** A value with no active input is carried over, unless `unrendered="validate"` or `validateRows="all"` asks for more. */
function checkUnrendered(
  pass: ValidationPass,
  cell: Cell,
  rule: Rule | undefined,
  validatesAllRows: boolean,
): Maybe<ValidationResult> {
  const { store } = pass;
  return cacheResult(cell, (check) => {
    const given = schemaInputOf(cell);
    // A read-only input shows a default too.
    const field = cell.nodes.find(isInput)?.field;
    const value = field && usesPreset(given, field, !!cell.edit) ? presetForSchema(field, rule) : given;
    if (rule && (validatesAllRows || store.form?.props.unrendered === "validate")) {
      return after(
        runSchema(pass, cell, check, () => rule.check(value, undefined, originOf(store, cell, false))),
        (result) => (hasPassed(result) ? result : { ...passed(result.output), unrenderedErrors: result.errors }),
      );
    }
    store.form?.root.trace?.({ step: "carry", store, cell });
    return carry(rule, value);
  });
}

function checkChild(
  pass: CheckingPass,
  parent: Cell,
  parts: Opened,
  key: Key,
  validatesAllRows: boolean,
): Maybe<ValidationResult> {
  const cell = childOf(parent, key);
  if (cell.check) return cell.check.result;
  // A shortcut for the usual child, which has one input that has just passed.
  const only = cell.nodes.length === 1 && cell.nodes[0];
  const known = only && isActiveInput(only) && finishedResultOf(only);
  if (known && hasPassed(known)) return known;
  return checkCell(pass, cell, parts.child(key), validatesAllRows);
}

/** Validates the children of an object or a list, and then its own rules. */
function checkParts(
  pass: CheckingPass,
  cell: Cell,
  parts: Opened,
  owner: ViewNode | undefined,
  check: Check,
): Maybe<ValidationResult> {
  const isForced = !!owner && isParent(owner) && owner.props.constraints === "always";
  const validatesAllRows = areAllRowsValidated(cell);
  const cache = isForced ? undefined : rowCacheOf(cell, parts);
  const keys = cache ? [...cache.outdatedRows].sort((a, b) => a - b) : childKeys(parts);
  const children = keys.map((key) => {
    // `constraints="always"` on one container must not force the rules of a container inside it.
    const inner = isForced ? ownerOf(pass.store, childOf(cell, key)) : undefined;
    return inner?.blockedByChildren && inner !== owner ? UNKNOWN : checkChild(pass, cell, parts, key, validatesAllRows);
  });

  return after(all(children), (results) => {
    if (check.stale) return UNKNOWN;
    const outputs = cache?.outputs ?? [];
    results.forEach((result, index) => {
      const key = keys[index]!;
      outputs[cache ? +key : index] = "output" in result ? result.output : readKey(parts.value, key);
    });
    updateRowCache(cell, parts, keys, results, outputs);
    const unrenderedErrors = results.some((result) => result.unrenderedErrors)
      ? results.flatMap((result) => result.unrenderedErrors ?? NONE)
      : undefined;
    if (unrenderedErrors && validatesAllRows)
      return { status: "failed", output: parts.value, errors: unrenderedErrors };
    const inside = summarize(results);
    if (!hasPassed(inside) && !isForced) return { ...inside, output: parts.value };
    return after(
      runSchema(pass, cell, check, () => parts.close(outputs)),
      (own) =>
        unrenderedErrors || !hasPassed(inside)
          ? { ...own, status: summarize([own, inside]).status, unrenderedErrors }
          : own,
    );
  });
}

/** The result and the output for a value, going by the schema and by the inputs that are bound to it. */
export function checkCell(
  pass: CheckingPass,
  cell: Cell,
  rule: Rule | undefined,
  validatesAllRows = false,
): Maybe<ValidationResult> {
  const { store } = pass;
  if (cell.check) return cell.check.result;
  if (!cell.activeCount) return checkUnrendered(pass, cell, rule, validatesAllRows);

  const inputs = cell.nodes.filter(isActiveInput);
  if (inputs.length) {
    const pending = inputs.map((input) =>
      input.check || pass.isChange || pass.covers(input) ? pass.checkNode(input) : carry(rule, schemaInputOf(cell)),
    );
    return after(all(pending), (results) => {
      const first = results[0]!;
      // A summary has no errors. The inputs show theirs themselves.
      const summary = summarize(results);
      return hasPassed(summary) ? first : { ...summary, output: first.output ?? cell.value };
    });
  }

  const parts = openAt(store, cell, rule);
  const hasInputsBelow = parts || cell.activeCount > cell.nodes.filter((node) => node.active).length;
  if (!rule || !hasInputsBelow || cell.nodes.some(isInput)) return checkUnrendered(pass, cell, rule, validatesAllRows);
  const owner = ownerOf(store, cell);
  if (owner && !pass.covers(owner)) {
    if (!pass.isChange) return carry(rule, schemaInputOf(cell));
    if (!(parts ?? rule).runsNoUserCode) return UNKNOWN;
  }
  return cacheResult(cell, (check) =>
    parts
      ? checkParts(pass, cell, parts, owner, check)
      : runSchema(pass, cell, check, () =>
          rule.check(schemaInputOf(cell), (path) => countsAt(store, cell, path), originOf(store, cell, true)),
        ),
  );
}

/** The errors in the unrendered values below a cell. No container's own rules are run to find them. */
export function unrenderedErrorsBelow(pass: CheckingPass, cell: Cell): Maybe<readonly LocatedError[]> {
  const parts = cell.nodes.some(isActiveInput) ? undefined : openAt(pass.store, cell);
  if (!parts) return NONE;
  const lists = childKeys(parts).map((key) => {
    const child = childOf(cell, key);
    if (child.activeCount) return unrenderedErrorsBelow(pass, child);
    return after(checkUnrendered(pass, child, parts.child(key), false), (result) => result.unrenderedErrors ?? NONE);
  });
  return after(all(lists), (found) => found.flat());
}

// Keeping messages and `isValid` up to date when the rules change and the values do not: new props, settings or schema.
import { rerenderMessages } from "../messages/messages.ts";
import { dropResult, invalidateWithValue, nextRevision } from "../results/cache.ts";
import { markOutdated } from "../results/queues.ts";
import { afterCommit } from "../tree/after-commit.ts";
import { notify, settingsOf } from "../tree/node.ts";
import type { Cell, Settings, Store, ValidatedProps, ViewNode } from "../types.ts";
import { validatorsOf } from "../validation/validators.ts";
import { expireSchemaRun } from "../validation/whole-schema/runs.ts";
import { isMisbound } from "../values/bind.ts";
import { forEachChild } from "../values/cell.ts";
import { membersOf } from "./members.ts";

/** The props that a result depends on. Functions are left out, since an inline one is new on each render. */
const RULE_PROPS = [
  "required",
  "requiredMessage",
  "converterMessage",
  "validatorMessage",
  "constraints",
  "unrendered",
  "validateRows",
] as const;

/** The props of any kind of node, as far as they affect validation. */
type RuleProps = Partial<Record<(typeof RULE_PROPS)[number], unknown>> & ValidatedProps;

function rulesDiffer(before: RuleProps, after: RuleProps): boolean {
  if (RULE_PROPS.some((name) => before[name] !== after[name])) return true;
  return (
    before.validate !== after.validate && validatorsOf(before.validate).length !== validatorsOf(after.validate).length
  );
}

function dropCellResults(cell: Cell, keepsAsync: boolean): void {
  if (keepsAsync && cell.check?.isAsync) return;
  dropResult(cell);
  forEachChild(cell, (child) => dropCellResults(child, keepsAsync));
}

function dropNodeResults(store: Store, node: ViewNode, keepsAsync: boolean): void {
  if (node.store !== store || (keepsAsync && node.check?.isAsync)) return;
  dropResult(node);
  if (node.wasValidated) markOutdated(store, node);
  node.children?.forEach((child) => dropNodeResults(store, child, keepsAsync));
}

function revalidateAfterCommit(store: Store, node: ViewNode): void {
  invalidateWithValue(store, node);
  markOutdated(store, node);
  afterCommit(node, store.flush);
}

export function followProps(store: Store, node: ViewNode, before: RuleProps | undefined): void {
  const props: RuleProps = node.props;
  // A row edit happened between the component's render and this commit, or while an Activity hid the component.
  if (!node.attached && isMisbound(node)) notify(node);
  if (before === props) return;
  if (node.messages.length && before && before.label !== props.label) rerenderMessages(node);
  if (!store.hasResults || (before && !rulesDiffer(before, props))) return;
  // These two props decide which values are validated anywhere inside the component.
  if (before?.unrendered !== props.unrendered || before?.validateRows !== props.validateRows) {
    if (node.cell) dropCellResults(node.cell, false);
    expireSchemaRun(store);
  }
  for (const target of node.kind === "attach" ? node.targets : [node]) revalidateAfterCommit(store, target);
}

export function followSettings(store: Store, node: ViewNode, before: Settings): void {
  if (node.messages.length) rerenderMessages(node);
  // A validator may word its messages in the view's language, and rejected text may be a number in the new locale.
  const dependsOnLocale = node.shownResults || (node.kind === "input" && node.cell.edit?.error);
  if (dependsOnLocale && before.locale !== settingsOf(node).locale) revalidateAfterCommit(store, node);
}

/**
 * Call when the form has another schema object. If that `isAlike` the last one, it was probably written inline, and only
 * what its functions close over may differ. Its async results are then kept, or each render would repeat the requests.
 */
export function followSchema(store: Store, isAlike: boolean): void {
  const { form, schemaRun } = store;
  // A run has dropped all results as it began, and re-renders its form, so an inline schema would restart it for ever.
  if (!form || (isAlike && (store.options.rule?.runsNoUserCode || store.validating))) return;
  if (!isAlike || !schemaRun?.pending) expireSchemaRun(store);
  if (isAlike && store.options.wholeSchema && schemaRun?.isAsync) return;
  // Inputs take their converters and options from the schema.
  if (!isAlike) for (const node of membersOf(store, [form])) if (node.boundCell) notify(node);
  if (!store.hasResults) return;
  dropCellResults(store.root, isAlike);
  dropNodeResults(store, form, isAlike);
  nextRevision(store);
  afterCommit(form, store.flush);
}

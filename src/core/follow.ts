// Keeping messages and `isValid` up to date when the rules change, not the values: props, settings or the schema.
import { forEachChild, isMisbound } from "./cell.ts";
import { notify, settingsOf } from "./node.ts";
import { redrawNotes } from "./notes.ts";
import { later } from "./settle.ts";
import type { Cell, Node, Props, Settings, Store } from "./types.ts";
import { membersOf } from "./validate.ts";
import { validatorsOf } from "./validators.ts";
import { NONE } from "./values.ts";
import { forget, invalidateCell, invalidateNode } from "./verdict.ts";

/** The props that a check's result depends on. Functions are left out, since an inline one is new on each render. */
const CHECKED_PROPS = [
  "required",
  "requiredMessage",
  "converterMessage",
  "validatorMessage",
  "constraints",
  "unrendered",
  "validateRows",
] as const;

function checksDiffer(before: Props, after: Props): boolean {
  if (CHECKED_PROPS.some((name) => before[name] !== after[name])) return true;
  return (
    before.validate !== after.validate && validatorsOf(before.validate).length !== validatorsOf(after.validate).length
  );
}

function forgetCells(cell: Cell, keepsAsync: boolean): void {
  if (keepsAsync && cell.check?.isAsync) return;
  forget(cell);
  forEachChild(cell, (child) => forgetCells(child, keepsAsync));
}

function outdate(store: Store, node: Node): void {
  invalidateNode(store, node);
  if (node.bound) invalidateCell(store, node.cell!);
  store.outdated.add(node);
  later(node, store.flush);
}

export function followProps(store: Store, node: Node, before: Props | undefined): void {
  const { props } = node;
  // It has missed a row edit, between its render and now or while an Activity hid it.
  if (!node.attached && isMisbound(node)) notify(node);
  if (before === props) return;
  if (node.notes.length && before && before.label !== props.label) redrawNotes(node);
  if (!store.hasVerdicts || (before && !checksDiffer(before, props))) return;
  // These two decide what is checked anywhere inside.
  if (before?.unrendered !== props.unrendered || before?.validateRows !== props.validateRows) {
    if (node.cell) forgetCells(node.cell, false);
  }
  for (const target of node.kind === "attach" ? (node.targets ?? NONE) : [node]) outdate(store, target);
}

export function followSettings(store: Store, node: Node, before: Settings): void {
  if (node.notes.length) redrawNotes(node);
  // A validator may word its messages in the view's language, and refused text may be a number in the new locale.
  const dependsOnLocale = node.posted || (node.kind === "input" && node.cell!.edit?.fault);
  if (dependsOnLocale && before.locale !== settingsOf(node).locale) outdate(store, node);
}

function forgetNodes(store: Store, node: Node, keepsAsync: boolean): void {
  if (node.store !== store || (keepsAsync && node.check?.isAsync)) return;
  forget(node);
  if (node.live) store.outdated.add(node);
  node.children?.forEach((child) => forgetNodes(store, child, keepsAsync));
}

/**
 * The form has another schema object. If it `isAlike`, it was probably written inline and only its functions may differ,
 * in what they close over. Its async checks then keep their results, or each render would repeat them.
 */
export function followSchema(store: Store, isAlike: boolean): void {
  const { form } = store;
  // A run starts with no results, and its form renders while it lasts.
  if (!form || (isAlike && (store.rule?.plain || store.validating))) return;
  // Inputs take their converters and options from the schema.
  if (!isAlike) for (const node of membersOf(store, [form])) if (node.bound) notify(node);
  if (!store.hasVerdicts) return;
  forgetCells(store.root, isAlike);
  forgetNodes(store, form, isAlike);
  store.revision++;
  later(form, store.flush);
}

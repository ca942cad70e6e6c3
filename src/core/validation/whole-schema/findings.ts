// Sorting the issues of a whole schema by the components that report them.
import { addToGroup } from "../../base/plain-data.ts";
import type { Outcome } from "../../base/rule.ts";
import { isActiveInput } from "../../tree/node.ts";
import type { Cell, Findings, FormNode, LocatedError, Store, ViewNode } from "../../types.ts";
import { ownerOf } from "../../values/schema-at.ts";
import { areAllRowsValidated, locate } from "../schema.ts";
import { hasCrashed } from "./blanks.ts";

/** The inputs that hold a value, else the container that owns it. None if nothing is rendered for the value. */
function reportersOf(store: Store, form: FormNode, cell: Cell): readonly ViewNode[] {
  for (let at: Cell | undefined = cell; at; at = at.parent) {
    if (at.nodes.some(isActiveInput)) return at.nodes.filter(isActiveInput);
  }
  let rendered = cell;
  while (rendered.parent && !rendered.activeCount) rendered = rendered.parent;
  if (rendered !== cell && !areAllRowsValidated(rendered)) return [];
  const owner = ownerOf(store, rendered);
  // A disabled input is not validated, although inputs may be rendered for parts of its value.
  return [owner && owner.kind !== "input" ? owner : form];
}

export function findingsOf(store: Store, form: FormNode, outcome: Outcome): Findings {
  const errors = new Map<ViewNode, LocatedError[]>();
  const unrenderedErrors: LocatedError[] = [];
  for (const error of locate(store.root, outcome.issues)) {
    const reporters = reportersOf(store, form, error.cell ?? store.root);
    for (const node of reporters) addToGroup(errors, node, error);
    if (!reporters.length && form.props.unrendered === "validate") unrenderedErrors.push(error);
  }
  return { output: outcome.value, errors, unrenderedErrors, hasCrashed: hasCrashed(outcome) };
}

// Puts what the lifecycle did to a component into words.
import { formatMessage } from "../core/messages/format.ts";
import { clientIdOf, contains, isParent, walk } from "../core/tree/node.ts";
import type {
  Cell,
  ConstraintNode,
  InputNode,
  LocatedError,
  Parent,
  ValidatedNode,
  ValidationResult,
  ViewNode,
} from "../core/types.ts";
import { allValidatorsOf } from "../core/validation/validators.ts";
import { editOf } from "../core/values/edits.ts";
import { ownedCellsOf } from "../core/values/schema-at.ts";
import { cellOf, inactivityOf, layersOf } from "./facts.ts";
import { unrenderedIn } from "./outline.ts";

export const OUTCOMES = ["converted", "passed", "failed", "held back", "skipped", "committed"] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** A component with the client ID that it had at the time, as rows move. */
export interface Subject {
  /** `undefined` for a value that has no component. `name` is then its path. */
  readonly node: ViewNode | undefined;
  readonly name: string;
}

export type NodeSubject = Subject & { readonly node: ViewNode };

export interface Step extends Subject {
  readonly outcome: Outcome;
  readonly text: string;
  /** What a component that was held back waits for. */
  readonly causes?: readonly Subject[];
  /** The step is of a container without constraints. That only passes a result on, and would crowd the timeline. */
  readonly isQuiet?: boolean;
}

const MAX_MESSAGES = 5;

export function subjectOf(node: ViewNode): NodeSubject {
  return { node, name: clientIdOf(node) };
}

export function stepOf(node: ViewNode, outcome: Outcome, text: string): Step & NodeSubject {
  return { node, name: clientIdOf(node), outcome, text };
}

function hasConstraints(node: ValidatedNode): boolean {
  if (allValidatorsOf(node).length) return true;
  const { store } = node;
  // The kit cannot see which rules a whole schema has, so only the form stands for them.
  if (store?.options.wholeSchema) return node.kind === "form" || !!store.findings?.errors.has(node);
  if (!store?.options.rule) return false;
  const isConstrained = ({ opened }: Cell): boolean => !!opened && opened.parts?.constrained !== false;
  return ownedCellsOf(store, node).some(isConstrained);
}

export function wordsOf(node: ViewNode, errors: readonly LocatedError[]): string {
  const texts = errors
    .slice(0, MAX_MESSAGES)
    .map((content) => formatMessage(node, { content, severity: "error" }).text);
  return texts.join("\n") + (errors.length > MAX_MESSAGES ? `\nand ${errors.length - MAX_MESSAGES} more` : "");
}

export function inputSteps(node: InputNode, { status, errors }: ValidationResult): Step[] {
  if (status === "unknown") return [];
  const edit = editOf(node);
  const { text, draft } = layersOf(node);
  if (edit?.error) return [stepOf(node, "failed", `${text} did not convert: ${wordsOf(node, errors)}`)];
  const result = status === "passed" ? stepOf(node, "passed", draft) : stepOf(node, "failed", wordsOf(node, errors));
  return edit && node.field.converter ? [stepOf(node, "converted", `${text} → ${draft}`), result] : [result];
}

/** `causes` is given if the container or constraint was held back. */
export function containerSteps(
  node: Parent | ConstraintNode,
  { status, errors }: ValidationResult,
  causes?: readonly Subject[],
): Step[] {
  const isQuiet = !hasConstraints(node);
  const failures = errors.length ? [stepOf(node, "failed", wordsOf(node, errors))] : [];
  if (causes) {
    const text = isQuiet ? "It has no constraints. It waits for" : "Its constraints wait for";
    return [{ ...stepOf(node, "held back", text), causes, isQuiet }, ...failures];
  }
  if (failures.length) return failures;
  if (status !== "passed") {
    return isParent(node) && node.props.constraints === "always"
      ? [{ ...stepOf(node, "passed", 'Its constraints ran with constraints="always", and held'), isQuiet }]
      : [{ ...stepOf(node, "held back", "Its constraints wait for a value that has not passed"), isQuiet }];
  }
  return [{ ...stepOf(node, "passed", isQuiet ? "It has no constraints" : "Its constraints held"), isQuiet }];
}

function unrenderedStep(unrendered: ViewNode): Step & NodeSubject {
  const cell = cellOf(unrendered);
  const text =
    cell && unrendered.store?.withheld.has(cell)
      ? "Not rendered. Its edit did not pass, and is withheld"
      : unrendered.store?.form?.props.unrendered === "validate" && unrendered.props.name !== undefined
        ? "Not rendered. The form checks its value against the schema"
        : "Not rendered";
  return stepOf(unrendered, "skipped", text);
}

/** The components in an execute set that a run leaves out. */
export function skippedSteps(set: readonly ViewNode[]): (Step & NodeSubject)[] {
  const steps: (Step & NodeSubject)[] = [];
  const scopes = new Set<ViewNode>();
  for (const top of set) {
    if (top.scope) scopes.add(top.scope);
    walk(top, (node) => {
      if (node.unrendered) scopes.add(node);
      if (node.kind !== "input" || node.active || node.store !== top.store) return;
      steps.push(stepOf(node, "skipped", inactivityOf(node) === "read-only" ? "Read-only" : "Disabled"));
    });
  }
  const unrenderedNodes = [...scopes].flatMap(unrenderedIn).filter((unrendered) => {
    const hasAlternative = unrendered.scope?.members?.has(unrendered.id);
    return unrendered.kind !== "command" && !hasAlternative && set.some((top) => contains(top, unrendered));
  });
  return [...unrenderedNodes.map(unrenderedStep), ...steps];
}

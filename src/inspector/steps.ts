// Puts what the lifecycle did to a component into words.
import { allValidatorsOf } from "../core/check-input.ts";
import { editOf } from "../core/field.ts";
import { clientIdOf, contains, walk } from "../core/node.ts";
import { outermostAt } from "../core/notes.ts";
import { looseCellsOf } from "../core/rule-at.ts";
import type { Cell, Finding, Node, Verdict } from "../core/types.ts";
import { messageOf } from "../core/wording.ts";
import { cellOf, inactivityOf, layersOf } from "./facts.ts";
import { unrenderedIn } from "./outline.ts";

export const OUTCOMES = ["converted", "passed", "failed", "held back", "skipped", "committed"] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** A component with the client ID that it had at the time, as rows move. */
export interface Subject {
  /** `undefined` for a value that has no component. `name` is then its path. */
  readonly node: Node | undefined;
  readonly name: string;
}

export interface Step extends Subject {
  readonly outcome: Outcome;
  readonly text: string;
  /** What a component that was held back waits for. */
  readonly causes?: readonly Subject[];
  /** A container with no constraints. It only hands its content's verdict on, and would crowd the timeline. */
  readonly isQuiet?: boolean;
}

const MAX_MESSAGES = 5;

export function subjectOf(node: Node): Subject {
  return { node, name: clientIdOf(node) };
}

export function stepOf(node: Node, outcome: Outcome, text: string): Step {
  return { node, name: clientIdOf(node), outcome, text };
}

function hasConstraints(node: Node): boolean {
  if (allValidatorsOf(node).length) return true;
  if (!node.store?.rule) return false;
  const isConstrained = ({ opened }: Cell): boolean => !!opened && opened.parts?.constrained !== false;
  const ownsCell = node.bound && outermostAt(node.cell!) === node;
  return (ownsCell && isConstrained(node.cell!)) || looseCellsOf(node.store, node).some(isConstrained);
}

export function wordsOf(node: Node, findings: readonly Finding[]): string {
  const texts = findings.slice(0, MAX_MESSAGES).map((finding) => messageOf(node, { finding, severity: "error" }).text);
  return texts.join("\n") + (findings.length > MAX_MESSAGES ? `\nand ${findings.length - MAX_MESSAGES} more` : "");
}

export function inputSteps(node: Node, { status, findings }: Verdict): Step[] {
  if (status === "unknown") return [];
  const edit = editOf(node);
  const { text, draft } = layersOf(node)!;
  if (edit?.fault) return [stepOf(node, "failed", `${text} did not convert: ${wordsOf(node, findings)}`)];
  const verdict = status === "passed" ? stepOf(node, "passed", draft) : stepOf(node, "failed", wordsOf(node, findings));
  return edit && node.field?.converter ? [stepOf(node, "converted", `${text} → ${draft}`), verdict] : [verdict];
}

/** `causes` is given if the container or constraint was held back. */
export function containerSteps(node: Node, { status, findings }: Verdict, causes?: readonly Subject[]): Step[] {
  const isQuiet = !hasConstraints(node);
  const failures = findings.length ? [stepOf(node, "failed", wordsOf(node, findings))] : [];
  if (causes) {
    const text = isQuiet ? "It has no constraints. It waits for" : "Its constraints wait for";
    return [{ ...stepOf(node, "held back", text), causes, isQuiet }, ...failures];
  }
  if (failures.length) return failures;
  if (status !== "passed") {
    return node.props.constraints === "always"
      ? [{ ...stepOf(node, "passed", 'Its constraints ran with constraints="always", and held'), isQuiet }]
      : [{ ...stepOf(node, "held back", "Its constraints wait for a value that has not passed"), isQuiet }];
  }
  return [{ ...stepOf(node, "passed", isQuiet ? "It has no constraints" : "Its constraints held"), isQuiet }];
}

function unrenderedStep(mark: Node): Step {
  const cell = cellOf(mark);
  const text =
    cell && mark.store?.withheld.has(cell)
      ? "Not rendered. Its edit did not pass, and is withheld"
      : mark.store?.form?.props.unrendered === "validate" && mark.props.name !== undefined
        ? "Not rendered. The form checks its value against the schema"
        : "Not rendered";
  return stepOf(mark, "skipped", text);
}

/** The components in an execute set that a run leaves out. */
export function skippedSteps(set: readonly Node[]): Step[] {
  const steps: Step[] = [];
  const scopes = new Set<Node>();
  for (const top of set) {
    if (top.scope) scopes.add(top.scope);
    walk(top, (node) => {
      if (node.unrendered) scopes.add(node);
      if (node.kind !== "input" || node.active || node.store !== top.store) return;
      steps.push(stepOf(node, "skipped", inactivityOf(node) === "read-only" ? "Read-only" : "Disabled"));
    });
  }
  const marks = [...scopes].flatMap(unrenderedIn).filter((mark) => {
    const hasAlternative = mark.scope!.members?.has(mark.id);
    return mark.kind !== "command" && !hasAlternative && set.some((top) => contains(top, mark));
  });
  return [...marks.map(unrenderedStep), ...steps];
}

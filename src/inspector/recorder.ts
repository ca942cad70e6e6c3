// Listens to the lifecycle, and keeps the last run and what was checked since.
import { pathOf } from "../core/cell.ts";
import { isChecked } from "../core/check.ts";
import { pathsOf } from "../core/expression.ts";
import { settingsOf, walk } from "../core/node.ts";
import { isError } from "../core/notes.ts";
import { isInput } from "../core/rule-at.ts";
import { observe } from "../core/tree.ts";
import type { Cell, Node, Store, TraceEvent, Verdict } from "../core/types.ts";
import { membersOf } from "../core/validate.ts";
import { dataPathOf, layersOf } from "./facts.ts";
import { rootsFrom } from "./outline.ts";
import { noteSecret, withoutSecrets } from "./secrets.ts";
import { containerSteps, inputSteps, skippedSteps, stepOf, subjectOf, wordsOf } from "./steps.ts";
import type { Step, Subject } from "./steps.ts";

/** Each component's latest steps, in the order in which the components had their turn. */
export type Steps = Map<Node | Cell, readonly Step[]>;

export interface Run {
  readonly source: Subject;
  readonly set: readonly Subject[];
  readonly store: Store | undefined;
  readonly steps: Steps;
  /** What came after the checks: commits, or the action's errors. */
  readonly ending: Step[];
  outcome: "checking" | "acting" | "invalid" | "done" | "failed";
  /** The paths of the unrendered components that it has listed. */
  skippedPaths?: Set<string | undefined>;
}

export interface Recording {
  run: Run | undefined;
  since: Steps;
  /** These go up when the timeline, and the tree's shape, may have changed. Read the second with `shapeOf`. */
  events: number;
  shape: number;
  /** The rows that each list had when it was last looked at. */
  readonly lists: Map<Cell, readonly Cell[] | undefined>;
  readonly passwords: Set<Node>;
}

export function createRecording(): Recording {
  return { run: undefined, since: new Map(), events: 0, shape: 0, lists: new Map(), passwords: new Set() };
}

/** A number that changes whenever components come, go or move. Rows move without the tree announcing it. */
export function shapeOf(recording: Recording): number {
  for (const [list, rows] of recording.lists) {
    if (list.rows === rows) continue;
    recording.lists.set(list, list.rows);
    recording.shape++;
  }
  return recording.shape;
}

function nodesOf(subjects: readonly Subject[]): Node[] {
  return subjects.flatMap(({ node }) => node ?? []);
}

/** A constraint that is left out gets the verdict "passed", so the reason has to be worked out. */
function whySkipped(constraint: Node, run: Run | undefined): string | undefined {
  const inputs = constraint.targets ?? [];
  const isComplete = inputs.length >= pathsOf(constraint.props.for!, settingsOf(constraint).separator).length;
  if (!isComplete || !inputs.every(isChecked)) return "One of its inputs is not rendered, or is disabled";
  return run && !inputs.every((input) => run.steps.has(input)) ? "One of its inputs is not in this run" : undefined;
}

function listenerFor(recording: Recording): (event: TraceEvent) => void {
  const running = new Set<Run>();
  const holds = new WeakMap<Node, readonly Node[]>();
  const verdicts = new WeakMap<readonly Step[], Verdict>();
  const masked = (step: Step): Step => ({ ...step, text: withoutSecrets(step.text, recording.passwords) });

  /** The run that is checking a store. What it skips is listed at its first sign of life, when the tree has settled. */
  function checking(store: Store | undefined): Run | undefined {
    const run = [...running].find((open) => open.store === store && open.outcome === "checking");
    if (run && !run.skippedPaths) {
      const skipped = skippedSteps(nodesOf(run.set));
      for (const step of skipped) run.steps.set(step.node!, [step]);
      run.skippedPaths = new Set(skipped.map((step) => dataPathOf(step.node!)));
    }
    return run;
  }

  function onCheck(node: Node, verdict: Verdict): void {
    const run = checking(node.store);
    const steps = run?.steps ?? recording.since;
    const by = holds.get(node);
    holds.delete(node);
    // A verdict is announced to each container and constraint that asks for it.
    if (!by && steps.has(node) && verdicts.get(steps.get(node)!) === verdict) return;

    const causes = by?.flatMap((child) => {
      const known = steps.get(child) ?? recording.run?.steps.get(child);
      return known?.at(-1)?.causes ?? [subjectOf(child)];
    });
    const reason = node.kind === "constraint" && verdict.status === "passed" && whySkipped(node, run);
    const own = reason
      ? [stepOf(node, "skipped", reason)]
      : node.kind === "input"
        ? inputSteps(node, verdict)
        : containerSteps(node, verdict, causes && [...new Map(causes.map((cause) => [cause.node, cause])).values()]);
    const shown = verdict.findings.length ? own.map(masked) : own;
    verdicts.set(shown, verdict);
    if (!run) steps.delete(node);
    steps.set(node, shown);
  }

  function onCarry(store: Store, cell: Cell): void {
    const run = checking(store);
    const name = pathOf(store, cell);
    if (!name || !run || run.skippedPaths!.has(name)) return;
    const text = store.withheld.has(cell)
      ? "No input is rendered. Its edit did not pass, and is withheld"
      : "No input is rendered for this value. It is carried over unchecked";
    run.steps.set(cell, [{ node: undefined, name, outcome: "skipped", text }]);
  }

  function onEnd(run: Run, outcome: Run["outcome"]): void {
    const { store, steps } = run;
    if (run.outcome === "checking") checking(store);
    if (outcome === "failed") {
      for (const node of membersOf(store!, [store?.form ?? run.source.node!])) {
        const findings = node.notes.filter((note) => !note.source && isError(note)).map((note) => note.finding);
        if (!findings.length || node.kind === "message") continue;
        run.ending.push(masked(stepOf(node, "failed", `From the action: ${wordsOf(node, findings)}`)));
      }
    }
    const hasFailed = (node: Node): boolean => steps.get(node)?.at(-1)?.outcome === "failed";
    const inputs = outcome === "invalid" ? membersOf(store!, nodesOf(run.set)).filter(isInput) : [];
    if (inputs.some((node) => node.props.immediate && hasFailed(node))) {
      for (const node of inputs.filter((input) => !steps.has(input))) {
        steps.set(node, [stepOf(node, "skipped", "An immediate input failed first")]);
      }
    }
    run.outcome = outcome;
    running.delete(run);
    recording.run = run;
  }

  return (event) => {
    recording.events++;
    switch (event.step) {
      case "run": {
        const { node, set } = event;
        recording.since = new Map();
        recording.run = {
          source: subjectOf(node),
          set: set.map(subjectOf),
          store: set[0]?.store ?? node.store,
          steps: new Map(),
          ending: [],
          outcome: set.length ? "checking" : "acting",
        };
        return void running.add(recording.run);
      }
      case "change": {
        // A recheck waits for a run's checks to end.
        const run = checking(event.nodes[0]!.store);
        if (run) run.outcome = "invalid";
        return;
      }
      case "check":
        return onCheck(event.node, event.verdict);
      case "hold":
        return void holds.set(event.node, event.by);
      case "carry":
        return onCarry(event.node.store!, event.cell);
      case "leave": {
        const step = event.committed
          ? stepOf(event.node, "committed", "It left the view, and its edit passed")
          : stepOf(event.node, "skipped", "It left the view. Its edit did not pass, and is withheld");
        return void recording.since.set(event.node, [step]);
      }
      case "commit": {
        const store = event.nodes[0]?.store ?? [...running].findLast((open) => open.outcome === "checking")?.store;
        const run = checking(store);
        if (!run) return;
        run.outcome = "acting";
        for (const node of event.nodes) run.ending.push(stepOf(node, "committed", layersOf(node)!.committed));
        return;
      }
      case "end": {
        const run = [...running].findLast((open) => open.source.node === event.node);
        return run && onEnd(run, event.outcome);
      }
    }
  };
}

const listeners = new WeakMap<Node, Set<(event: TraceEvent) => void>>();

/** A root has one `trace`, which several inspectors may have to share. */
function listen(root: Node, listener: (event: TraceEvent) => void): () => void {
  const all = listeners.get(root) ?? new Set();
  listeners.set(root, all.add(listener));
  root.trace = (event) => all.forEach((each) => each(event));
  return () => {
    all.delete(listener);
    if (!all.size) root.trace = undefined;
  };
}

/** Records what happens under a root, and under the roots inside it, until the returned function is called. */
export function record(top: Node, recording: Recording): () => void {
  const listener = listenerFor(recording);
  const stops = new Map<Node, (() => unknown)[]>();
  let isStopped = false;

  const keep = (roots: readonly Node[]): void => {
    for (const root of roots) if (!stops.has(root)) stops.set(root, [listen(root, listener), observe(root, survey)]);
    for (const [root, undo] of stops) {
      if (!roots.includes(root) && stops.delete(root)) undo.forEach((stop) => stop());
    }
  };
  function survey(): void {
    if (isStopped) return;
    const roots = rootsFrom(top);
    keep(roots);
    recording.shape++;
    recording.passwords.clear();
    recording.lists.clear();
    for (const root of roots) {
      walk(root, (node) => {
        if (noteSecret(node)) recording.passwords.add(node);
        if (node.kind === "repeat") recording.lists.set(node.data!, node.data!.rows);
      });
    }
  }

  survey();
  return () => {
    isStopped = true;
    keep([]);
  };
}

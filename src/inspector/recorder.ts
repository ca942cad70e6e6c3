// Listens to the lifecycle, and keeps the last run and what was checked since.
import { membersOf } from "../core/lifecycle/members.ts";
import { isError } from "../core/messages/messages.ts";
import { observeTree } from "../core/tree/attach.ts";
import { isActiveInput, walk } from "../core/tree/node.ts";
import type {
  Cell,
  ConstraintNode,
  InputNode,
  RootNode,
  Store,
  TraceEvent,
  ValidatedNode,
  ValidationResult,
  ViewNode,
} from "../core/types.ts";
import { pathOf } from "../core/values/cell.ts";
import { inputsOf } from "../form/check-constraint.ts";
import { dataPathOf, layersOf } from "./facts.ts";
import { rootsFrom } from "./outline.ts";
import { markIfSecret, withoutSecrets } from "./secrets.ts";
import {
  containerSteps,
  inputSteps,
  skippedSteps,
  stepOf,
  subjectOf,
  wordsOf,
  type NodeSubject,
  type Step,
} from "./steps.ts";

/** Each component's latest steps, in the order in which the components had their turn. */
export type Steps = Map<ViewNode | Cell, readonly Step[]>;

export interface Run {
  readonly source: NodeSubject;
  readonly set: readonly NodeSubject[];
  readonly store: Store;
  readonly steps: Steps;
  /** What came after the checks: commits, or the action's errors. */
  readonly ending: Step[];
  outcome: "checking" | "acting" | "invalid" | "done" | "failed";
  /** The paths of the unrendered components that have a step already. */
  skippedPaths?: Set<string | undefined>;
}

export interface Recording {
  run: Run | undefined;
  since: Steps;
  /** These go up when the timeline, and the tree, may have changed. Read the second with `treeVersionOf`. */
  events: number;
  treeVersion: number;
  /** The rows that each list had when it was last looked at. */
  readonly lists: Map<Cell, readonly Cell[] | undefined>;
  readonly passwords: Set<InputNode>;
}

export function createRecording(): Recording {
  return { run: undefined, since: new Map(), events: 0, treeVersion: 0, lists: new Map(), passwords: new Set() };
}

/** A number that changes whenever components come, go or move. Rows move without the tree announcing it. */
export function treeVersionOf(recording: Recording): number {
  for (const [list, rows] of recording.lists) {
    if (list.rows === rows) continue;
    recording.lists.set(list, list.rows);
    recording.treeVersion++;
  }
  return recording.treeVersion;
}

function nodesOf(subjects: readonly NodeSubject[]): ViewNode[] {
  return subjects.map(({ node }) => node);
}

/** A constraint that is skipped has the result "passed", so the reason has to be worked out again. */
function whySkipped(constraint: ConstraintNode, run: Run | undefined): string | undefined {
  const inputs = inputsOf(constraint);
  if (!inputs) return "One of its inputs is not rendered, or is disabled";
  return run && !inputs.every((input) => run.steps.has(input)) ? "One of its inputs is not in this run" : undefined;
}

function listenerFor(recording: Recording): (event: TraceEvent) => void {
  const running = new Set<Run>();
  const holds = new WeakMap<ViewNode, readonly ViewNode[]>();
  const results = new WeakMap<readonly Step[], ValidationResult>();
  const masked = (step: Step): Step => ({ ...step, text: withoutSecrets(step.text, recording.passwords) });

  /** The run that is validating a store. The first call lists what it skips, since by then React has committed. */
  function checking(store: Store | undefined): Run | undefined {
    const run = [...running].find((open) => open.store === store && open.outcome === "checking");
    if (run && !run.skippedPaths) {
      const skipped = skippedSteps(nodesOf(run.set));
      for (const step of skipped) run.steps.set(step.node, [step]);
      run.skippedPaths = new Set(skipped.map((step) => dataPathOf(step.node)));
    }
    return run;
  }

  function onCheck(node: ValidatedNode, result: ValidationResult): void {
    const run = checking(node.store);
    const steps = run?.steps ?? recording.since;
    const by = holds.get(node);
    holds.delete(node);
    // A cached result is traced again for each container and constraint that asks for it.
    const earlier = steps.get(node);
    if (!by && earlier && results.get(earlier) === result) return;

    const causes = by?.flatMap((child) => {
      const known = steps.get(child) ?? recording.run?.steps.get(child);
      return known?.at(-1)?.causes ?? [subjectOf(child)];
    });
    const reason = node.kind === "constraint" && result.status === "passed" && whySkipped(node, run);
    const own = reason
      ? [stepOf(node, "skipped", reason)]
      : node.kind === "input"
        ? inputSteps(node, result)
        : containerSteps(node, result, causes && [...new Map(causes.map((cause) => [cause.node, cause])).values()]);
    const shown = result.errors.length ? own.map(masked) : own;
    results.set(shown, result);
    if (!run) steps.delete(node);
    steps.set(node, shown);
  }

  function onCarry(store: Store, cell: Cell): void {
    const run = checking(store);
    const name = pathOf(store, cell);
    if (!name || !run || run.skippedPaths?.has(name)) return;
    const text = store.withheld.has(cell)
      ? "No input is rendered. Its edit did not pass, and is withheld"
      : "No input is rendered for this value. It is carried over unchecked";
    run.steps.set(cell, [{ node: undefined, name, outcome: "skipped", text }]);
  }

  function onEnd(run: Run, outcome: Run["outcome"]): void {
    const { store, steps } = run;
    if (run.outcome === "checking") checking(store);
    if (outcome === "failed") {
      for (const node of membersOf(store, [store.form ?? run.source.node])) {
        const errors = node.messages
          .filter((message) => !message.source && isError(message))
          .map(({ content }) => content);
        if (errors.length) run.ending.push(masked(stepOf(node, "failed", `From the action: ${wordsOf(node, errors)}`)));
      }
    }
    const hasFailed = (node: ViewNode): boolean => steps.get(node)?.at(-1)?.outcome === "failed";
    const inputs = outcome === "invalid" ? membersOf(store, nodesOf(run.set)).filter(isActiveInput) : [];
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
        // A change is validated only after a run's validation. If that run has not committed by now, it has failed.
        const run = checking(event.store);
        if (run) run.outcome = "invalid";
        return;
      }
      case "check":
        return onCheck(event.node, event.result);
      case "hold":
        return void holds.set(event.node, event.by);
      case "carry":
        return onCarry(event.store, event.cell);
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
        for (const node of event.nodes) run.ending.push(stepOf(node, "committed", layersOf(node).committed));
        return;
      }
      case "end": {
        const run = [...running].findLast((open) => open.source.node === event.node);
        return run && onEnd(run, event.outcome);
      }
    }
  };
}

const listeners = new WeakMap<ViewNode, Set<(event: TraceEvent) => void>>();

/** A root has one `trace`, which several inspectors may have to share. */
function listen(root: RootNode, listener: (event: TraceEvent) => void): () => void {
  const all = listeners.get(root) ?? new Set();
  listeners.set(root, all.add(listener));
  root.trace = (event) => all.forEach((each) => each(event));
  return () => {
    all.delete(listener);
    if (!all.size) root.trace = undefined;
  };
}

/** Records what happens under a root, and under the roots inside it, until the returned function is called. */
export function record(top: RootNode, recording: Recording): () => void {
  const listener = listenerFor(recording);
  const stops = new Map<RootNode, (() => unknown)[]>();
  let isStopped = false;

  const keep = (roots: readonly RootNode[]): void => {
    for (const root of roots)
      if (!stops.has(root)) stops.set(root, [listen(root, listener), observeTree(root, survey)]);
    for (const [root, undo] of stops) {
      if (!roots.includes(root) && stops.delete(root)) undo.forEach((stop) => stop());
    }
  };
  function survey(): void {
    if (isStopped) return;
    const roots = rootsFrom(top);
    keep(roots);
    recording.treeVersion++;
    recording.passwords.clear();
    recording.lists.clear();
    for (const root of roots) {
      walk(root, (node) => {
        if (node.kind === "input" && markIfSecret(node)) recording.passwords.add(node);
        if (node.kind === "repeat") recording.lists.set(node.list, node.list.rows);
      });
    }
  }

  survey();
  return () => {
    isStopped = true;
    keep([]);
  };
}

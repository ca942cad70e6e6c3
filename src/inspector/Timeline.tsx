import { memo, useState, type ReactNode } from "react";
import { Paged } from "./Paged.tsx";
import { counted } from "./preview.ts";
import type { Recording, Run, Steps } from "./recorder.ts";
import { Reference, References } from "./Reference.tsx";
import { OUTCOMES, type Outcome, type Step } from "./steps.ts";

/** In a timeline with more steps than this, the routine ones start out hidden. */
const SHORT = 25;
const ROUTINE: readonly Outcome[] = ["converted", "passed"];

export function Badge({ children }: { children: string }): ReactNode {
  return (
    <span className="badge" data-is={children}>
      {children}
    </span>
  );
}

export function StepText({ step }: { step: Step }): ReactNode {
  return (
    <span className="words">
      {step.text} {step.causes && <References subjects={step.causes} />}
    </span>
  );
}

function listOf(steps: Steps): Step[] {
  return [...steps.values()].flat().filter((step) => !step.isQuiet);
}

function StepList({ label, steps }: { label: string; steps: readonly Step[] }): ReactNode {
  const [choices, setChoices] = useState<Partial<Record<Outcome, boolean>>>({});
  const isShown = (outcome: Outcome): boolean =>
    choices[outcome] ?? (steps.length <= SHORT || !ROUTINE.includes(outcome));
  if (!steps.length) return null;
  return (
    <>
      <div className="filters" role="group" aria-label={`${label}: what to show`}>
        {OUTCOMES.map((outcome) => {
          const count = steps.filter((step) => step.outcome === outcome).length;
          return (
            count > 0 && (
              <button
                key={outcome}
                className="badge"
                data-is={outcome}
                aria-pressed={isShown(outcome)}
                onClick={() => setChoices({ ...choices, [outcome]: !isShown(outcome) })}
              >
                {count.toLocaleString("en-US")} {outcome}
              </button>
            )
          );
        })}
      </div>
      <Paged label={label} items={steps.filter((step) => isShown(step.outcome))}>
        {(step) => (
          <>
            <Badge>{step.outcome}</Badge>{" "}
            <div>
              <Reference subject={step} /> <StepText step={step} />
            </div>
          </>
        )}
      </Paged>
    </>
  );
}

const HEADLINES = {
  checking: "Validating…",
  acting: "The action is running…",
  invalid: "Not valid: nothing was committed, and the action did not run",
  done: "Valid: the action ran",
  failed: "The action failed",
};

function Summary({ run, steps }: { run: Run; steps: readonly Step[] }): ReactNode {
  const { source, set, outcome } = run;
  const having = (sought: Outcome): Step[] => steps.filter((step) => step.outcome === sought);
  const [failed, held, committed] = [having("failed"), having("held back"), having("committed")];
  const isWhole = set.some(({ node }) => node.kind === "form");
  return (
    <div className="summary" data-outcome={outcome} role="status">
      <strong>{outcome === "done" && !set.length ? "The action ran without validation" : HEADLINES[outcome]}</strong>{" "}
      <p>
        <Reference subject={source} /> processed{" "}
        {isWhole ? "the whole form" : set.length ? <>only {<References subjects={set} />}</> : "nothing"}
        {committed.length > 0 && `, and committed ${counted(committed.length, "edit")}`}.{" "}
        {failed.length > 0 && (
          <>
            <References subjects={failed} /> failed
            {held.length > 0 && <>, which held back {<References subjects={held} />}</>}.
          </>
        )}
      </p>
    </div>
  );
}

/** The last run, and what was checked since. A new `events` count makes it re-render. */
export const Timeline = memo(function Timeline({ recording }: { recording: Recording; events: number }) {
  const { run } = recording;
  const steps = run ? [...listOf(run.steps), ...run.ending] : [];
  const since = listOf(recording.since);
  return (
    <div className="scroll padded">
      {run ? (
        <Summary run={run} steps={steps} />
      ) : (
        <p className="hint">Submit a form or press a command to see what was checked, and in which order.</p>
      )}
      <StepList label="Steps of the last run" steps={steps} />
      {since.length > 0 && <p className="heading">{run ? "Checked since" : "Checked so far"}</p>}
      <StepList label="Checks outside the run" steps={since} />
    </div>
  );
});

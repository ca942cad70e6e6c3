import fc from "fast-check";
import assert from "node:assert/strict";
import { createComparer } from "./compare.ts";
import { mounted } from "./dom.ts";
import { pageOf } from "./page.tsx";
import { createReferee } from "./referee.ts";
import { createPlayer, LAST_STEPS, steps } from "./steps.ts";
import { canonical, createSource } from "./values.ts";
import { planOf, views } from "./views.ts";

const dice = fc.array(fc.noBias(fc.nat(299)), { minLength: 1, maxLength: 40, size: "max" });

async function play(view, rolls, sequence, tally) {
  const plan = planOf(view);
  const source = createSource(rolls);
  const values = source.value(plan.shape);
  const log = [`start with ${canonical(values)}`];
  const referee = createReferee(plan, values, tally);

  await mounted(pageOf(referee, values), async (container, errors) => {
    const compare = createComparer(referee, container);
    const player = createPlayer({ referee, source, values, compare, log, tally });
    try {
      for (const step of [...sequence, ...LAST_STEPS]) {
        // What code sets in the timer tick in which an action ends counts as set by that action. No user is that fast.
        if (referee.isActing) await new Promise((resolve) => setTimeout(resolve));
        if (!referee.broken.length && !errors.length) await player[step.do](step);
      }
    } catch (error) {
      errors.push(error);
    }
    const problem = referee.broken[0] ?? errors[0];
    if (problem) throw new Error(`${problem}\n${log.join("\n")}`, { cause: errors[0] });
  });
  assert.equal(`start with ${canonical(values)}`, log[0], "The caller's values were changed.");
  tally("steps", log.length - 1);
}

/** A random view keeps to the model through a random sequence. `counts` is told how often each situation came up. */
export function keepsToModel(counts) {
  const tally = (what, count = 1) => (counts[what] = (counts[what] ?? 0) + count);
  return fc.asyncProperty(views, dice, steps, (view, rolls, sequence) => play(view, rolls, sequence, tally));
}

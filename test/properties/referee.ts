// Stands in for all of a form's user code, and judges each call that the kit makes against the model.
import { ConversionError } from "facetry";
import { isDeepStrictEqual } from "node:util";
import { commit, leavesOf, outputOf, read } from "./data.ts";
import { awaitedBy, createModel, isActive, passes, question, subject, within } from "./model.ts";
import { answer, canonical, isBlank, serialOf, subjectOf } from "./values.ts";

export const RULES = {
  ids: "client IDs are unique and follow from the declared ids",
  rows: "state stays with its row",
  unrendered: "no unrendered input is validated",
  order: "no constraint runs over a failed child",
  candidates: "constraints see the candidate values of rendered containers",
  kept: "no valid edit is lost",
  invalid: "no invalid edit is committed",
  messages: "messages are those of the present values",
  ends: "a run ends once its checks have",
};

const withoutMissing = (value) => JSON.parse(JSON.stringify(value, (_, inner) => (inner === null ? "null" : inner)));

function withChange(values, { path, newValue }) {
  const copy = structuredClone(values);
  const keys = path.split(".");
  const last = keys.pop();
  keys.reduce((outer, key) => outer[key], copy)[last] = newValue;
  return copy;
}

export function createReferee(plan, values, tally) {
  const model = createModel(plan, values);
  const broken = [];
  /** Async work that has begun. The sequence decides when each piece ends. */
  const gates = [];
  /** The calls that inputs may still make as they leave. */
  let lastChecks = [];

  const fail = (rule, detail) => void broken.push(`Broken: ${RULES[rule]}. ${detail}`);
  const hold = (gate) => new Promise((resolve) => gates.push({ ...gate, resolve }));

  function judgeInputCheck(check, value) {
    const isAbout = (slot) => canonical(slot.draft) === canonical(value);
    const isOwn = (part) => part.checks.some(([own]) => own === check) && isAbout(part.slot);
    if (model.parts.some((part) => isActive(part) && isOwn(part))) return;
    const last = lastChecks.findIndex((allowed) => allowed.check === check && isAbout(allowed.leaf));
    if (last < 0) return fail("unrendered", `${question(check, value)} is about no rendered input.`);
    lastChecks.splice(last, 1);
    tally("checks on leaving");
  }

  function faultInConstraint(check, value) {
    const asked = question(check, value);
    const isAsked = (entry) => entry[0] === check && question(check, subject(entry)) === asked;
    const owners = model.parts.filter((part) => part.checks.some(isAsked) || part.dotted.some(isAsked));
    if (!owners.length) return ["candidates", `${asked} is about none of them.`];
    const isReady = (part) =>
      awaitedBy(part).every(model.hasPassed) && (part.dotted.some(isAsked) || model.hasPassed({ ...part, checks: [] }));
    if (!owners.some(isReady)) return ["order", `${asked} was called before all in "${owners[0].id}" had passed.`];
  }

  function judgeConstraint(check, value) {
    tally("constraint calls");
    let fault = faultInConstraint(check, value);
    if (fault && referee.wavering) {
      // Between the end of a conversion and the last check that follows it, the edit is still withheld.
      const { leaf, before } = referee.wavering;
      const now = { ...leaf };
      Object.assign(leaf, before);
      fault = faultInConstraint(check, value);
      Object.assign(leaf, now);
    }
    if (fault) fail(...fault);
  }

  /** What the run that is ending covers. Nothing, if its target has gone meanwhile. */
  function endRun() {
    const { run } = referee;
    if (!run) fail("ends", "A run ended that was not under way.");
    const top = run && referee.targetOf(run);
    const covered = top ? within(top) : [];
    for (const part of covered.filter(isActive)) part.slot.isLive = true;
    Object.assign(referee, { run: undefined, justCovered: covered });
    if (run?.isDisturbed) tally("runs with edits meanwhile");
    return { run, top, covered };
  }

  const referee = {
    plan,
    model,
    broken,
    gates,
    /** The values of the last successful submit, or the defaults. */
    saved: values,
    fail,
    connect: (page) => void Object.assign(referee, page),
    targetOf: ({ target }) =>
      model.parts.find(({ node, slot, kind }) => node === target.node && slot === target.slot && kind === target.kind),

    ask(check, given) {
      const value = subjectOf(check, given);
      if (check.ofInput) judgeInputCheck(check, value);
      else judgeConstraint(check, value);
      const asked = question(check, value);
      const respond = () => (model.answered.add(asked), answer(check, value));
      if (!check.isAsync || isBlank(value)) return respond();
      return hold({ name: asked, respond, serial: check.ofInput ? serialOf(value) : undefined });
    },

    slowConverter: {
      format: String,
      parse: (text) =>
        hold({ name: `converting "${text}"`, text, respond() {} }).then(() => {
          if (text.startsWith("x")) throw new ConversionError("unconvertible");
          return serialOf(text);
        }),
    },

    action(output, { withheld, changes }) {
      const { run, top, covered } = endRun();
      if (top && !passes(top)) fail("invalid", `The action ran although "${top.id}" is invalid.`);
      else if (top && !model.hasPassed(top)) fail("invalid", `The action ran before all in "${top.id}" was checked.`);
      for (const part of covered.filter(isActive)) commit(part.slot);

      const leaves = leavesOf(model.root);
      const held = leaves.filter(({ slot }) => slot.isWithheld).map(({ path }) => path);
      const expected = outputOf(model.root);
      if (!isDeepStrictEqual(withoutMissing(output), withoutMissing(expected))) {
        const isLeaked = ({ slot }) => slot.isEdited && !isBlank(slot.draft) && canonical(output).includes(slot.draft);
        const detail = `The action got ${JSON.stringify(output)}, not ${JSON.stringify(expected)}.`;
        fail(leaves.some(isLeaked) ? "invalid" : "kept", detail);
      }
      if (`${withheld.toSorted()}` !== `${held.toSorted()}`) fail("kept", `Withheld are [${withheld}], not [${held}].`);
      tally(top === model.form ? "full runs that pass" : "partial runs that pass");
      if (held.length) tally("actions with a withheld edit");

      const committed = read(model.root, (leaf) => leaf.committed);
      if (canonical(changes.reduce(withChange, referee.saved)) !== canonical(committed)) {
        fail(
          "kept",
          `The changes ${JSON.stringify(changes)} do not lead from ${canonical(referee.saved)} to the values.`,
        );
      }
      const succeed = () => void (top?.kind === "form" && (referee.saved = committed));
      const inputs = run?.refuse === undefined ? [] : covered.filter(isActive);
      return inputs.length ? refuse(inputs[run.refuse % inputs.length], succeed) : succeed();
    },

    onInvalid(errors) {
      const { top } = endRun();
      if (!top || passes(top)) fail("kept", `A valid run was refused with ${JSON.stringify(errors)}.`);
      tally("runs that fail");
    },

    /** Has the model catch up with a change to its rows or to what is hidden. */
    update() {
      const present = new Set(leavesOf(model.root).map(({ slot }) => slot));
      lastChecks = lastChecks.filter(({ leaf }) => leaf.isConverting && present.has(leaf));
      for (const leaf of model.update().filter((leaf) => present.has(leaf))) {
        lastChecks.push({ leaf, check: leaf.shape.check }, { leaf, check: leaf.shape.input.validate });
      }
    },

    /** Ends one piece of async work. The checks of an input that is leaving end together, as their order is unknown. */
    release(gate) {
      const leaves = leavesOf(model.root).map(({ slot }) => slot);
      const converted = leaves.find((leaf) => leaf.isConverting && leaf.text === gate.text);
      const leaving = leaves.find(
        (leaf) => leaf.isLeaving && !leaf.isConverting && serialOf(leaf.draft) === gate.serial,
      );
      if (gate !== gates[0]) tally("checks that end out of order");
      if (converted?.isLeaving) referee.wavering = { leaf: converted, before: { ...converted } };
      if (converted) model.converted(converted);
      if (leaving) model.endLeaving(leaving);
      for (const ended of leaving ? gates.filter(({ serial }) => serial === gate.serial) : [gate]) {
        gates.splice(gates.indexOf(ended), 1);
        ended.resolve(ended.respond());
      }
    },
  };

  /** A slow server that refuses one input, by the path that it had when the values were sent. */
  function refuse(part, succeed) {
    referee.isActing = true;
    part.slot.sentAs = canonical(part.slot.committed);
    return hold({
      name: `the action, which refuses ${part.path}`,
      respond() {
        referee.isActing = false;
        const now = model.parts.find((other) => isActive(other) && other.slot === part.slot);
        const isRemoved = !leavesOf(model.root).some(({ slot }) => slot === part.slot);
        const { sentAs, draft, isUnconvertible, isConverting } = part.slot;
        const isAsSent = sentAs === canonical(draft) && !isUnconvertible && !isConverting;
        if (now && isAsSent) part.slot.serverError = "taken";
        if (now && !isAsSent) tally("server errors that are out of date");
        if (now && now.path !== part.path) tally("server errors for a row that has moved");
        return now || isRemoved ? { errors: { [part.path]: "taken" } } : succeed();
      },
    });
  }
  return referee;
}

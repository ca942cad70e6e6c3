// Random steps. Each is done to the model first and then to the page. Its numbers pick among what is there by then.
import fc from "fast-check";
import { assign, createSlot, draftOf, leavesOf, overwrite } from "./data.ts";
import { settled, type } from "./dom.ts";
import { inputMessages, isActive, within } from "./model.ts";
import { canonical, serialOf, TRAITS } from "./values.ts";

// fast-check favours small numbers in many runs, which would leave most parts alone.
const pick = fc.noBias(fc.nat(59));
const step = (weight, name, fields = {}) => ({
  weight,
  arbitrary: fc.record({ do: fc.constant(name), pick, ...fields }, { noNullPrototype: true }),
});
const trait = fc.constantFrom("good", "good", "good", "blank", ...Object.keys(TRAITS));
const rarely = fc.constantFrom(false, false, false, true);
const edits = ["append", "insert", "remove", "move", "swap", "sort", "update", "replace"];
const edit = fc.tuple(fc.constantFrom(...edits), pick, pick);
const refuse = fc.option(pick, { nil: undefined, freq: 2 });

export const steps = fc.array(
  fc.oneof(
    step(10, "type", { trait, again: rarely }),
    step(1, "blur"),
    step(5, "toggle", { again: fc.boolean() }),
    step(6, "editRows", {
      again: fc.boolean(),
      edits: fc.array(edit, { minLength: 1, maxLength: 2 }),
      andSubmit: rarely,
    }),
    step(1, "pressRowButton", { button: fc.constantFrom("remove", "up", "add") }),
    step(1, "setValue"),
    step(1, "resetPart"),
    step(1, "resetForm", { toNewValues: rarely }),
    step(3, "submit", { refuse }),
    step(2, "submitPart", { refuse }),
    step(4, "endOne"),
    step(2, "endAll"),
  ),
  { minLength: 1, maxLength: 16, size: "max" },
);

/** The steps that end every sequence, so that all that was typed is accounted for in an action. */
export const LAST_STEPS = ["endAll", "mend", "submit", "endAll"].map((name) => ({ do: name, pick: 1 }));

export function createPlayer({ referee, source, values, compare, log, tally }) {
  const { model, plan } = referee;
  let elements = compare();
  let defaults = values;
  let lastTyped;

  const choose = (list, number) => list[number % list.length];
  const byId = (...segments) => elements.get(segments.join(plan.separator));
  const handleOf = (part) => referee.find(plan.separator + part.id);
  const isBusy = () => referee.run || referee.isActing;

  async function perform(description, work) {
    if (referee.broken.length) return;
    log.push(description);
    if (referee.run && !/^(end|submit)/.test(description)) referee.run.isDisturbed = true;
    await settled(work);
    referee.wavering = undefined;
    elements = compare();
  }

  /** Code runs in a click handler, as it would in an application. */
  const inHandler = (description, work) =>
    perform(description, () => {
      referee.handler = work;
      elements.get("handler").click();
    });

  function startRun(target, refuse) {
    if (isBusy()) return;
    referee.run = { target, refuse };
    for (const part of within(target)) if (part.kind === "input") part.slot.serverError = undefined;
  }

  function forget(leaf, value) {
    overwrite(leaf, value);
    leaf.isLive = false;
  }

  /** The item with some of its values changed, and maybe other rows inside. */
  function varied(slot) {
    if (slot.shape.type === "key") return slot.draft;
    if (slot.rows) return source.roll() % 3 ? slot.rows.map(varied) : source.value(slot.shape);
    if (!slot.fields) return source.roll() % 2 ? draftOf(slot) : source.value(slot.shape);
    return Object.fromEntries(Object.entries(slot.fields).map(([key, field]) => [key, varied(field)]));
  }

  /** Edits the model's list, and gives the call that does the same to the page. */
  function editList(list, [name, a, b]) {
    const { rows, shape } = list;
    const [i, j] = [a % rows.length, b % rows.length];
    if (name === "append" || name === "insert" || !rows.length) {
      const item = source.value(shape.item);
      const index = name === "append" ? rows.length : a % (rows.length + 1);
      rows.splice(index, 0, createSlot(shape.item, item));
      return name === "append" ? [name, item] : ["insert", index, item];
    }
    if (name === "remove") return (rows.splice(i, 1), [name, i]);
    if (name === "move") return (rows.splice(j, 0, ...rows.splice(i, 1)), [name, i, j]);
    if (name === "swap") return (([rows[i], rows[j]] = [rows[j], rows[i]]), [name, i, j]);
    if (name === "sort") {
      const rank = (item) => ((serialOf(item?.key ?? item) || 0) * (a + 1)) % 7;
      rows.sort((x, y) => rank(draftOf(x)) - rank(draftOf(y)));
      return [name, (x, y) => rank(x) - rank(y)];
    }
    if (name === "update") {
      const item = varied(rows[i]);
      return (assign(rows[i], item), [name, i, item]);
    }
    const items = rows.map(varied).reverse();
    items.splice(i, b % 2, ...(b % 3 ? [] : [source.value(shape.item)]));
    return (assign(list, items), [name, items]);
  }

  function typeInto(part, trait) {
    const { input } = part.slot.shape;
    let text = "";
    if (trait !== "blank" || input.isKey) {
      const value = source.leaf(input, TRAITS[trait]);
      // A number is typed with a space, so that its text differs from its formatted value.
      text = input.type === "text" ? value : `${trait === "unconvertible" ? "x" : " "}${value}`;
    }
    if (text === byId(part.id).value) return;
    lastTyped = part.slot;
    model.type(part.slot, text);
    return perform(`type "${text}" into ${part.id}`, () => type(byId(part.id), text));
  }

  const player = {
    type({ pick, trait, again }) {
      const all = model.parts.filter(isActive);
      const inRows = all.filter(({ path }) => /\d/.test(path));
      const inputs = pick > 29 && inRows.length ? inRows : all;
      const part = (again && inputs.find(({ slot }) => slot === lastTyped)) || choose(inputs, pick);
      return part && typeInto(part, trait);
    },

    async mend() {
      const isBad = ({ slot }) => inputMessages(slot).length || serialOf(slot.draft) % 10;
      for (const part of model.parts.filter(isActive).filter(isBad)) await typeInto(part, "good");
    },

    blur({ pick }) {
      const part = choose(model.parts.filter(isActive), pick);
      if (!part) return;
      return perform(`blur ${part.id}`, () => byId(part.id).dispatchEvent(new Event("focusout", { bubbles: true })));
    },

    toggle({ pick, again }) {
      // An input that is disabled during a run stays in it, and a target that comes back may or may not be the same.
      const isOpen = ({ node }) => !isBusy() || !["disabled", "readOnly"].includes(node.hide);
      if (referee.run && !referee.targetOf(referee.run)) return;
      const holds = (node) => node === lastTyped?.shape.input || node.children?.some(holds);
      const toggles = model.toggles.filter(isOpen);
      const near = again ? toggles.filter(({ node }) => holds(node)) : [];
      const toggle = choose(near.length ? near : toggles, pick);
      if (!toggle) return;
      const { node, row, id } = toggle;
      const isShown = row.hidden.delete(node) || !row.hidden.add(node);
      referee.update();
      return perform(`${isShown ? "show" : "hide"} by ${node.hide} with ${id}`, () => byId(id).click());
    },

    editRows({ pick, again, edits, andSubmit }) {
      const repeats = model.parts.filter(({ kind }) => kind === "repeat");
      const near = again ? repeats.filter(({ slot }) => leavesOf(slot).some((leaf) => leaf.slot === lastTyped)) : [];
      const part = choose(near.length ? near : repeats, pick);
      if (!part) return;
      const calls = edits.map((edit) => editList(part.slot, edit));
      referee.update();
      if (andSubmit) startRun(model.form);
      if (leavesOf(part.slot).some(({ slot }) => slot.text !== undefined)) tally("row edits around typed text");
      const description = calls.map(([name, ...args]) => `${name}(${args.map(canonical)})`).join(", ");
      return inHandler(`${part.id}: ${description}${andSubmit ? ", and submit" : ""}`, () => {
        const { rows } = handleOf(part);
        for (const [name, ...args] of calls) rows[name](...args);
        if (andSubmit) byId("f").requestSubmit();
      });
    },

    pressRowButton({ pick, button }) {
      const row = choose(
        model.parts.filter(({ kind, node }) => kind === "row" && node.buttons),
        pick,
      );
      if (!row) return;
      const index = row.parent.children.indexOf(row);
      const edit = { remove: ["remove", index], up: ["move", index, Math.max(index - 1, 0)], add: ["append"] }[button];
      [, referee.nextItem] = editList(row.parent.slot, edit);
      referee.update();
      return perform(`press ${button} in ${row.id}`, () => byId(row.id, button).click());
    },

    setValue({ pick }) {
      const leaf = choose(
        leavesOf(model.root).filter(({ slot }) => slot.shape.input && !slot.shape.input.isKey),
        pick,
      );
      if (!leaf) return;
      const value = source.leaf(leaf.slot.shape.input, pick % 7 ? 0 : TRAITS.badForSchema);
      overwrite(leaf.slot, value);
      return inHandler(`setValue("${leaf.path}", ${canonical(value)})`, () => referee.form.setValue(leaf.path, value));
    },

    resetPart({ pick }) {
      const part = choose(model.parts, pick);
      const inputs = part === model.form ? leavesOf(model.root) : within(part).filter(({ kind }) => kind === "input");
      for (const { slot } of inputs) forget(slot, slot.committed);
      return inHandler(`reset ${part.id}`, () => handleOf(part).reset());
    },

    resetForm({ toNewValues }) {
      // What becomes of a run when its form starts over is not laid down.
      if (isBusy()) return;
      if (toNewValues) defaults = varied(model.root);
      assign(model.root, (referee.saved = defaults));
      for (const { slot } of leavesOf(model.root)) forget(Object.assign(slot, { isTouched: false }), draftOf(slot));
      referee.update();
      const given = toNewValues ? defaults : undefined;
      return inHandler(`form.reset(${canonical(given)})`, () => referee.form.reset(given));
    },

    submit({ pick, refuse }) {
      startRun(model.form, refuse);
      return perform("submit", () => (pick % 2 ? byId("f", "save").click() : byId("f").requestSubmit()));
    },

    async submitPart({ pick, refuse }) {
      const part = choose(
        model.parts.filter(({ kind }) => kind !== "form" && kind !== "constraint"),
        pick,
      );
      if (!part || isBusy()) return;
      await settled(() => referee.setExecute(plan.separator + part.id));
      startRun(part, refuse);
      await perform(`submit ${part.id}`, () => byId("f", "partial").click());
    },

    endOne({ pick }) {
      const gate = choose(referee.gates, pick);
      return gate && perform(`end ${gate.name}`, () => referee.release(gate));
    },

    async endAll({ pick }) {
      for (let count = 0; referee.gates.length && !referee.broken.length; count++) {
        if (count > 2000) return referee.fail("ends", "Checks keep being started.");
        await player.endOne({ pick: pick * (count + 1) });
      }
    },
  };
  return player;
}

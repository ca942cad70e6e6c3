// Random steps of a user, a server and a second user. Their numbers pick among what is there by then.
import fc from "fast-check";
import { flushSync } from "react-dom";
import { settled, type } from "../dom.ts";
import { describe, ORDER, serialOf } from "./ledger.ts";
import { isReact18 } from "../../support/peers.ts";

/** React 18 shows a fallback only after a timeout, unless the update is urgent. The next step must find it on screen. */
const commit = isReact18 ? flushSync : (update) => update();

const pick = fc.noBias(fc.nat(59));
const step = (weight, name, ...ways) => ({
  weight,
  arbitrary: fc.record(
    { do: fc.constant(name), a: pick, b: pick, how: fc.constantFrom(...ways) },
    { noNullPrototype: true },
  ),
});

export const steps = fc.array(
  fc.oneof(
    step(9, "type", "valid", "valid", "valid", "valid", "invalid", "unreadable"),
    step(1, "toggle", ""),
    step(5, "editRows", "add", "add", "remove", "move"),
    step(5, "changeElsewhere", "field", "edit", "add", "remove", "reorder"),
    step(1, "startFetch", ""),
    step(5, "refetch", "values", "reset"),
    step(4, "submit", "press", "autosave"),
    step(1, "arrive", ""),
    step(4, "answer", "values", "reset", "nothing", "refuse", "fail"),
    step(1, "rollBack", "values", "reset"),
    step(2, "dialog", "cancel", "close", "leave"),
    step(1, "suspend", ""),
  ),
  { minLength: 2, maxLength: 16, size: "max" },
);

/** These end every sequence, so that all that was typed is accounted for in a save. A row in doubt takes two presses. */
export const LAST_STEPS = ["resume", "answerAll", "mend", "press", "press", "answerAll"].map((name) => ({ do: name }));

/** The page's elements of one kind. jsdom's own queries would take most of a step's time. */
function all(name, parent = document.body, found = []) {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    if (child.localName === name) found.push(child);
    all(name, child, found);
  }
  return found;
}

export function createPlayer(app, log, tally) {
  const { ledger } = app;
  const byId = (id) => document.getElementById(id);
  const choose = (list, number) => list[number % list.length];
  const inputs = () => all("input").filter(({ id }) => !app.isLoading || !/lines/.test(id));
  const prefixes = () => all("i").map(({ id }) => id.replace(/:record$/, ""));
  /** What was typed into the dialog, and is not committed yet. */
  let inDialog = [];
  let slowFetch;

  async function perform(description, work) {
    log.push(description);
    const { saving } = app;
    await settled(work);
    // A save commits the dialog's text.
    if (app.saving && app.saving !== saving) inDialog = [];
    if (!/deleted elsewhere|saved already/.test(byId("f:summary").textContent)) return;
    if (!app.wasTold) tally("rows in doubt");
    app.wasTold = true;
  }

  function typeInto(input, how) {
    const [, prefix, field] = /^(.*):(\w+)$/.exec(input.id);
    const record = prefix === "f" ? ORDER : app.recordAt(prefix);
    const value = ledger.mint(record, field, how === "valid" ? 0 : 1);
    const text = (how === "unreadable" ? "x" : "") + (typeof value === "string" ? value : serialOf(value));
    const key = `${record} ${field}`;
    if (how === "valid") app.unsaved.set(key, { record, field, serial: serialOf(value) });
    else app.unsaved.delete(key);
    if (field === "remark") inDialog.push(serialOf(value));
    if (app.saving) tally("edits during a save");
    return perform(`type ${text} into ${input.id}, record ${record}`, () => type(input, text));
  }

  function deliver(order, how) {
    app.noteFetched(order);
    if (how === "values") app.setValues(order);
    else app.form.reset(order);
  }

  /** The `values` option ignores data that equals its last value, even if `reset` has loaded other data since. */
  let lastValues = describe(ledger.fetch());
  function wayFor(order, how) {
    if (how !== "values" || describe(order) === lastValues) return "reset";
    lastValues = describe(order);
    return how;
  }

  const player = {
    type: ({ a, how }) => typeInto(choose(inputs(), a), how),

    async mend() {
      for (const input of inputs()) if (!/^t?\d+0$/i.test(input.value)) await typeInto(input, "valid");
    },

    toggle({ a }) {
      const toggle = !app.isLoading && choose(all("b"), a);
      return toggle && perform(`click ${toggle.id}`, () => toggle.click());
    },

    editRows({ a, b, how }) {
      if (app.isLoading) return;
      const line =
        a % 3
          ? undefined
          : choose(
              prefixes().filter((id) => !id.includes("parts")),
              b,
            );
      const list = line ? `${line}:parts` : "f:lines";
      const { rows, value } = app.find(`:${list}`);
      const index = b % value.length;
      if (how === "add" || !value.length) {
        const { record, item } = ledger.newRow(line ? "part" : "line");
        app.added.set(item, record);
        return perform(`add record ${record} to ${list}`, () => rows.insert(a % (value.length + 1), item));
      }
      if (how === "move") return perform(`move ${list}:${index} to the top`, () => rows.move(index, 0));
      const gone = prefixes()
        .filter((id) => `${id}:`.startsWith(`${list}:${index}:`))
        .map(app.recordAt);
      for (const [key, { record }] of app.unsaved) if (gone.includes(record)) app.unsaved.delete(key);
      return perform(`remove ${list}:${index}`, () => rows.remove(index));
    },

    changeElsewhere: ({ a, b, how }) => void log.push(`another user: ${ledger.changeElsewhere(how, a, b)}`),

    startFetch() {
      slowFetch = ledger.fetch();
      log.push("a slow fetch starts");
    },

    refetch({ how }) {
      const order = slowFetch ?? ledger.fetch();
      const way = wayFor(order, how);
      slowFetch = undefined;
      tally(app.saving ? "refetches during a save" : "refetches");
      return perform(`refetch by ${way}: ${describe(order)}`, () => deliver(order, way));
    },

    press: () => perform("press Save", () => byId("f:save").click()),

    submit({ how }) {
      if (app.isLoading) tally("submits while loading");
      if (how === "press") return player.press();
      return perform("autosave", () => void app.form.handleSubmit(app.save)().catch(app.onError));
    },

    arrive({ a }) {
      app.saving?.arrive(a % 2);
      log.push("the save arrives");
    },

    async answer({ a, how }) {
      const { saving } = app;
      if (!saving) return;
      const fails = (how === "refuse" || how === "fail") && !saving.hasArrived;
      if (fails) app.hasFailed = true;
      else saving.arrive(a % 2);
      const order = ledger.fetch();
      const way = (how === "values" || how === "reset") && wayFor(order, how);
      await perform(`the save ends: ${fails ? how : `${way || "no data"} ${describe(order)}`}`, () => {
        app.saving = undefined;
        if (way) deliver(order, way);
        saving[fails ? how : "succeed"]();
      });
    },

    /** The app shows what it sent before the server has it, and goes back to the server's data when the save fails. */
    async rollBack({ a, how }) {
      const { saving } = app;
      if (!saving || saving.hasArrived) return;
      const show = (order, what) => {
        const way = wayFor(order, how);
        return perform(`${what} by ${way}: ${describe(order)}`, () => deliver(order, way));
      };
      tally("rollbacks");
      app.hasFailed = true;
      await show(saving.order, "optimistic update");
      if (a % 2) await show(ledger.fetch(), "rollback");
      await player.answer({ a, how: "fail" });
      if (!(a % 2) && !app.saving) await show(ledger.fetch(), "rollback");
    },

    async answerAll() {
      while (app.saving) await player.answer({ a: 0, how: "reset" });
    },

    async dialog({ a, how }) {
      if (!app.hasDialog) {
        await perform("open the dialog", () => app.setDialog(true));
        await typeInto(byId("f:remark"), a % 4 ? "valid" : "invalid");
        if (a % 3) return;
      }
      const typed = inDialog;
      inDialog = [];
      if (how === "leave") return perform("close the dialog", () => app.setDialog(false));
      for (const serial of typed) ledger.origins.get(serial).isCancelled = true;
      if (typed.length) tally("cancelled edits");
      if (typed.length) app.unsaved.delete(`${ORDER} remark`);
      return perform(`press ${how}`, () => byId(`f:${how}`).click());
    },

    suspend: () =>
      perform(app.isLoading ? "the lines return" : "the lines suspend", () =>
        commit(() => app.setLoading(!app.isLoading)),
      ),
    resume: () => app.isLoading && player.suspend(),
  };
  return player;
}

// Holds the page against the model, after every step.
import { draftOf } from "./data.ts";
import { inputMessages, isActive, messagesOf } from "./model.ts";
import { canonical } from "./values.ts";

/** The page's elements by id, and its inputs in order. What a hidden Activity keeps in the DOM is only counted. */
function scan(container, fail) {
  const ids = new Set();
  const elements = new Map();
  const inputs = [];
  const visit = (parent, isShown) => {
    for (let element = parent.firstElementChild; element; element = element.nextElementSibling) {
      const { id, localName } = element;
      if (id && ids.has(id)) fail("ids", `"${id}" is in the page twice.`);
      ids.add(id);
      if (isShown) elements.set(id, element);
      if (isShown && localName === "input") inputs.push(id);
      visit(element, isShown && !(localName === "div" && element.hidden));
    }
  };
  visit(container, true);
  return { elements, inputs };
}

export function createComparer(referee, container) {
  const { model, plan, fail } = referee;
  const viewMarks = new Map();
  /** The input element or the React state of each slot, as of the last step. */
  let known = { input: new Map(), row: new Map() };

  /** Elements that lost the focus in the step that made them. */
  const blurredNew = new Set();

  // The kit moves the focus too, so the model learns of blurs from the page.
  function onBlur({ target }) {
    const [slot] = [...known.input].find(([, element]) => element === target) ?? [];
    if (slot) slot.isTouched = true;
    else blurredNew.add(target);
  }
  container.firstElementChild.addEventListener("focusout", onBlur);

  function follow(part, mark, next) {
    const before = known[part.kind];
    if (before.has(part.slot) ? before.get(part.slot) !== mark : [...before.values()].includes(mark)) {
      fail("rows", `"${part.id}" has not kept its own ${part.kind === "row" ? "React state" : "element"}.`);
    }
    next[part.kind].set(part.slot, mark);
  }

  function compareRow(part, elements, next) {
    const marks = elements.get(`${part.id}${plan.separator}marks`);
    if (!marks) return fail("ids", `There is no row "${part.id}".`);
    follow(part, marks.getAttribute("data-state"), next);
    const mark = marks.getAttribute("data-view-state");
    if (viewMarks.has(part.slot) ? viewMarks.get(part.slot) !== mark : [...viewMarks.values()].includes(mark)) {
      fail("rows", `"${part.id}" has not kept its own view state.`);
    }
    viewMarks.set(part.slot, mark);
  }

  function compareInput(part, elements, next) {
    const { id, slot } = part;
    const element = elements.get(id);
    follow(part, element, next);
    if (element.name !== id) fail("ids", `"${id}" has the name "${element.name}".`);
    const text = slot.text ?? String(slot.draft ?? "");
    if (element.value !== text) fail("kept", `"${id}" shows "${element.value}", not "${text}".`);
    if (blurredNew.has(element)) slot.isTouched = true;
    if (element.hasAttribute("data-touched") !== !!slot.isTouched)
      fail("rows", `"${id}" is wrong about being touched.`);

    const shown = [];
    let message = elements.get(`${id}--message`)?.firstElementChild;
    for (; message; message = message.nextElementSibling) shown.push(message.textContent);
    if (!isActive(part)) return shown.length && fail("unrendered", `"${id}" is disabled, and shows [${shown}].`);
    if (shown.includes("taken") !== !!slot.serverError && !slot.isConverting) {
      fail("rows", `"${id}" shows [${shown}], and the server's error for it is ${slot.serverError}.`);
    }
    // An old message may stay until the check that replaces it has ended.
    if (referee.gates.length) return;
    const own = shown.filter((text) => text !== "taken");
    const expected = inputMessages(slot);
    // Whether an input that no run has covered shows its messages yet depends on the mode.
    if (`${own}` !== `${expected}` && (own.length || slot.isLive)) {
      fail("messages", `"${id}" shows [${own}], not [${expected}].`);
    }
  }

  function compareVerdict(part) {
    const handle = referee.find(plan.separator + part.id);
    if (handle?.clientId !== part.id) return fail("ids", `"${part.id}" finds "${handle?.clientId}".`);
    const shown = handle.messages.map(({ text }) => text.replace(/^(Row \d+: )+/, "")).sort();
    const expected = messagesOf(part).sort();
    if (`${shown}` !== `${expected}`) fail("messages", `After the run "${part.id}" has [${shown}], not [${expected}].`);
  }

  return function compare() {
    const { elements, inputs } = scan(container, fail);
    const expected = model.parts.filter(({ kind }) => kind === "input").map(({ id }) => id);
    const next = { input: new Map(), row: new Map() };
    for (const part of model.parts) if (part.kind === "row") compareRow(part, elements, next);
    if (`${inputs}` !== `${expected}`) return fail("ids", `The inputs are [${inputs}], not [${expected}].`);
    for (const part of model.parts) if (part.kind === "input") compareInput(part, elements, next);
    known = next;
    blurredNew.clear();

    const [values, draft] = [referee.form.getValues(), draftOf(model.root)].map(canonical);
    if (values !== draft) fail("kept", `react-hook-form has ${values}, not ${draft}.`);
    referee.justCovered?.forEach(compareVerdict);
    referee.justCovered = undefined;

    const isBusy = elements.get("f").hasAttribute("aria-busy");
    if (referee.run && !referee.gates.length) fail("ends", "Nothing is pending, and the run goes on.");
    if (isBusy !== !!(referee.run || referee.isActing)) fail("ends", `aria-busy is ${isBusy}.`);
    return elements;
  };
}

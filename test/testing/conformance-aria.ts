import { expect, test } from "vitest";

const options = `
  <li role="option" aria-selected="true">Ash</li>
  <li role="option"><span aria-hidden="true">✓</span> Beech   "red"</li>
  <li role="option" aria-label="Cedar">C</li>
  <li role="option" aria-disabled="true">Dogwood</li>`;

const combobox = (name, attributes = "") => `
  <button type="button" role="combobox" aria-expanded="false" aria-controls="${name}-list" ${attributes}>Ash</button>
  <ul id="${name}-list" role="listbox" hidden>${options}</ul>`;

const markup = `
  <ul id="one" role="listbox">${options}</ul>
  <ul id="many" role="listbox" aria-multiselectable="true">${options}</ul>
  <ul id="deaf" role="listbox" data-deaf>${options}</ul>
  <div id="two"><span id="wrapped">${combobox("wrapped")}</span> <span>${combobox("other")}</span></div>
  <div>${combobox("posted")}<input id="posted" name="posted" type="hidden"><input id="token" type="hidden"></div>
  ${combobox("off", 'id="off" aria-disabled="true"')} ${combobox("fixed", 'id="fixed" aria-readonly="true"')}
  <ul id="step" role="listbox" data-leaves>${options}</ul>`;

/** The least that makes the markup above work. */
const behaviour = `
  const setOpen = (box, isOpen) => {
    box.setAttribute("aria-expanded", isOpen);
    document.getElementById(box.getAttribute("aria-controls")).hidden = !isOpen;
  };
  document.body.onkeydown = ({ key, target }) => { if (key === "Escape") setOpen(target, false); };
  document.body.onclick = ({ target }) => {
    if (target.matches("[role=combobox]")) return target.focus(), setOpen(target, true);
    const list = target.closest("[role=listbox]:not([data-deaf])");
    if (!list) return;
    if (list.hasAttribute("data-leaves")) return list.remove();
    const wasChosen = target.getAttribute("aria-selected") === "true";
    if (list.hasAttribute("aria-multiselectable")) return target.setAttribute("aria-selected", !wasChosen);
    for (const option of list.children) option.setAttribute("aria-selected", option === target);
    const box = document.querySelector('[aria-controls="' + list.id + '"]');
    if (box) { box.textContent = "One tree"; setOpen(box, false); }
  };`;

/** What `choose` must do in ARIA widgets that come from no library. The arguments are those of `testScope`. */
export function testAriaMarkup(open, run) {
  async function show(options?) {
    const page = await open(markup, options);
    await run(behaviour);
    return page;
  }
  const openLists = () => run(`return document.querySelectorAll('[aria-expanded="true"]').length`);

  test.each([
    ["a listbox", "one", ['Beech "red"']],
    ["a listbox that takes several", "many", ['Beech "red"', "Cedar"]],
    ["a listbox that takes none", "many", []],
    ["a combobox with the ID on its wrapper", "wrapped", ["Cedar"]],
    ["a combobox with the ID on its hidden input", "posted", ["Cedar"]],
  ])("chooses in %s", async (_name, id, labels) => {
    const page = await show();
    expect(await page.chosen(id)).toEqual(["Ash"]);
    await page.choose(id, labels);
    expect([await page.chosen(id), await openLists()]).toEqual([labels, 0]);
  });

  test.each(["one", "many", "wrapped"])("chooses in %s by a label whatever its white space", async (id) => {
    const page = await show();
    // The second call must see that the choice is made, and not click it off again.
    for (const label of ['Beech\u00a0"red"', 'Beech   "red"']) {
      await page.choose(id, label);
      expect(await page.chosen(id)).toEqual(['Beech "red"']);
    }
  });

  test("a choice may take its widget off the page", async () => {
    const page = await show();
    await page.choose("step", "Cedar");
    expect(await page.has("step")).toBe(false);
  });

  test("says why a choice cannot be made in a widget, and leaves it closed", async () => {
    const page = await show({ timeout: 0 });
    for (const [id, labels, error] of [
      ["wrapped", "Elm", 'does not offer "Elm". It offers "Ash", "Beech "red"", "Cedar", "Dogwood".'],
      ["wrapped", "Dogwood", '"Dogwood" of "wrapped" is disabled'],
      ["wrapped", ["Ash", "Cedar"], "takes one choice, not 2"],
      ["deaf", "Cedar", 'did not take the choice of "Cedar". It holds "Ash".'],
      ["off", "Cedar", '"off" is disabled'],
      ["fixed", "Cedar", '"fixed" is read-only'],
      ["two", "Cedar", "no select or group"],
      ["token", "Cedar", "no select or group"],
    ]) {
      await expect(page.choose(id, labels)).rejects.toThrow(error);
      expect(await openLists()).toBe(0);
    }
    expect([await page.chosen("wrapped"), await page.chosen("off")]).toEqual([["Ash"], ["Ash"]]);
  });
}

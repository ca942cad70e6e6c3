import { expect, test } from "vitest";
import { testAriaMarkup } from "./conformance-aria.ts";
import { testDates } from "./conformance-dates.ts";

/** Plain markup with the IDs and attributes that the kit promises, to test the page object apart from the kit. */
const markup = `
  <form id="f" onsubmit="return false">
    <input id="f:name" value="Old"> <p id="f:name--message">Too <b>short</b></p>
    <input name="id"> <input id="f:off" disabled> <input id="f:fixed" readonly>
    <textarea id="f:notes">One</textarea> <ul id="f:notes--message"><li>First</li> <li>Second</li></ul>
    <input id="f:gift" type="checkbox">
    <select id="f:size"><option>S</option><option>M</option><option disabled>L</option></select>
    <select id="f:days" multiple><option selected>Mon</option><option>Tue</option><option>Wed</option></select>
    <label><input type="radio" name="f:pay" checked> Card</label> <label><input type="radio" name="f:pay"> Cash</label>
    <label><input type="checkbox" name="f:extras" checked> Ice</label>
    <label><input type="checkbox" name="f:extras"> Lime</label>
    <input id="f:rows:0:text"> <input id="f:rows:0:tags:0:_"> <input id="f:rows:1:text" value="second">
    <p id="f:rows:1:text--message">Taken</p> <p id="f:rows--message">Too few</p> <input id="f:rows2:5:text">
    <table id="f:keyed">
      <thead><tr><td><input id="f:keyed:filter:text"></td></tr></thead>
      <tr><td><input id="f:keyed:b:text"></td></tr> <tr><td><input id="f:keyed:a~20~1:text" value="spaced"></td></tr>
    </table>
    <p id="f:none:hint"> Nothing yet </p>
    <button id="f:save">Save</button>
  </form>
  <form id="g"><p id="g:name--message">Elsewhere</p><input id="g:code"></form>`;

/**
 * What a page object must do, whichever tool drives it.
 * `open(markup, options)` shows the markup and returns the root scope; `run(script)` runs a script in the page.
 */
export function testScope(open, run) {
  const form = async (options?) => (await open(markup, options)).in("f");

  testDates(open, run);
  testAriaMarkup(open, run);

  test("typing replaces the text, and takes brackets as text", async () => {
    const f = await form();
    await f.type("name", "{Enter} [a] größe");
    await f.type("notes", "Two\nlines");
    expect([await f.value("name"), await f.value("notes")]).toEqual(["{Enter} [a] größe", "Two\nlines"]);
    expect(await f.focused()).toBe("f:notes");
    await f.type("name", "");
    expect(await f.value("name")).toBe("");
  });

  test.each([
    ["size", "M"],
    ["days", ["Tue", "Wed"]],
    ["days", []],
    ["pay", "Cash"],
    ["extras", ["Lime"]],
  ])("chooses in %s exactly %j", async (id, labels) => {
    const f = await form();
    await f.choose(id, labels);
    expect(await f.chosen(id)).toEqual([labels].flat());
  });

  test("chooses by a label whatever its white space, and prefers the exact one", async () => {
    const radios = ["Label&nbsp;only", "Two  spaces", "A&nbsp;b", "A b"].map(
      (label) => `<label><input type="radio" name="r">${label}</label>`,
    );
    const select = '<select id="s"><option>None</option><option>Label&nbsp;only</option><option>A b</option></select>';
    const page = await open(select + radios.join(""));
    for (const [id, label, chosen] of [
      ["s", "Label only", "Label\u00a0only"],
      ["s", "A  b", "A b"],
      ["r", "Label only", "Label\u00a0only"],
      ["r", "Two spaces", "Two  spaces"],
      ["r", "A b", "A b"],
      ["r", "A\u00a0b", "A\u00a0b"],
    ]) {
      await page.choose(id, label);
      expect(await page.chosen(id)).toEqual([chosen]);
    }
  });

  test("checking twice leaves a checkbox ticked", async () => {
    const f = await form();
    await f.check("gift");
    await f.check("gift");
    expect(await f.checked("gift")).toBe(true);
    await f.check("gift", false);
    expect(await f.checked("gift")).toBe(false);
  });

  test("reads the messages of a component, a container and a scope", async () => {
    const f = await form();
    expect(await f.message("name")).toBe("Too short");
    expect(await f.messages("notes")).toEqual(["First", "Second"]);
    expect(await f.message("gift")).toBeUndefined();
    expect(await f.in("rows").message()).toBe("Too few");
    expect(await f.in("rows").allMessages()).toEqual({ "f:rows": "Too few", "f:rows:1:text": "Taken" });
  });

  test("reads the messages that widgets draw themselves, and takes no hint for one", async () => {
    const html = `
      <div data-message-for="f:a" data-message-texts='["One", "\\"Two\\" <b>"]'>
        <input id="inner" aria-invalid="true" aria-errormessage="b-text">
      </div>
      <input id="f:b" aria-invalid="true" aria-errormessage="b-text" aria-describedby="tip"> <p id="b-text">Named</p>
      <input id="f:c" aria-invalid="true" aria-describedby="tip f:c--hint c-text"> <p id="c-text" role="alert">Alert</p>
      <input id="f:d" aria-invalid="true" aria-describedby="tip f:d-error"> <p id="f:d-error">By ID</p>
      <input id="f:e" data-message-for="f:e" data-message-texts='["Marked", "Twice"]'> <p id="f:e--message">Wins</p>
      <input id="f:error" aria-invalid="true" aria-describedby="tip f:error-tip"> <p id="f:error-tip">A tip</p>
      <input id="f:valid" aria-errormessage="b-text">
      <input id="f:native" data-facetry="input" aria-invalid="true" aria-describedby="c-text">
      <p id="tip">A tip</p> <p id="f:c--hint" class="error">A hint</p>`;
    const page = await open(html);
    expect(await page.messages(["f", "a"])).toEqual(["One", '"Two" <b>']);
    expect(await page.messages(["f", "e"])).toEqual(["Wins"]);
    expect(await page.allMessages()).toEqual({
      "f:a": "One",
      "f:b": "Named",
      "f:c": "Alert",
      "f:d": "By ID",
      "f:e": "Wins",
    });
  });

  test("finds rows by index and by key, and takes nothing else for a row", async () => {
    const f = await form();
    expect((await f.rows("rows")).map((row) => row.id())).toEqual(["f:rows:0", "f:rows:1"]);
    expect((await f.rows("keyed")).map((row) => row.id())).toEqual(["f:keyed:b", "f:keyed:a~20~1"]);
    expect([await f.rowCount(["rows", 0, "tags"]), await f.rowCount("none")]).toEqual([1, 0]);
    expect(await f.in("rows", 1).value("text")).toBe("second");
    expect(await f.value(["keyed", { key: "a 1" }, "text"])).toBe("spaced");
    expect(await f.text(["none", "hint"])).toBe("Nothing yet");
    expect([await f.has("name"), await f.has("nome")]).toEqual([true, false]);
  });

  test("follows a separator and a namespace", async () => {
    const html = '<input id="ns-f-rows-0-a" value="x"><p id="ns-f-rows--message">Few</p>';
    const f = (await open(html, { separator: "-", namespace: "ns" })).in("f");
    expect([await f.rowCount("rows"), await f.value(["rows", 0, "a"]), await f.message("rows")]).toEqual([
      1,
      "x",
      "Few",
    ]);
  });

  test("takes an option's ID for no row, and gives it as the focused one", async () => {
    const html = `
      <label><input type="radio" id="f-rows-pay--option-a" name="f-rows-pay"> A</label>
      <input type="radio" id="f-lines-k-pay--option-a">`;
    const f = (await open(html, { separator: "-" })).in("f");
    expect([await f.rowCount("rows"), await f.rowCount("lines")]).toEqual([0, 1]);
    await f.choose(["rows", "pay"], "A");
    expect(await f.focused()).toBe("f-rows-pay--option-a");
  });

  test("takes a separator that means something in a selector as text", async () => {
    const separator = `"'>>\\`;
    const f = (await open("<input><select><option>A</option><option>B</option></select>", { separator })).in("f");
    await run(`
      document.querySelector("input").id = ${JSON.stringify(f.id("name"))};
      document.querySelector("select").id = ${JSON.stringify(f.id("size"))};`);
    await f.type("name", "a");
    await f.choose("size", "B");
    expect([await f.value("name"), await f.chosen("size")]).toEqual(["a", ["B"]]);
  });

  test("a press waits until a command is no longer aria-disabled", async () => {
    const f = await form();
    await run(`
      const save = document.getElementById("f:save");
      save.setAttribute("aria-disabled", "true");
      save.onclick = (event) => {
        event.preventDefault();
        save.textContent = save.hasAttribute("aria-disabled") ? "Ignored" : "Saved";
      };
      setTimeout(() => save.removeAttribute("aria-disabled"), 200);`);
    await f.press("save");
    expect(await f.text("save")).toBe("Saved");
  });

  test.each([
    ["f", "data-busy"],
    ["f", "aria-busy"],
    ["f:name", "data-validating"],
    ["f:save", "data-pending"],
  ])("a press waits while %s has %s", async (id, attribute) => {
    const f = await form();
    await run(`
      const busy = document.getElementById("${id}");
      document.getElementById("f:save").onclick = (event) => {
        event.preventDefault();
        busy.setAttribute("${attribute}", "true");
        setTimeout(() => { busy.removeAttribute("${attribute}"); event.target.textContent = "Saved"; }, 200);
      };`);
    await f.press("save");
    expect(await f.text("save")).toBe("Saved");
  });

  test("waits for its own form only, and names what stays busy", async () => {
    const page = await open(markup, { timeout: 100 });
    await run('document.getElementById("g:code").setAttribute("data-validating", "")');
    await page.in("f").idle();
    await page.in("g").type("code", "a", { wait: false });
    await expect(page.in("g", "rows", 3).idle()).rejects.toThrow('still busy after 100 ms: "g:code"');
    await expect(page.idle()).rejects.toThrow("g:code");
  });

  test("waits for an element that comes late", async () => {
    const f = await form();
    await run(`setTimeout(() => document.body.insertAdjacentHTML("beforeend", '<p id="f:late">Here</p>'), 200)`);
    expect(await f.text("late")).toBe("Here");
  });

  test("says what is there when a step cannot be done", async () => {
    const f = await form({ timeout: 0 });
    await expect(f.in("rows", 1).type("txt", "a")).rejects.toThrow('"f:rows:1:txt". This scope has "f:rows:1:text".');
    await expect(f.in("nowhere").press("go")).rejects.toThrow('The page has "f", "f:name"');
    await expect(f.choose("size", "XL")).rejects.toThrow('does not offer "XL". It offers "S", "M", "L".');
    await expect(f.choose("size", "L")).rejects.toThrow('"L" of "f:size" is disabled');
    await expect(f.choose("size", ["S", "M"])).rejects.toThrow("takes one choice, not 2");
    await expect(f.choose("name", "S")).rejects.toThrow("no select or group");
    await expect(f.type("off", "a")).rejects.toThrow("is disabled");
    await expect(f.type("fixed", "a")).rejects.toThrow("is read-only");
    await expect(f.check("name")).rejects.toThrow("is not a checkbox");
    await expect(f.value("save")).rejects.toThrow("holds no value");
  });
}

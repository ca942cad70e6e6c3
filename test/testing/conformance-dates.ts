import { expect, test } from "vitest";

const types = ["date", "datetime-local", "time", "month", "week"];
const markup = `${types.map((type) => `<input id="${type}" type="${type}">`).join("")}
  <input id="text"> <input id="hidden" type="date" style="display: none" inert>`;

/** What `type` must do in date and time inputs. The arguments are those of `testScope`. */
export function testDates(open, run) {
  test("date and time inputs take ISO text, and are cleared by an empty one", async () => {
    const page = await open(markup);
    await run(`
      window.entered = [];
      document.body.oninput = (event) => entered.push(event.target.value);`);
    for (const [id, text] of [
      ["date", "2026-03-04"],
      ["date", "2024-02-29"],
      ["date", "0026-12-31"],
      ["datetime-local", "2026-03-04T15:30"],
      ["time", "15:30"],
      ["time", "00:05:09"],
      ["month", "2026-03"],
      ["week", "2026-W53"],
      ...types.map((type) => [type, ""]),
    ]) {
      await page.type(id, text);
      expect([await page.focused(), await page.value(id)]).toEqual([id, text]);
      expect(await run("return entered.splice(0)")).toEqual([text]);
    }
  });

  test("an ISO date that does not exist, or suits another type of input, is refused and changes nothing", async () => {
    const page = await open(markup);
    await page.type("date", "2026-03-04");
    for (const [id, text] of [
      ["date", "2026-02-29"],
      ["date", "2026-13-01"],
      ["date", "2026-04-00"],
      ["date", "0000-01-01"],
      ["date", "2026-03-04T00:00:00.000Z"],
      ["datetime-local", "2026-03-04"],
      ["datetime-local", "2026-03-04T24:00"],
      ["time", "12:60"],
      ["month", "2026-00"],
      ["week", "2025-W53"],
    ]) {
      await expect(page.type(id, text)).rejects.toThrow(`"${text}" is not a valid value for the ${id} input "${id}"`);
    }
    expect(await page.value("date")).toBe("2026-03-04");
    await page.type("text", "2026-02-29");
    expect(await page.value("text")).toBe("2026-02-29");
  });

  test("other text goes into a date input key by key", async () => {
    const page = await open(markup);
    await run(`
      window.keys = [];
      document.body.onkeydown = (event) => keys.push(event.key);`);
    await page.type("date", "03");
    expect([await run("return keys"), await page.value("date")]).toEqual([["0", "3"], ""]);
    await page.type("date", "");
    expect(await run('return document.getElementById("date").validity.badInput')).toBe(false);
  });

  test("a date input that cannot keep the focus gets no value", async () => {
    const page = await open(markup);
    // jsdom would focus a hidden input, so this also does what a modal dialog does.
    await run('document.getElementById("hidden").onfocus = () => document.getElementById("text").focus()');
    await expect(page.type("hidden", "2026-03-04")).rejects.toThrow('"hidden" does not take the focus');
    expect(await page.value("hidden")).toBe("");
  });
}

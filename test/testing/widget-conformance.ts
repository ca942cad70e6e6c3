import { expect, test } from "vitest";

/**
 * What a page object must do with the widgets of MUI, Radix and Base UI, whichever tool drives it.
 * `open({ widget, value }, options)` shows the `WidgetForm` of widget-form.tsx and returns the root scope.
 * `only` names the widgets to test, if not all of them.
 */
export function testWidgets(open, only?: string[]) {
  const each = (cases) => test.each(cases.filter((row) => only?.includes([row].flat()[0]) ?? true));
  const show = async (widget, value, options?) => (await open({ widget, value }, options)).in("f");

  /** The click fails if a popup is still in the way. */
  async function save(form) {
    await form.press("save");
    return JSON.parse(await form.text("saved"));
  }

  each([
    "muiSelect",
    "muiSelectLate",
    "muiAutocomplete",
    "muiAutocompleteSearch",
    "radixSelect",
    "radixRadios",
    "baseSelect",
    "baseCombobox",
    "baseComboboxSearch",
  ])("chooses in %s", async (widget) => {
    const form = await show(widget, null);
    await form.choose("tree", "Beech");
    await form.choose("tree", "Cedar");
    expect(await save(form)).toBe("Cedar");
    expect(await form.chosen("tree")).toEqual(["Cedar"]);
  });

  each(["muiSelectMany", "muiAutocompleteMany", "baseSelectMany", "baseComboboxMany"])(
    "chooses several in %s, and clears the rest",
    async (widget) => {
      const form = await show(widget, ["Ash", "Beech"]);
      await form.choose("tree", ["Beech", "Cedar"]);
      expect(await form.chosen("tree")).toEqual(["Beech", "Cedar"]);
      expect(await save(form)).toEqual(["Beech", "Cedar"]);
      await form.choose("tree", []);
      expect(await save(form)).toEqual([]);
    },
  );

  each(["muiAutocompleteHidingChosen"])("reads the chips of %s, whose list leaves them out", async (widget) => {
    const form = await show(widget, ["Ash"]);
    await form.choose("tree", ["Ash", "Cedar"]);
    expect(await form.chosen("tree")).toEqual(["Ash", "Cedar"]);
    expect(await save(form)).toEqual(["Ash", "Cedar"]);
  });

  each(["radixSelect", "baseComboboxSearch"])("takes the placeholder of %s for no choice", async (widget) => {
    const form = await show(widget, null);
    expect(await form.chosen("tree")).toEqual([]);
  });

  each(["muiSelect", "muiAutocomplete", "radixSelect", "baseSelect", "baseCombobox"])(
    "an unknown label leaves %s as it was",
    async (widget) => {
      const form = await show(widget, "Ash", { timeout: 100 });
      await expect(form.choose("tree", "Elm")).rejects.toThrow(
        '"f:tree" does not offer "Elm". It offers "Ash", "Beech", "Cedar", "Dogwood".',
      );
      expect(await save(form)).toBe("Ash");
    },
  );

  each([
    ["muiSelectRefusing", "Beech", 'did not take the choice of "Beech". It holds "Ash".'],
    ["muiAutocompleteRefusing", "Beech", 'did not take the choice of "Beech". It holds "Ash".'],
    ["baseComboboxRefusing", "Beech", 'did not take the choice of "Beech". It holds "Ash".'],
    ["baseSelect", "Dogwood", '"Dogwood" of "f:tree" is disabled'],
  ])("%s fails to take %s", async (widget, label, error) => {
    const form = await show(widget, "Ash", { timeout: 100 });
    await expect(form.choose("tree", label)).rejects.toThrow(error);
    expect(await save(form)).toBe("Ash");
  });

  test("an ISO date reaches the form's values, also after a half-typed one", async () => {
    const form = await show("date", "2020-01-01");
    await form.type("tree", "");
    await form.type("tree", "03");
    await form.type("tree", "2026-03-04");
    expect(await save(form)).toBe("2026-03-04");
    await form.type("tree", "");
    expect(await save(form)).toBeFalsy();
  });
}

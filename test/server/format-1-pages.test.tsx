// Release 0.1.0 wrote the fixture: what its pages posted, what it made of that, and a state. Never rewrite it.
import { act, render } from "@testing-library/react";
import { processPost } from "facetry/server";
import { describe, expect, test } from "vitest";
import "../support/form.tsx";
import { byId, fill } from "../support/page.ts";
import fixtures from "./format-1-pages.json" with { type: "json" };
import { people, teamView } from "./format-1-view.tsx";
import { page } from "./support.tsx";

const [ann, bob, cy] = people;
const dee = { id: "p3", name: "Dee", pay: 40, lead: true };

describe.each(["index", "key"])("with IDs by %s", (idBy) => {
  const { edit, rowEdits, state } = fixtures[idBy];
  const newPay = `team:people:${idBy === "key" ? "new" : 2}:pay`;
  const process = ({ post }, rows = people) => processPost(teamView(idBy, rows), new URLSearchParams(post));

  test("the posts of its pages give the same values", async () => {
    expect((await process(edit)).values).toEqual(edit.values);
    expect((await process(rowEdits)).values).toEqual(rowEdits.values);
  });

  test("they are stale if a row is gone, which does not come back", async () => {
    for (const fixture of [edit, rowEdits]) {
      const { stale, state: kept } = await process(fixture, [ann, cy]);
      expect(stale).toBe(true);
      const { values } = await processPost(teamView(idBy, [ann, cy]), page(teamView(idBy, [ann, cy], kept)).post());
      expect(values?.people ?? []).not.toContainEqual(expect.objectContaining({ pay: expect.toBeOneOf([20, 25]) }));
    }
  });

  test("they do not blank a row that has been added", async () => {
    const result = await process(edit, [dee, ann, bob, cy]);
    if (idBy === "key") expect(result.values.people).toEqual([dee, ...edit.values.people]);
    else expect(result.stale).toBe(true);
  });

  test("its state renders on a server, and can be posted", async () => {
    const shown = page(teamView(idBy, people, state));
    expect([shown.byId(newPay).value, shown.text("team:summary")]).toEqual(["many", state.data.notes[0].text]);
    expect((await processPost(teamView(idBy), shown.post({ [newPay]: "5" }))).values).toEqual(rowEdits.values);
  });

  test("a mounted form takes its state, and can be posted", async () => {
    const { rerender } = render(teamView(idBy));
    await act(async () => rerender(teamView(idBy, people, state)));
    expect(byId(newPay)).toHaveAccessibleDescription(state.data.notes[0].text);
    await fill(newPay, "5");
    expect((await processPost(teamView(idBy), new FormData(byId("team")))).values).toEqual(rowEdits.values);
  });
});

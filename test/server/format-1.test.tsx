// Users may store states. Never rewrite the fixture: a state that is written otherwise needs a new version.
import { act, render } from "@testing-library/react";
import { AddRow, Command, Form, Input, Message, Messages, Repeat, type FormState } from "facetry";
import { processPost } from "facetry/server";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import "../support/form.tsx";
import { fill, press, shown } from "../support/page.ts";
import stored from "./format-1.json" with { type: "json" };
import { page } from "./support.tsx";

const Trip = z.object({
  day: z.date(),
  points: z.bigint(),
  stops: z.array(z.object({ id: z.int().optional(), town: z.string(), nights: z.int() })),
});
const stops = [
  { id: 1, town: "Faro", nights: 1 },
  { id: 2, town: "Évora", nights: 2 },
];

const view = (state?: FormState, onSubmit?: (values: unknown) => void) => (
  <Form id="trip" method="post" schema={Trip} defaultValues={{ stops }} state={state} onSubmit={onSubmit}>
    <Messages id="summary" />
    <Input name="day" /> <Input name="points" /> <Input id="note" />
    <Repeat name="stops">
      {() => (
        <div>
          <Input name="town" /> <Input name="nights" /> <Message for="nights" />
        </div>
      )}
    </Repeat>
    <AddRow id="add" for="stops" value={{ id: undefined, town: "" }} />
    <Command id="save" />
  </Form>
);

const state = stored as FormState;
const message = stored.data.notes[0]!.text;
const mended = {
  day: new Date("2026-03-04"),
  points: 9007199254740993n,
  stops: [stops[1], { town: "Porto", nights: 3 }],
};

test("a stored state of format 1 renders on a server, and can be posted", async () => {
  const { byId, text, post } = page(view(state));
  expect(["note", "stops:0:town", "stops:1:nights"].map((id) => byId(`trip:${id}`)!.value)).toEqual([
    "By train",
    "Évora",
    "three",
  ]);
  expect([text("trip:stops:1:nights--message"), text("trip:summary")]).toEqual([message, message]);
  expect(await processPost(view(), post({ "trip:stops:1:nights": "3" }))).toMatchObject({ values: mended });
});

test("a stored state of format 1 opens in a browser, and can be saved", async () => {
  const onSubmit = vi.fn();
  await act(async () => render(view(state, onSubmit)));
  expect(shown()["trip:stops:1:nights"]).toBe(message);
  await fill("trip:stops:1:nights", "3");
  await press("trip:save");
  expect(onSubmit.mock.calls[0]![0]).toEqual(mended);
});

test("a state of an unknown format is an error", () => {
  expect(() => page(view({ ...state, version: 2 } as never))).toThrow(/version 2/);
});

// Random typing, transfers, filters and reloads from a draft, on two lists. The model is a list of records with their text.
import { cleanup, fireEvent } from "@testing-library/react";
import { captureState, Field, Repeat } from "facetry";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { mountForm } from "../support/form.tsx";
import { query, run, settle } from "../support/page.ts";
import { runs } from "../support/runs.ts";

const Lines = z.array(z.object({ id: z.number(), count: z.number().min(1), double: z.number() }));
const schema = z.object({ a: Lines, b: Lines });
const record = (id) => ({ id, count: id, double: id * 2 });
const isValid = (text) => +text >= 1 && text !== "13";

const [list, place] = [fc.constantFrom("a", "b"), fc.nat(5)];
const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({ do: fc.constant("type"), list, place, text: fc.constantFrom("7", "08", "0", "13", "12o") }),
  },
  { weight: 3, arbitrary: fc.record({ do: fc.constant("transfer"), list, place, other: list, to: place }) },
  fc.record({ do: fc.constantFrom("add", "remove", "filter"), list, place }),
  { weight: 3, arbitrary: fc.record({ do: fc.constantFrom("reload", "reloadReversed", "save") }) },
);

function view(hidden) {
  const row = () => (
    <Field
      name="count"
      validate={(count) => (count === 13 ? "Unlucky" : undefined)}
      onEdit={(count, { find }) => find("@parent").set({ ...find("@parent").value, double: count * 2 })}
    />
  );
  return ["a", "b"].map((name) => (
    <Repeat key={name} name={name} rowKey={(item) => item.id} filter={(item) => item.id % 2 !== hidden[name]}>
      {row}
    </Repeat>
  ));
}

async function play(steps) {
  let data = { a: [1, 2, 3].map(record), b: [4].map(record) };
  const rows = { a: data.a.map(({ id }) => ({ id, text: `${id}` })), b: [{ id: 4, text: "4" }] };
  const hidden = {};
  let nextId = 5;
  let form = mountForm({ schema, defaultValues: data }, view(hidden));
  await settle();

  async function save() {
    const all = [...rows.a, ...rows.b];
    // Each row that needs its input to be validated stops one submit, which shows it.
    let saved;
    for (let tries = 0; !saved && tries <= all.length; tries++) saved = await form.save();
    const expected = (name) => rows[name].map(({ id, text }) => ({ id, count: +text, double: text * 2 }));
    expect(saved).toEqual(all.every(({ text }) => isValid(text)) ? { a: expected("a"), b: expected("b") } : undefined);
    if (saved) data = saved;
  }

  for (const next of [...steps, { do: "save" }]) {
    const own = rows[next.list];
    const index = own && next.place % own.length;
    const input = query(`f:${next.list}:${index}:count`);
    if (next.do === "type" && input)
      await run(() => fireEvent.change(input, { target: { value: (own[index].text = next.text) } }));
    if (next.do === "transfer" && own.length) {
      const [row] = own.splice(index, 1);
      const to = next.to % (rows[next.other].length + 1);
      rows[next.other].splice(to, 0, row);
      await run(() => form.rows(next.list).transfer(index, form.rows(next.other), to));
    }
    if (next.do === "remove" && own.length) await run(() => (own.splice(index, 1), form.rows(next.list).remove(index)));
    if (next.do === "add")
      await run(() => (own.push({ id: nextId, text: `${nextId}` }), form.rows(next.list).append(record(nextId++))));
    if (next.do === "filter") await form.update(view(Object.assign(hidden, { [next.list]: next.place % 3 })));
    if (next.do === "save") await save();
    if (next.do.startsWith("reload")) {
      const state = JSON.parse(JSON.stringify(captureState(form.find("@form"))));
      form.unmount();
      if (next.do === "reloadReversed") data = { a: data.a.toReversed(), b: data.b.toReversed() };
      form = mountForm({ schema, defaultValues: data, state }, view(hidden));
      await settle();
      // Which order wins is the merge's business. The records must be the same.
      for (const name of ["a", "b"]) {
        const ids = form.find(name).value.map(({ id }) => id);
        expect(ids.toSorted()).toEqual(rows[name].map(({ id }) => id).toSorted());
        if (next.do === "reloadReversed") rows[name] = ids.map((id) => rows[name].find((row) => row.id === id));
      }
    }
    for (const name of ["a", "b"]) {
      expect(form.find(name).value.map(({ id }) => id)).toEqual(rows[name].map(({ id }) => id));
      rows[name].forEach(({ text }, at) => expect(query(`f:${name}:${at}:count`)?.value ?? text).toBe(text));
    }
  }
}

test("text stays with its record, and only valid text is saved", { timeout: 3_000_000 }, async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 14, size: "max" }), (steps) => play(steps).finally(cleanup)),
    runs(40),
  );
});

// One user edits a page without JavaScript while another changes the list between any two of those posts.
import { AddRow, Form, Input, MoveRow, RemoveRow, Repeat } from "facetry";
import { processPost } from "facetry/server";
import fc from "fast-check";
import { expect, test } from "vitest";
import { page, viaJson } from "../server/support.tsx";
import { runs } from "../support/runs.ts";

const view = (rows, repeat, state?) => (
  <Form id="f" method="post" defaultValues={{ rows }} state={state}>
    <Repeat name="rows" {...repeat}>
      {({ item }) => (
        <div data-owner={item.name}>
          <Input name="pay" /> <MoveRow id="up" by={-1} /> <RemoveRow id="remove" />
        </div>
      )}
    </Repeat>
    <AddRow id="add" for="rows" value={() => ({ id: `new${serial++}`, name: "new", pay: "" })} />
  </Form>
);
let serial = 0;

const rowKey = (row) => row.id;
const repeats = [{ rowKey }, { rowKey, idBy: "key" }, { rowKey, size: 3 }, {}];
const change = fc.record({ kind: fc.constantFrom("none", "add", "remove", "move"), at: fc.nat(9), to: fc.nat(9) });
const step = fc.record({
  typesIn: fc.array(fc.nat(9), { maxLength: 2 }),
  press: fc.constantFrom("up", "remove", "add"),
  row: fc.nat(9),
  beforePost: change,
  beforeRender: change,
});

test("a pay is only ever shown in, and saved to, the record that it was typed for", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...repeats),
      fc.array(step, { minLength: 1, maxLength: 4 }),
      async (repeat, steps) => {
        let count = 0;
        const record = () => ({ id: ++count, name: `p${count}`, pay: `p${count} 0` });
        let rows = [record(), record(), record(), record()];
        const gone = new Set();
        function apply({ kind, at, to }) {
          rows = [...rows];
          if (kind === "add") rows.splice(at % (rows.length + 1), 0, record());
          if (kind === "remove" && rows.length) gone.add(rows.splice(at % rows.length, 1)[0].name);
          if (kind === "move" && rows.length) rows.splice(to % rows.length, 0, ...rows.splice(at % rows.length, 1));
        }
        const belongs = (owner, pay) => pay.startsWith(`${owner} `) || (owner === "new" && pay === "");

        let state;
        const typed = new Map();
        const removed = new Set();
        for (const [index, { typesIn, press, row, beforePost, beforeRender }] of steps.entries()) {
          const shown = page(view(rows, repeat, state));
          const elements = [...shown.container.querySelectorAll("[data-owner]")];
          for (const { dataset, firstChild } of elements) expect(belongs(dataset.owner, firstChild.value)).toBe(true);
          for (const at of elements.length ? typesIn : []) {
            const { dataset, firstChild } = elements[at % elements.length];
            typed.set(dataset.owner, (firstChild.value = `${dataset.owner} ${index + 1}`));
          }

          const isLast = index === steps.length - 1;
          const target = press !== "add" && elements[row % elements.length];
          const command = isLast ? undefined : target ? target.querySelector(`[id$=${press}]`).id : "f:add";
          const post = shown.post({}, command);
          apply(beforePost);
          const result = await processPost(view(rows, repeat), post);
          expect(result.stale ? "stale" : result.status).toMatch(isLast ? /valid|stale/ : /edited|stale/);
          if (result.status === "edited" && target && press === "remove") removed.add(target.dataset.owner);
          state = viaJson(result.state);
          if (result.status !== "valid") {
            apply(beforeRender);
            continue;
          }

          const saved = result.values.rows;
          expect(saved.filter(({ name, pay }) => !belongs(name, pay) || gone.has(name))).toEqual([]);
          const names = saved.map(({ name }) => name).filter((name) => name !== "new");
          expect(names.sort()).toEqual(rows.flatMap(({ name }) => (removed.has(name) ? [] : name)).sort());
          // Without JavaScript, the text of a row that has left the page is not posted again.
          for (const { name, pay } of repeat.size ? [] : saved) {
            if (name !== "new" && typed.has(name)) expect(pay).toBe(typed.get(name));
          }
        }
      },
    ),
    runs(150),
  );
});

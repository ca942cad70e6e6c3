import { Input, Message, Repeat, useClientId } from "facetry";
import { Profiler, type ReactNode } from "react";
import { expect, test } from "vitest";
import { z } from "zod";
import { mountForm } from "../support/form.tsx";
import { keys, press, run, shown } from "../support/page.ts";

const schema = z.object({
  title: z.string(),
  lines: z.array(z.object({ sku: z.string().max(2), note: z.string() })).min(1),
});
const line = (sku: string) => ({ sku, note: "" });

function mount() {
  const rendered = new Set<string>();
  function Watch({ part, children }: { part: string; children: ReactNode }) {
    return <Profiler id={useClientId(part)} onRender={(id) => rendered.add(id)} children={children} />;
  }
  const field = (name: string) => (
    <>
      <Watch part={name} children={<Input name={name} />} />
      <Watch part={`${name}-message`} children={<Message for={name} />} />
    </>
  );
  const form = mountForm(
    { schema, defaultValues: { title: "", lines: [..."abcde"].map(line) } },
    <>
      {field("title")}
      <Repeat name="lines">
        {() => (
          <>
            {field("sku")}
            {field("note")}
          </>
        )}
      </Repeat>
    </>,
  );
  async function renderedBy(action: () => Promise<unknown>) {
    rendered.clear();
    await action();
    return [...rendered].sort();
  }
  return { form, renderedBy };
}

const rowsOf = (ids: string[]) => [...new Set(ids.map((id) => id.split(":").slice(0, 3).join(":")))];

test("a keystroke renders one input", async () => {
  const { renderedBy } = mount();
  await press("f:lines:2:sku");
  const ids = await renderedBy(() => keys("x"));
  expect(ids.filter((id) => id !== "f:lines:2:sku-message")).toEqual(["f:lines:2:sku"]);
});

test("a keystroke that changes the verdict renders that input and its message", async () => {
  const { form, renderedBy } = mount();
  await press("f:lines:2:sku");
  await keys("xx");
  await form.save();
  expect(Object.keys(shown())).toEqual(["f:lines:2:sku"]);
  expect(await renderedBy(() => keys("{End}{Backspace}"))).toEqual(["f:lines:2:sku", "f:lines:2:sku-message"]);
  expect(shown()).toEqual({});
});

test.each([
  ["append", (rows) => rows.append(line("f")), ["f:lines:5"]],
  ["update", (rows) => rows.update(1, line("z")), ["f:lines:1"]],
  ["swap", (rows) => rows.swap(1, 3), ["f:lines:1", "f:lines:3"]],
  ["remove", (rows) => rows.remove(3), ["f:lines:3"]],
])("%s renders only the rows whose item or IDs change", async (_, edit, expected) => {
  const { form, renderedBy } = mount();
  expect(rowsOf(await renderedBy(() => run(() => edit(form.rows("lines")))))).toEqual(expected);
});

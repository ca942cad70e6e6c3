// Transitions that are still waiting, and sections behind a Suspense fallback.
import { render } from "@testing-library/react";
import { Command, Form, Input, Label, Region, Repeat, Select, useCompositeForm, ViewRoot } from "facetry";
import { Activity, startTransition, Suspense, useEffect, useState } from "react";
import { useFormContext } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, mountForm } from "../support/form.tsx";
import { byId, fill, press, run, shown, summary, texts } from "../support/page.ts";
import { isReact18 } from "../support/peers.ts";

const never = new Promise(() => {});
const Stall = () => {
  throw never;
};

/** Shows `view(false)`, and starts a transition to `view(true)`. It waits until the function that this gives is called. */
async function duringTransition(view) {
  const controls = {};
  function App() {
    const [isNext, setNext] = useState(false);
    const [isReady, setReady] = useState(false);
    useEffect(() => void Object.assign(controls, { setNext, setReady }), []);
    return (
      <Suspense>
        {view(isNext)}
        {isNext && !isReady && <Stall />}
      </Suspense>
    );
  }
  render(<App />);
  await run(() => startTransition(() => controls.setNext(true)));
  return () => run(() => controls.setReady(true));
}

describe("a transition that is still waiting", () => {
  test("changes neither the locale nor the texts", async () => {
    const onSubmit = vi.fn();
    const finish = await duringTransition((isNext) => (
      <ViewRoot locale={isNext ? "de" : "en"} messages={isNext ? { required: "Fehlt" } : undefined}>
        <Form id="f" schema={z.object({ n: z.number() })} onSubmit={onSubmit}>
          <Field name="n" />
          <Command id="save" />
        </Form>
      </ViewRoot>
    ));
    await press("f:save");
    expect(shown()).toEqual({ "f:n": "N is required" });
    await fill("f:n", "1.234");
    await press("f:save");
    expect(onSubmit.mock.lastCall![0]).toEqual({ n: 1.234 });
    await finish();
    expect(texts()).toEqual(["1,234"]);
  });

  test("changes neither the schema, nor `disabled`, nor the mode", async () => {
    const onSubmit = vi.fn();
    const now = { schema: z.object({ n: z.int().max(5), r: z.string().min(1) }) };
    const next = { schema: z.object({ n: z.string(), r: z.string() }), disabled: true, mode: "onChange" };
    function Page({ isNext }) {
      const form = useCompositeForm({ defaultValues: { n: 1, r: "r" }, ...(isNext ? next : now) });
      return (
        <Form id="f" form={form} onSubmit={onSubmit}>
          <Field name="n" />
          <input id="r" {...form.register("r")} />
          <Command id="save" />
        </Form>
      );
    }
    const finish = await duringTransition((isNext) => <Page isNext={isNext} />);
    await fill("f:n", "9");
    await fill("r", "");
    expect([shown(), byId("f:n").disabled]).toEqual([{}, false]);
    await press("f:save");
    expect(shown()).toEqual({ "f:n": "N must be at most 5" });
    await fill("f:n", "2");
    await press("f:save");
    expect(onSubmit).not.toHaveBeenCalled();
    await finish();
    expect([byId("f:n").disabled, byId("r").disabled, byId("f:save").disabled]).toEqual([true, true, true]);
  });

  test("does not give rows the next items, places or keys", async () => {
    const onClick = vi.fn();
    const finish = await duringTransition((isNext) => (
      <Repeat id="r" items={isNext ? ["Xia", "Bo", "Ann"] : ["Ann", "Bo"]} rowKey={isNext ? String : undefined}>
        {(row) => (
          <>
            <Label for="note">{row.item}</Label>
            <Input id="note" onClick={() => onClick(row.item, row.index, row.last)} />
          </>
        )}
      </Repeat>
    ));
    await press("r:0:note");
    await press("r:1:note");
    await finish();
    await press("r:2:note");
    expect(onClick.mock.calls).toEqual([
      ["Ann", 0, false],
      ["Bo", 1, true],
      ["Ann", 2, true],
    ]);
    const labels = [...document.querySelectorAll("label")].map(({ htmlFor }) => htmlFor);
    expect(labels).toEqual(["r:0:note", "r:1:note", "r:2:note"]);
  });
});

test("an input may mount in the same render as the schema that has its name", async () => {
  const form = mountForm({ schema: z.object({ a: z.string() }), defaultValues: { a: "", size: "s" } }, null);
  await form.update(<Select name="size" />, { schema: z.object({ size: z.enum(["s", "m"]) }) });
  expect(await form.save()).toEqual({ size: "s" });
});

describe("a section behind its Suspense fallback", () => {
  const section = (content, isLoading?) => (
    <Suspense>
      <Region id="section">{content}</Region>
      {isLoading && <Stall />}
    </Suspense>
  );
  const options = { schema: z.object({ n: z.int().max(5) }), defaultValues: { n: 1 } };

  test.each([
    ["an invalid edit stops it", "9", undefined],
    ["a valid edit is saved", "2", { n: 2 }],
  ])("has a submit wait for it, and then %s", async (_, text, expected) => {
    const form = mountForm(options, section(<Field name="n" />));
    await fill("f:n", text);
    await form.update(section(<Field name="n" />, true));
    expect([await form.save(), byId("f").getAttribute("aria-busy")]).toEqual([undefined, "true"]);
    await form.update(section(<Field name="n" />));
    expect([form.onSubmit.mock.lastCall?.[0], texts()]).toEqual([expected, [text]]);
    expect(byId("f")).not.toHaveAttribute("aria-busy");
  });

  test("keeps its messages", async () => {
    const form = mountForm(options, section(<Field name="n" />));
    await fill("f:n", "9");
    await form.save();
    await form.update(section(<Field name="n" />, true));
    await form.update(section(<Field name="n" />));
    expect(shown()).toEqual({ "f:n": "N must be at most 5" });
  });

  test("lets the submit go on once it is unmounted", async () => {
    const form = mountForm(options, section(<Field name="n" />));
    await fill("f:n", "9");
    await form.update(section(<Field name="n" />, true));
    await form.save();
    await form.update(null);
    expect([form.onSubmit.mock.lastCall![0], form.submission().withheld]).toEqual([{ n: 1 }, ["n"]]);
  });

  test("holds up a command that executes it, and no other", async () => {
    const [inside, other] = [vi.fn(), vi.fn()];
    const view = (isLoading?) => (
      <>
        {section(<Field name="n" />, isLoading)}
        <Input id="search" />
        <Command id="inside" execute="section" action={inside} />
        <Command id="other" execute="search" action={other} />
      </>
    );
    const form = mountForm(options, view());
    await form.update(view(true));
    await press("f:other");
    await press("f:inside");
    expect([inside.mock.calls.length, other.mock.calls.length]).toEqual([0, 1]);
    await form.update(view());
    expect(inside).toHaveBeenCalledOnce();
  });

  function Registered() {
    return <input id="r" {...useFormContext().register("r", { required: "Missing" })} />;
  }

  test("still has its registered inputs checked", async () => {
    const form = mountForm({ defaultValues: { r: "" } }, <Suspense>{[<Registered key="r" />]}</Suspense>);
    await form.update(<Suspense>{[<Registered key="r" />, <Stall key="s" />]}</Suspense>);
    expect([await form.save(), summary()]).toEqual([undefined, ["Missing"]]);
  });

  test.skipIf(isReact18)("is not confused with a hidden Activity", async () => {
    const registered = <Registered />;
    const view = (mode) => (
      <Suspense>
        <Activity mode={mode}>
          {registered}
          <Input name="a" required />
        </Activity>
      </Suspense>
    );
    const form = mountForm({ defaultValues: { r: "", a: "" } }, view("visible"));
    await form.update(view("hidden"));
    expect(await form.save()).toEqual({ r: "", a: "" });
  });
});

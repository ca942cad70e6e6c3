// Values that are instances of classes.
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import { Input, ordered, Repeat, unique } from "facetry";
import { autorun, makeAutoObservable, runInAction } from "mobx";
import { Controller } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { equal } from "../../src/core/base/plain-data.ts";
import { byId, fill, run, texts } from "../support/page.ts";
import { flat, mount } from "./support.tsx";

class Price {
  currency = "EUR";
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  toString() {
    return String(this.#cents);
  }
  get negated() {
    return new Price(-this.#cents);
  }
}

describe.each([
  ["dayjs", (text) => dayjs(text), (day) => day.format("YYYY-MM-DD"), "2030-01-02", "2031-01-02"],
  ["Decimal", (text) => new Decimal(text), String, "1.5", "2"],
  ["URL", (text) => new URL(text), String, "https://example.com/a", "https://example.com/b"],
  ["Set", (text) => new Set(text), (set) => [...set].join(""), "ab", "abc"],
  ["a class with private fields", (text) => new Price(+text), String, "500", "600"],
])("%s", (_, parse, format, old, other) => {
  const content = () => (
    <>
      <Input name="value" converter={{ parse, format }} />
      <Input name="note" />
    </>
  );

  test("that `values` builds again leaves edits alone, and another one arrives", async () => {
    const view = await mount({ values: { value: parse(old), note: "" } }, content);
    await fill("f:note", "typed");
    await view.update({ values: { value: parse(old), note: "" } });
    expect(texts()).toEqual([old, "typed"]);
    await view.update({ values: { value: parse(other), note: "" } });
    expect(texts()).toEqual([other, ""]);
  });

  test("is a change when it differs, and clean when it is typed back", async () => {
    const view = await mount({ defaultValues: { value: parse(old), note: "" } }, content);
    await fill("f:value", other);
    await run(() => view.form.setValue("unbound", undefined));
    expect([format(view.form.getValues("value")), byId("f:value").value]).toEqual([other, other]);
    await fill("f:value", old);
    expect([view.state.isDirty, byId("f:value").hasAttribute("data-dirty")]).toEqual([false, false]);
    await view.save();
    expect(view.onSubmit.mock.lastCall![1].changes).toEqual([]);
  });

  test("is found twice by unique()", async () => {
    const { issues } = await unique()["~standard"].validate([parse(old), parse(other), parse(old)]);
    expect(issues!.map(({ path }) => path)).toEqual([[0], [2]]);
  });
});

test("ordered() compares Decimals as numbers", async () => {
  expect((await ordered()["~standard"].validate([new Decimal(9), new Decimal(10)])).issues).toEqual([]);
});

test("files, and instances that show nothing, equal only themselves; circles end", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  class Opaque {}
  class Ring {
    next = this;
    constructor(public size) {}
  }
  const file = () => new File(["a"], "a.txt", { lastModified: 1 });
  expect([equal(file(), file()), equal(new Opaque(), new Opaque())]).toEqual([false, false]);
  expect([equal(new Ring(1), new Ring(1)), equal(new Ring(1), new Ring(2))]).toEqual([true, false]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("instances of Opaque show none of their data")]]);
  warn.mockRestore();
});

class Plain {
  sku = "A";
  size = { width: "1" };
  get title() {
    return `Article ${this.sku}`;
  }
}

class Observed {
  sku = "A";
  size = { width: "1" };
  constructor() {
    makeAutoObservable(this);
  }
  get title() {
    return `Article ${this.sku}`;
  }
}

class Wrapped {
  data = { sku: "A" };
  size = { width: "1" };
  get sku() {
    return this.data.sku;
  }
  set sku(sku) {
    this.data.sku = sku;
  }
  get title() {
    return `Article ${this.data.sku}`;
  }
}

class Private {
  #sku = "A";
  size = { width: "1" };
  get sku() {
    return this.#sku;
  }
  set sku(sku) {
    this.#sku = sku;
  }
  get title() {
    return `Article ${this.sku}`;
  }
}

describe.each([Plain, Observed, Wrapped, Private].map((Model) => [Model.name, Model]))("a %s model", (_, Model) => {
  const state = (model) => [model.sku, model.size.width, model.title];
  const rows = () => (
    <Repeat name="lines">
      {() => (
        <>
          <Input name="sku" />
          <Input name="size.width" />
        </>
      )}
    </Repeat>
  );

  test("is edited as a copy that keeps its class and its getters", async () => {
    const given = new Model();
    const observer = vi.fn(() => state(given));
    const stop = autorun(observer);
    const view = await mount({ defaultValues: { lines: [given] } }, rows);
    await fill("f:lines:0:sku", "B");
    await fill("f:lines:0:size_width", "2");
    expect(view.state.isDirty).toBe(true);
    expect(state(view.form.getValues("lines.0"))).toEqual(["B", "2", "Article B"]);
    const [saved] = (await view.save()).lines;
    expect([saved instanceof Model, state(saved)]).toEqual([true, ["B", "2", "Article B"]]);
    const paths = view.onSubmit.mock.lastCall![1].changes.map(({ path }) => path);
    expect(paths).toEqual(expect.arrayContaining(["lines.0.sku", "lines.0.size.width"]));
    await run(() => view.form.reset());
    expect([texts(), state(given), observer.mock.calls.length]).toEqual([["A", "1"], ["A", "1", "Article A"], 1]);
    stop();
  });

  test("is clean when the old value is typed back", async () => {
    const view = await mount({ defaultValues: { lines: [new Model()] } }, rows);
    await fill("f:lines:0:sku", "B");
    await fill("f:lines:0:sku", "A");
    expect([view.state.isDirty, flat(view.state.dirtyFields)]).toEqual([false, {}]);
  });

  test("is not changed by setValue, resetField, register or Controller", async () => {
    const given = new Model();
    const view = await mount({ defaultValues: { item: given } }, (form) => (
      <>
        <input id="sku" {...form.register("item.sku")} />
        <Controller name="item.size.width" render={({ field }) => <input id="width" {...field} />} />
      </>
    ));
    await fill("sku", "B");
    await fill("width", "2");
    expect(state((await view.save()).item)).toEqual(["B", "2", "Article B"]);
    await run(() => view.form.reset());
    await run(() => view.form.setValue("item.size.width", "3"));
    await run(() => view.form.resetField("item.sku", { defaultValue: "C" }));
    expect(texts()).toEqual(["C", "3"]);
    await run(() => view.form.reset({ item: given }));
    await run(() => view.form.reset({ item: Object.assign(new Model(), { sku: "D" }) }));
    expect(state(given)).toEqual(["A", "1", "Article A"]);
  });

  test("can be the whole of the values, and is merged with a new one", async () => {
    const given = new Model();
    const view = await mount({ values: given, resetOptions: { keepDirtyValues: true } }, () => <Input name="sku" />);
    await fill("f:sku", "B");
    const next = Object.assign(new Model(), { size: { width: "9" } });
    await view.update({ values: next });
    expect([view.state.isDirty, state(await view.save())]).toEqual([true, ["B", "9", "Article B"]]);
    expect([given.sku, next.sku]).toEqual(["A", "A"]);
  });
});

describe("a model that the app changes in place", () => {
  async function open() {
    const model = makeAutoObservable({ name: "Ann", city: "Rome", tags: ["a", "b"] });
    const view = await mount({ defaultValues: { model } }, () => (
      <>
        <Input name="model.name" required />
        <Repeat name="model.tags">{() => <Input name="." />}</Repeat>
      </>
    ));
    return { view, change: (edit) => runInAction(() => edit(model)) };
  }

  test("is shown as it is saved", async () => {
    const { view, change } = await open();
    change((model) => ((model.name = "Bo"), model.tags.unshift("c")));
    expect(await view.save()).toEqual({ model: { name: "Bo", city: "Rome", tags: ["c", "a", "b"] } });
    expect([texts(), view.form.getValues("model.name")]).toEqual([["Bo", "c", "a", "b"], "Bo"]);
  });

  test("is checked before it is saved", async () => {
    const { view, change } = await open();
    change((model) => (model.name = ""));
    expect([await view.save(), texts()[0]]).toEqual([undefined, ""]);
  });
});

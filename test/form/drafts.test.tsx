import { render } from "@testing-library/react";
import { Decimal } from "decimal.js";
import {
  AddRow,
  captureState,
  Checkbox,
  Field,
  Form,
  Input,
  RemoveRow,
  Repeat,
  Select,
  useCompositeForm,
  useValue,
} from "facetry";
import { renderToString } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { misuse, mountForm, takeErrors } from "../support/form.tsx";
import {
  byId,
  choose,
  fill,
  focusedId,
  messageOf,
  press,
  query,
  run,
  settle,
  shown,
  summary,
  texts,
  user,
} from "../support/page.ts";

const Line = z.object({
  id: z.number().optional(),
  sku: z.string(),
  count: z.number().min(1),
  note: z.string().optional(),
});
const schema = z.object({ name: z.string().min(2), lines: z.array(Line) });
const line = (id, sku, count = 1) => ({ id, sku, count, note: `note ${id}` });
const data = { name: "Ada", lines: [line(1, "a"), line(2, "b"), line(3, "c")] };
const lines = (props = {}) => (
  <>
    <Repeat name="lines" rowKey={(item) => item.id} {...props}>
      {() => (
        <>
          <Field name="sku" />
          <Field name="count" />
          <RemoveRow id="remove" />
        </>
      )}
    </Repeat>
    <AddRow id="add" for="lines" value={{ sku: "", count: 1 }} />
  </>
);
const order = (
  <>
    <Field name="name" />
    {lines()}
  </>
);

/** Captures the form, takes the state through JSON, and mounts a new form with it. */
async function reload(form, props, content) {
  const json = JSON.stringify(captureState(byId<HTMLFormElement>("f")));
  form.unmount();
  const next = mountForm({ ...props, state: JSON.parse(json) }, content);
  await settle();
  return { ...next, json };
}

describe("on the same data", () => {
  const props = { schema, defaultValues: data };

  test("rows, text, rejected text and messages come back", async () => {
    const first = mountForm(props, order);
    await press("f:lines:0:remove");
    await press("f:add");
    await fill("f:lines:2:sku", "new");
    await fill("f:lines:0:count", "12o");
    await fill("f:name", "A");
    await run(() => first.rows("lines").move(2, 0));
    await first.save();
    const before = { texts: texts(), shown: shown(), summary: summary() };
    expect(before.summary).toHaveLength(2);

    const form = await reload(first, props, order);
    expect({ texts: texts(), shown: shown(), summary: summary() }).toEqual(before);
    expect(await form.save()).toBeUndefined();
    await fill("f:lines:1:count", "12");
    await fill("f:name", "Al");
    expect(shown()).toEqual({});
    expect(await form.save()).toEqual({
      name: "Al",
      lines: [{ sku: "new", count: 1 }, line(2, "b", 12), line(3, "c")],
    });
    expect(form.submission().changes.map(({ path }) => path)).toEqual(["name", "lines"]);
  });

  test("a draft of a restored draft is the same", async () => {
    const first = mountForm(props, order);
    await press("f:add");
    await fill("f:lines:3:count", "x");
    await fill("f:lines:1:sku", "bb");
    const second = await reload(first, props, order);
    const third = await reload(second, props, order);
    expect(texts()).toEqual(["Ada", "a", "1", "bb", "1", "c", "1", "", "x"]);
    expect(third.json).toBe(second.json);
  });

  test("what code has set comes back, with or without an input", async () => {
    const first = mountForm(props, order);
    await run(() => first.rows("lines").update(1, { ...line(2, "b", 5), note: "changed" }));
    const form = await reload(first, props, order);
    expect((await form.save()).lines[1]).toEqual({ ...line(2, "b", 5), note: "changed" });
  });

  test("Cancel still goes back to the committed values, in a new row too", async () => {
    const first = mountForm(props, order);
    await press("f:add");
    await fill("f:lines:3:count", "0");
    await fill("f:name", "Bo");
    const form = await reload(first, props, order);
    expect(form.find("name").dirty).toBe(true);
    await run(() => form.find("@form").reset());
    expect([byId("f:name").value, byId("f:lines:3:count").value]).toEqual(["Ada", "1"]);
  });

  test("the first render shows it, on a server too", async () => {
    const first = mountForm(props, order);
    await fill("f:lines:1:count", "12o");
    const state = captureState(first.find("@form"));
    expect(
      renderToString(
        <Form id="f" {...props} state={state}>
          {order}
        </Form>,
      ),
    ).toContain('value="12o"');
  });

  test("a state that is given later replaces the edits", async () => {
    const form = mountForm(props, order);
    await fill("f:lines:1:count", "12o");
    await press("f:lines:0:remove");
    const state = captureState(form.find("@form"));
    await fill("f:name", "Later");
    await press("f:add");
    await form.update(order, { state });
    expect(texts()).toEqual(["Ada", "b", "12o", "c", "1"]);
  });

  test("checkboxes, selects, dates and unbound inputs", async () => {
    const own = {
      schema: z.object({ on: z.boolean(), size: z.enum(["S", "M"]), day: z.date() }),
      defaultValues: { on: true, size: "S" },
    };
    const content = (
      <>
        <Checkbox name="on" />
        <Select name="size" />
        <Input name="day" type="date" />
        <Input id="search" />
      </>
    );
    const first = mountForm(own, content);
    await press("f:on");
    await choose("f:size", "M");
    await user.type(byId("f:day"), "2030-01-02");
    await fill("f:search", "x");
    const form = await reload(first, own, content);
    expect(byId("f:search").value).toBe("x");
    expect(await form.save()).toEqual({ on: false, size: "M", day: new Date("2030-01-02") });
  });
});

describe("on data that has changed", () => {
  test.each([
    ["rendered", order],
    ["not rendered", <Field key="name" name="name" />],
  ])("edits follow their rows by key, in a list that is %s", async (_, content) => {
    const first = mountForm({ schema, defaultValues: data }, order);
    await fill("f:lines:1:count", "7");
    const changed = { name: "Grace", lines: [line(9, "z"), line(3, "cc"), line(2, "bb")] };
    const form = await reload(first, { schema, defaultValues: changed }, content);
    expect(await form.save()).toEqual({ name: "Grace", lines: [line(9, "z"), line(3, "cc"), line(2, "bb", 7)] });
  });

  test("Cancel goes back to the new data", async () => {
    const first = mountForm({ schema, defaultValues: data }, order);
    await fill("f:lines:1:count", "7");
    const form = await reload(first, { schema, defaultValues: { ...data, lines: [line(2, "b", 5)] } }, order);
    expect(texts()).toEqual(["Ada", "b", "7"]);
    await run(() => form.find("@form").reset());
    expect(texts()).toEqual(["Ada", "b", "5"]);
  });

  test.each([
    ["was saved meanwhile is not added twice", {}, "new", ["a", "b", "c", "new"]],
    ["stands beside a colleague's", {}, "other", ["a", "b", "c", "other", "new"]],
    ["stands beside a colleague's, without keys too", { rowKey: undefined }, "other", ["a", "b", "c", "other", "new"]],
  ])("a new row that %s", async (_, more, sku, skus) => {
    const first = mountForm({ schema, defaultValues: data }, lines(more));
    await press("f:add");
    await fill("f:lines:3:sku", "new");
    const form = await reload(
      first,
      { schema, defaultValues: { ...data, lines: [...data.lines, line(4, sku)] } },
      lines(more),
    );
    const saved = (await form.save()).lines;
    expect(saved.map((item) => item.sku).sort()).toEqual(skus.sort());
    expect(saved).toContainEqual(line(4, sku));
  });

  test("a new row that was being saved, and that cannot be found, has to be confirmed", async () => {
    const first = mountForm({ schema, defaultValues: data, onSubmit: () => new Promise(() => {}) }, order);
    await press("f:add");
    await fill("f:lines:3:sku", "new");
    await first.save();
    const form = await reload(
      first,
      { schema, defaultValues: { ...data, lines: [...data.lines, line(4, "X-1")] } },
      order,
    );
    expect(await form.save()).toBeUndefined();
    expect(summary()).toEqual([expect.stringContaining("saved already")]);
  });

  test("a message does not land on another row", async () => {
    const first = mountForm({ schema, defaultValues: data }, order);
    await fill("f:lines:1:count", "12o");
    await first.save();
    const form = await reload(first, { schema, defaultValues: { ...data, lines: data.lines.slice(1) } }, order);
    expect(texts()).toEqual(["Ada", "b", "12o", "c", "1"]);
    expect(messageOf("f:lines:1:count")).toBeUndefined();
    expect(await form.save()).toBeUndefined();
    expect(Object.keys(shown())).toEqual(["f:lines:0:count"]);
  });

  test("an edited row that was deleted is kept, and has to be confirmed", async () => {
    const first = mountForm({ schema, defaultValues: data }, order);
    await fill("f:lines:1:count", "7");
    const form = await reload(first, { schema, defaultValues: { ...data, lines: [line(4, "d")] } }, order);
    expect(summary()).toEqual([expect.stringContaining("deleted elsewhere")]);
    expect(await form.save()).toBeUndefined();
    expect((await form.save()).lines).toEqual(expect.arrayContaining([line(2, "b", 7), line(4, "d")]));
  });

  test.each([{}, { keepDirtyValues: true }])(
    "a draft waits for data that is still loading, with %o",
    async (resetOptions) => {
      const first = mountForm({ schema, defaultValues: data }, order);
      await fill("f:lines:1:count", "7");
      const form = await reload(
        first,
        { schema, resetOptions, defaultValues: { name: "", lines: [] }, values: undefined },
        order,
      );
      expect(summary()).toEqual([]);
      await form.update(order, { values: { ...data, lines: [line(2, "bb"), line(3, "c")] } });
      expect(await form.save()).toEqual({ name: "Ada", lines: [line(2, "bb", 7), line(3, "c")] });
    },
  );

  test("and for async default values", async () => {
    const first = mountForm({ schema, defaultValues: data }, order);
    await fill("f:lines:1:count", "12o");
    await fill("f:name", "Bo");
    await reload(first, { schema, defaultValues: async () => data }, order);
    expect(texts()).toEqual(["Bo", "a", "1", "b", "12o", "c", "1"]);
  });
});

describe("an edit whose input is not rendered after the reload", () => {
  const props = { schema, defaultValues: data };
  const name = <Field name="name" />;
  const guarded = <Field name="name" validate={(text) => (text === "root" ? "Taken" : undefined)} />;

  test("is saved if it was committed on an earlier step", async () => {
    const first = mountForm(props, guarded);
    await fill("f:name", "Bo");
    await first.update(lines());
    expect((await (await reload(first, props, lines())).save()).name).toBe("Bo");
  });

  test.each([
    ["Bo", "Bo"],
    ["B", "Ada"],
  ])("is judged by the schema: %s saves %s", async (typed, saved) => {
    const first = mountForm(props, name);
    await fill("f:name", typed);
    const form = await reload(first, props, lines());
    expect((await form.save()).name).toBe(saved);
    await form.update(name);
    expect(byId("f:name").value).toBe(typed);
  });

  test("is never saved without its own validators, nor left out without a word", async () => {
    const first = mountForm(props, guarded);
    await fill("f:name", "root");
    const form = await reload(first, props, lines());
    expect(await form.save()).toBeUndefined();
    expect(summary()).toEqual([expect.stringMatching(/^Name comes from your draft/)]);
    await form.update(guarded);
    expect([byId("f:name").value, summary()]).toEqual(["root", ["Taken"]]);
    expect(await form.save()).toBeUndefined();
  });

  test("is left out by a second submit", async () => {
    const first = mountForm(props, guarded);
    await fill("f:name", "root");
    const form = await reload(first, props, lines());
    await form.save();
    expect((await form.save()).name).toBe("Ada");
    expect(form.submission().withheld).toEqual(["name"]);
  });

  test("blocks the submit from another page, and gets the focus", async () => {
    const first = mountForm(props, lines({ offset: 2, size: 1 }));
    await fill("f:lines:2:count", "12o");
    const form = await reload(first, props, lines({ offset: 0, size: 1 }));
    expect(query("f:lines:2:count")).toBeNull();
    expect(await form.save()).toBeUndefined();
    await vi.waitFor(() => run(() => expect(focusedId()).toBe("f:lines:2:count")));
    expect([byId("f:lines:2:count").value, messageOf("f:lines:2:count")]).toEqual([
      "12o",
      expect.stringContaining("number"),
    ]);
  });
});

describe("what JSON cannot hold", () => {
  const converter = { parse: (text) => new Decimal(text), format: String };
  const props = { defaultValues: { lines: [{ id: 1, price: new Decimal(1), tax: new Decimal(0.25) }] } };
  const onEdit = vi.fn();
  const content = (
    <Repeat name="lines" rowKey={(item) => item.id}>
      {() => <Field name="price" converter={converter} onEdit={onEdit} />}
    </Repeat>
  );

  test.each(["typed", "set"])(
    "an instance that was %s is converted again, and the others keep their class",
    async (how) => {
      const first = mountForm(props, content);
      if (how === "typed") await fill("f:lines:0:price", "2.5");
      else await run(() => first.find("lines:0:price").set(new Decimal(2.5)));
      onEdit.mockClear();
      const form = await reload(first, props, content);
      expect(await form.save()).toStrictEqual({ lines: [{ id: 1, price: new Decimal(2.5), tax: new Decimal(0.25) }] });
      expect(onEdit).not.toHaveBeenCalled();
    },
  );

  test("one without an input is left out, with a warning", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const first = mountForm(props, content);
    await run(() => first.rows("lines").update(0, { ...props.defaultValues.lines[0], tax: new Decimal(0.5) }));
    const form = await reload(first, props, content);
    expect((await form.save()).lines[0].tax).toStrictEqual(new Decimal(0.25));
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("captureState leaves out"));
    warn.mockRestore();
  });
});

describe("what stays out", () => {
  test("a password that is shown, unmounted, in a new row, in a saved row, or quoted by a message", async () => {
    const props = { defaultValues: { own: "", users: [{ name: "a", pin: "saved-secret" }] } };
    const view = (type, hasOwn = true) => (
      <>
        {hasOwn && <Field name="own" type={type} />}
        <Repeat name="users">
          {() => (
            <>
              <Field name="name" />
              <Field name="pin" type={type} validate={(pin) => `${pin} is weak`} />
            </>
          )}
        </Repeat>
        <AddRow id="add" for="users" value={{ name: "b", pin: "" }} />
      </>
    );
    const first = mountForm(props, view("password"));
    await fill("f:own", "own-secret");
    await press("f:add");
    await fill("f:users:1:pin", "new-secret");
    await first.update(view("text", false));
    await first.save();
    const form = await reload(first, props, view("password"));
    expect(form.json).not.toContain("secret");
    expect(texts()).toEqual(["", "a", "saved-secret", "b", ""]);
  });

  test("a file", async () => {
    const props = { defaultValues: { photo: "stored.png", name: "" } };
    const content = (
      <>
        <Input name="photo" type="file" />
        <Input name="name" />
      </>
    );
    const first = mountForm(props, content);
    await user.upload(byId("f:photo"), new File(["x"], "new.png"));
    await fill("f:name", "Bo");
    expect(await (await reload(first, props, content)).save()).toEqual({ photo: "stored.png", name: "Bo" });
  });
});

test("it takes what useCompositeForm returned, and the owner reads the draft in its first render", async () => {
  let form;
  const names = [];
  function Name() {
    return useValue("name");
  }
  function Page({ state }) {
    const own = useCompositeForm({ schema, defaultValues: data, state });
    names.push(own.getValues("name"));
    return (
      <Form id="f" form={own} ref={() => void (form = own)}>
        {order}
        <Name />
      </Form>
    );
  }
  const { unmount } = render(<Page />);
  await fill("f:name", "Bo");
  const state = captureState(form);
  unmount();
  names.length = 0;
  render(<Page state={state} />);
  await settle();
  expect(new Set(names)).toEqual(new Set(["Bo"]));
  expect(form.getFieldState("name").isDirty).toBe(true);
});

test("anything but a form is refused", async () => {
  expect(() => captureState(null)).toThrow(/captureState needs a form/);
  expect(() => captureState(document.createElement("form"))).toThrow(/captureState needs a form/);
  expect(await misuse(<Form state={{ version: 2 }} />)).toContain("version 2");
});

const damaged = [undefined, 7, { rows: [] }, { $: "unknown" }, { $: "bigint", value: "x" }];

test.each([...damaged.map((data) => ({ version: 1, data })), { version: 9 }])(
  "the state %j is an error in development, and in production is logged and left out",
  async (state) => {
    expect(await misuse(<Form state={state} />)).toContain("a Form's state");
    vi.stubEnv("NODE_ENV", "production");
    const form = mountForm({ schema, defaultValues: data, state }, order);
    expect(await form.save()).toEqual(data);
    vi.unstubAllEnvs();
    expect(takeErrors()).toContainEqual(expect.stringMatching(/damagedState|unknownStateVersion/));
  },
);

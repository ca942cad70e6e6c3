// The server's view decides what a post may say.
import {
  Attach,
  Checkbox,
  CheckboxGroup,
  Command,
  defineComposite,
  Facet,
  Form,
  Input,
  integerConverter,
} from "facetry";
import { Region, Repeat, Select, Textarea, useCompositeForm, ViewRoot } from "facetry";
import { de } from "facetry/locales/de";
import { processPost } from "facetry/server";
import { cloneElement, lazy, Suspense } from "react";
import { useWatch } from "react-hook-form";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { byClientId, inputsOf, lifecycleCases, lifecycleView } from "../faces/views.tsx";
import { formData, page, viaJson } from "./support.tsx";

test.each(lifecycleCases.map((each, index) => ({ each, index })))(
  "view $index is processed as Mojarra does",
  async ({ each }) => {
    const inputs = inputsOf(each.tree);
    const listener = vi.fn();
    const view = lifecycleView(each, { onSubmit: listener, onValueChange: listener });
    const result = await processPost(
      view,
      formData(Object.fromEntries(inputs.map((input) => [input.clientId, input.submitted]))),
    );

    const { byId } = page(cloneElement(view, { state: viaJson(result.state) }));
    const shown = (id: string) => [...(byId(`${id}--message`)?.children ?? [])].map((message) => message.textContent);
    expect(Object.fromEntries(inputs.map(({ clientId }) => [clientId, shown(clientId)]))).toEqual(
      each.expected.messages,
    );
    expect(result.status).toBe(each.expected.actionRuns ? "valid" : "invalid");
    if (result.status === "valid") expect(byClientId(result.values)).toEqual(each.expected.model);
    expect(listener).not.toHaveBeenCalled();
  },
);

const Panel = defineComposite({ name: "Panel", facets: { lower: {} }, render: (_: object, cc) => cc.facet("lower") });
const Order = z.object({ gift: z.boolean(), note: z.string().min(3, "Too short") });

function Gift() {
  return (
    <Panel id="panel">
      <Facet name="lower" rendered={useWatch({ name: "gift" })}>
        <Input name="note" />
      </Facet>
    </Panel>
  );
}

const order = (gift: boolean) => (
  <Form id="f" schema={Order} defaultValues={{ gift, note: "x" }}>
    <Gift />
    <Checkbox name="gift" />
  </Form>
);

test("a posted checkbox reveals a facet, and one that is left out hides it", async () => {
  expect(await processPost(order(false), formData({ "f:gift": "on", "f:panel:note": "no" }))).toMatchObject({
    errors: { note: "Too short" },
  });
  expect(await processPost(order(true), formData({ "f:panel:note": "no" }))).toMatchObject({
    values: { gift: false, note: "x" },
    changes: [{ path: "gift", oldValue: true, newValue: false }],
  });
});

test("a condition above the form sees the posted values too", async () => {
  function Page() {
    const form = useCompositeForm({ schema: Order, defaultValues: { gift: false, note: "x" } });
    const gift = useWatch({ control: form.control, name: "gift" });
    return (
      <Form id="f" form={form}>
        <Checkbox name="gift" />
        {gift && <Input name="note" />}
      </Form>
    );
  }
  expect(await processPost(<Page />, formData({ "f:gift": "on", "f:note": "Enjoy" }))).toMatchObject({
    values: { gift: true, note: "Enjoy" },
  });
});

test("a row's branch follows its posted item", async () => {
  const view = (
    <Form id="f" defaultValues={{ rows: [{ kind: "mail", mail: "a", phone: "" }] }}>
      <Repeat<{ kind: string }> name="rows">
        {(row) => (
          <>
            <Input name={row.item.kind} required />
            <Select name="kind" options={["mail", "phone"]} />
          </>
        )}
      </Repeat>
    </Form>
  );
  const post = formData({ "f:rows:0:kind": "phone", "f:rows:0:phone": "1", "f:rows:0:mail": "b" });
  expect(await processPost(view, post)).toMatchObject({ values: { rows: [{ kind: "phone", mail: "a", phone: "1" }] } });
});

test("unrendered, disabled, read-only and unknown inputs are ignored, and a missing one is blank", async () => {
  const defaults = { a: "1", b: "1", c: "1", d: "1", e: "1", role: "1" };
  const view = (
    <Form id="f" defaultValues={defaults}>
      <Input name="a" rendered={false} />
      <Input name="b" disabled />
      <Input name="c" readOnly />
      <fieldset disabled>
        <Input name="d" />
      </fieldset>
      <Input name="e" />
    </Form>
  );
  const names = ["a", "b", "c", "d", "role", "__proto__", "__proto__:x", "constructor:prototype:x"];
  const result = await processPost(view, formData(Object.fromEntries(names.map((name) => [`f:${name}`, "2"]))));
  expect(result.status === "valid" && result.values).toEqual({ ...defaults, e: "" });
  expect("x" in {}).toBe(false);
});

test("choices, line breaks and any script arrive as typed values", async () => {
  const view = (
    <Form id="f" defaultValues={{ size: 1, tags: ["a"], days: [], text: "", same: "a\nb" }}>
      <Select name="size" options={[1, 2]} />
      <Select name="tags" multiple options={["a", "b", "c"]} />
      <CheckboxGroup name="days" options={["mon", "tue"]} />
      <Textarea name="text" />
      <Textarea name="same" />
    </Form>
  );
  const post = { "f:size": "2", "f:tags": ["b", "c"], "f:days": "tue", "f:text": "한글\r\n😀", "f:same": "a\r\nb" };
  const result = await processPost(view, formData(post));
  expect(result).toMatchObject({
    values: { size: 2, tags: ["b", "c"], days: ["tue"], text: "한글\n😀", same: "a\nb" },
  });
  expect(result.status === "valid" && result.changes.map(({ path }) => path)).toEqual(["size", "tags", "days", "text"]);
  expect(await processPost(view, formData({ ...post, "f:size": "3" }))).toMatchObject({
    errors: { size: "Choose one of the options for Size" },
  });
});

test("an async converter runs once, and an attached converter counts", async () => {
  const parse = vi.fn(async (text: string) => ({ text }));
  const Box = defineComposite({ name: "Box", targets: { input: "n" }, render: () => <Input name="n" /> });
  const view = (
    <Form id="f" defaultValues={{}}>
      <Input name="owner" converter={{ parse, format: (owner) => owner.text }} />
      <Box id="box">
        <Attach converter={integerConverter()} />
      </Box>
    </Form>
  );
  expect(await processPost(view, formData({ "f:owner": "ada", "f:box:n": "007" }))).toMatchObject({
    values: { owner: { text: "ada" }, n: 7 },
  });
  expect(parse).toHaveBeenCalledTimes(1);
});

test("partial and immediate commands edit, and no action of the view runs", async () => {
  const action = vi.fn();
  const view = (
    <Form id="f" defaultValues={{ a: "", b: "" }}>
      <Region id="step">
        <Input name="a" required />
      </Region>
      <Input name="b" required />
      <Command id="next" execute="step" action={action} />
      <Command id="cancel" immediate action={action} />
      <Command id="off" disabled />
    </Form>
  );
  const press = (id: string, a = "") => processPost(view, formData({ "f:a": a, [id]: "facetry:pressed" }));
  expect(await press("f:next")).toMatchObject({ status: "invalid", errors: { a: "A is required" } });
  expect(await press("f:next", "x")).toMatchObject({ status: "edited", command: "f:next" });
  expect(await press("f:cancel")).toMatchObject({ status: "edited", command: "f:cancel" });
  expect((await press("f:off")).status).toBe("refused");
  expect((await press("f:gone")).status).toBe("refused");
  expect(action).not.toHaveBeenCalled();
});

test("the server's own action may return errors", async () => {
  const result = await processPost(order(true), formData({ "f:gift": "on", "f:panel:note": "Enjoy" }), {
    action: () => ({ errors: { note: "Taken" } }),
  });
  expect(result).toMatchObject({ status: "invalid", errors: { note: "Taken" } });
});

test("the posted form is found among several, under a namespace and another separator", async () => {
  const view = (
    <ViewRoot namespace="app" separator="-">
      <Form id="one" defaultValues={{ q: "" }} children={<Input name="q" required />} />
      <Form id="two" prependId={false} defaultValues={{ r: "" }} children={<Input name="r" />} />
    </ViewRoot>
  );
  expect(await processPost(view, formData({ "app-r": "x" }))).toMatchObject({
    values: { r: "x" },
    state: { form: "app-two" },
  });
  expect((await processPost(view, formData({ other: "x" }))).status).toBe("refused");
});

test("concurrent requests share no locale and no state", async () => {
  const schema = z.object({ price: z.number().refine(async (price) => price < 100, "Too much") });
  const post = (locale: string, price: string) =>
    processPost(
      <ViewRoot locale={locale} messages={locale === "de" ? de : undefined}>
        <Form id="f" schema={schema} children={<Input name="price" />} />
      </ViewRoot>,
      formData({ "f:price": price }),
    );
  expect(await Promise.all([post("de", "1,5"), post("en", "1,500"), post("de", ""), post("en", "")])).toMatchObject([
    { values: { price: 1.5 } },
    { errors: { price: "Too much" } },
    { errors: { price: String(de.required).replace("{label}", "Price") } },
    { errors: { price: "Price is required" } },
  ]);
});

test("a part of the form that never loads is an error, not a skipped check", async () => {
  const Late = lazy(() => new Promise<never>(() => {}));
  const view = <Form id="f" children={<Suspense children={<Late />} />} />;
  await expect(processPost(view, formData({}), { timeout: 20 })).rejects.toThrow(/Suspense/);
});

test("a view that never agrees with its post is refused", async () => {
  const rendered = vi.fn();
  const Flicker = () => (rendered(), !useWatch({ name: "a" }) && <Input name="a" />);
  expect((await processPost(<Form id="f" children={<Flicker />} />, formData({ "f:a": "x" }))).status).toBe("refused");
  expect(rendered.mock.calls.length).toBeLessThan(8);
});

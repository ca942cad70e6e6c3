import { Checkbox, Command, Form, Input, Repeat } from "facetry";
import { processPost } from "facetry/server";
import { expect, test, vi } from "vitest";
import { formData, page } from "./support.tsx";

const view = (
  <Form id="f" method="post" defaultValues={{ bio: "keep" }}>
    <input type="hidden" name="csrf" value="token" />
    <Input name="bio" required />
    <Command id="save" />
  </Form>
);
const extra = ["csrf", "intent"];

test.each([{}, { intent: "logout" }, { "f:unknown": "x" }, { f: "x" }, { "f--keys": "{}" }])(
  "a post of %j names nothing of the form, and is refused",
  async (entries) => {
    const action = vi.fn();
    for (const options of [{ action }, { action, form: "f" }, { action, extra }]) {
      expect(await processPost(view, formData(entries), options)).toMatchObject({
        reason: expect.stringMatching(/names nothing/),
      });
    }
    expect(action).not.toHaveBeenCalled();
  },
);

test("such a post does not empty a form that is only a list", async () => {
  const list = <Repeat name="tags" children={() => <Input id="tag" name="." />} />;
  const post = formData({ "f:unknown": "x" });
  expect((await processPost(<Form id="f" defaultValues={{ tags: ["a"] }} children={list} />, post)).status).toBe(
    "refused",
  );
});

test("a page whose only box is unchecked still names its form", async () => {
  const box = <Form id="f" method="post" defaultValues={{ on: true }} children={<Checkbox name="on" />} />;
  const post = page(box).post();
  post.delete("f:on");
  expect((await processPost(box, post)).values).toEqual({ on: false });
});

test("the app's own fields are in every result, and reach the action before it saves", async () => {
  const action = vi.fn();
  const valid = await processPost(view, page(view).post(), { extra, action });
  expect(valid.values).toEqual({ bio: "keep" });
  expect(valid.extra).toStrictEqual({ csrf: "token", intent: undefined });
  expect(action.mock.calls[0][1].extra).toEqual({ csrf: "token" });
  expect(await processPost(view, page(view).post({ "f:bio": "" }), { extra })).toMatchObject({
    status: "invalid",
    extra: { csrf: "token" },
  });
  expect(await processPost(view, formData({ intent: "logout" }), { extra })).toMatchObject({
    status: "refused",
    extra: { intent: "logout" },
  });
});

test("a field's first text counts, and a file does not", async () => {
  const post = formData({ "f:bio": "x", csrf: ["a", "b"], intent: new File(["x"], "x") });
  expect((await processPost(view, post, { extra })).extra).toEqual({ csrf: "a" });
});

test("names that are no list are an error", async () => {
  await expect(processPost(view, formData({}), { extra: "csrf" })).rejects.toThrow(/list of field names/);
});

import { fireEvent } from "@testing-library/react";
import { Form, Input, Message, Textarea } from "facetry";
import { useFormContext } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, misuse, mountForm } from "../support/form.tsx";
import { byId, fill, keys, messageOf, run, settle, user } from "../support/page.ts";
import { Reset } from "./support.tsx";

const one = (schema, value) => ({ schema: z.object({ v: schema }), defaultValues: { v: value } });

describe("a native type", () => {
  test.each([
    ["number", z.number(), 1234.5, "1234.5", "2.25", 2.25],
    ["number", z.int(), 3, "3", "12", 12],
    ["number", z.string(), "3", "3", "012", "012"],
    ["range", z.number(), 10, "10", "70", 70],
    ["date", z.iso.date(), "2026-03-04", "2026-03-04", "2027-12-31", "2027-12-31"],
    ["date", z.date(), new Date("2026-03-04"), "2026-03-04", "2027-12-31", new Date("2027-12-31")],
    ["time", z.iso.time(), "09:30", "09:30", "17:45", "17:45"],
    [
      "datetime-local",
      z.date(),
      new Date(2026, 2, 4, 9, 30),
      "2026-03-04T09:30",
      "2026-03-05T10:00",
      new Date(2026, 2, 5, 10),
    ],
    ["password", z.string(), "", "", "  two words ", "  two words "],
    ["hidden", z.int(), 12345, "12345", "7", 7],
    ["hidden", z.boolean(), true, "true", "false", false],
  ])("%s shows a stored value and gives a typed one (%#)", async (type, schema, stored, shown, typed, value) => {
    const form = mountForm(one(schema, stored), <Field name="v" type={type} />);
    expect(byId("f:v").value).toBe(shown);
    expect(await form.save()).toEqual({ v: stored });
    await run(() => fireEvent.change(byId("f:v"), { target: { value: typed } }));
    expect(await form.save()).toEqual({ v: value });
  });

  test("number gives a number with no schema, and null when blank", async () => {
    const form = mountForm({ defaultValues: { v: 1 } }, <Field name="v" type="number" />);
    await fill("f:v", "25");
    expect(await form.save()).toEqual({ v: 25 });
    await fill("f:v", "");
    expect(await form.save()).toEqual({ v: null });
  });

  test("hidden has no ARIA states, and is still validated", async () => {
    const form = mountForm(one(z.int(), undefined), <Field name="v" type="hidden" label="Token" />);
    expect(await form.save()).toBeUndefined();
    expect(messageOf("f:v")).toBe("Token is required");
    expect(byId("f:v")).not.toHaveAttribute("aria-required");
    expect(byId("f:v")).not.toHaveAttribute("aria-invalid");
  });

  test("checkbox is an error that names the right parts", async () => {
    const view = (
      <Form id="f">
        <Input name="v" type="checkbox" />
      </Form>
    );
    expect(await misuse(view)).toMatch(/"f:v".*Use Checkbox/);
  });
});

test("a text area keeps its lines and spaces", async () => {
  const form = mountForm(one(z.string(), "a"), <Textarea name="v" />);
  await user.click(byId("f:v"));
  await keys("{Enter} b ");
  expect(form.onSubmit).not.toHaveBeenCalled();
  expect(await form.save()).toEqual({ v: "a\n b " });
});

test("an edit that the caller's handler undoes stays undone", async () => {
  function Digits() {
    const { setValue } = useFormContext();
    return <Input name="v" onChange={(event) => setValue("v", event.target.value.replace(/\D/g, ""))} />;
  }
  const form = mountForm(one(z.string(), "1"), <Digits />);
  await user.click(byId("f:v"));
  await keys("x2y");
  expect(byId("f:v").value).toBe("12");
  expect(await form.save()).toEqual({ v: "12" });
});

describe("Enter", () => {
  test.each([
    ["during a composition", { isComposing: true }, false],
    ["just after one, as Safari sends it", { keyCode: 229 }, false],
    ["otherwise", { keyCode: 13 }, true],
  ])("%s", async (_, event, goesOn) => {
    const onKeyDown = vi.fn();
    mountForm({}, <Input name="v" onKeyDown={onKeyDown} />);
    expect(fireEvent.keyDown(byId("f:v"), { key: "Enter", ...event })).toBe(goesOn);
    expect(onKeyDown).toHaveBeenCalledOnce();
  });
});

describe("a file input", () => {
  const [a, b] = ["a.txt", "b.txt"].map((name) => new File([name], name, { type: "text/plain" }));
  const upload = async (files) => {
    await user.upload(byId("f:v"), files);
    await settle();
  };

  test("gives the very file, once there is one", async () => {
    const form = mountForm(one(z.file(), undefined), <Field name="v" type="file" label="Photo" />);
    expect(await form.save()).toBeUndefined();
    expect(messageOf("f:v")).toBe("Photo is required");
    await upload(a);
    expect((await form.save()).v).toBe(a);
  });

  test("gives a list with multiple", async () => {
    const form = mountForm(one(z.array(z.file()), []), <Field name="v" type="file" multiple />);
    await upload([a, b]);
    expect((await form.save()).v.map(({ name }) => name)).toEqual(["a.txt", "b.txt"]);
  });

  test("leaves what stands for a stored file alone", async () => {
    const form = mountForm(one(z.union([z.file(), z.string()]), "/photos/1"), <Field name="v" type="file" />);
    expect(await form.save()).toEqual({ v: "/photos/1" });
  });

  test("is emptied by a reset", async () => {
    const content = (
      <>
        <Input name="v" type="file" />
        <Message for="v" />
        <Reset />
      </>
    );
    const form = mountForm(one(z.file().optional(), undefined), content);
    await upload(a);
    await user.click(byId("reset"));
    await settle();
    expect(byId("f:v").files).toHaveLength(0);
    expect(await form.save()).toEqual({});
  });
});

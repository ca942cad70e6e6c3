import { render, screen } from "@testing-library/react";
import {
  Checkbox,
  CheckboxGroup,
  Command,
  Field,
  fieldsOf,
  Form,
  Input,
  RadioGroup,
  Repeat,
  Select,
  Textarea,
  useInput,
  useValue,
} from "facetry";
import { readFileSync } from "node:fs";
import { createRef, forwardRef } from "react";
import { renderToString } from "react-dom/server";
import { FormProvider, useForm } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { misuse, mountForm } from "../support/form.tsx";
import { byId, deferred, fill, focusedId, press, query, run, settle, user } from "../support/page.ts";

function Own(options) {
  return <input {...useInput(options).props} />;
}

describe("Field", () => {
  test.each([
    ["textbox", undefined, {}],
    ["textbox", Textarea, {}],
    ["textbox", Own, {}],
    ["checkbox", Checkbox, {}],
    ["combobox", Select, { options: ["x"] }],
    ["radiogroup", RadioGroup, { options: ["x"] }],
    ["group", CheckboxGroup, { options: ["x"] }],
  ])("a %s is named by the label, and described by the hint and the message", async (role, as, more) => {
    const form = mountForm({}, <Field name="a.b" label="Size" hint="As on the tag" required as={as} {...more} />);
    const control = screen.getByRole(role, { name: "Size", description: "As on the tag" });
    expect(control.id).toBe("f:a_b");
    await form.save();
    expect(control).toHaveAccessibleDescription("As on the tag Size is required");
  });

  test("a server's HTML is wired too", () => {
    document.body.innerHTML = renderToString(
      <Form id="f">
        <Field name="size" label="Size" hint="Hint" as={RadioGroup} options={["S"]} />
      </Form>,
    );
    expect(screen.getByRole("radiogroup", { name: "Size", description: "Hint" }).id).toBe("f:size");
    document.body.innerHTML = "";
  });

  test("its IDs follow its row", async () => {
    const form = mountForm(
      { defaultValues: { tags: ["a", "b"] } },
      <Repeat name="tags">{(row) => <Field name="." label="Tag" hint={`Hint ${row.item}`} />}</Repeat>,
    );
    await run(() => form.rows("tags").swap(0, 1));
    expect(screen.getByRole("textbox", { name: "Tag", description: "Hint a" }).id).toBe("f:tags:1:_");
  });

  test("the label defaults to the name in words, and gives way to an aria-label", () => {
    mountForm(
      {},
      <>
        <Field name="postCode" />
        <Field name="count" aria-label="How many" />
      </>,
    );
    expect([...document.querySelectorAll("label")].map(({ textContent }) => textContent)).toEqual(["Post code"]);
    expect(byId("f:count")).toHaveAccessibleName("How many");
  });

  test("the wrapper gets the class, and the control the ref and all else", () => {
    const ref = createRef();
    mountForm(
      {},
      <>
        <Field name="a" className="wide" placeholder="Text" hint="Hint" aria-describedby="more" ref={ref} />
        <p id="more">More</p>
      </>,
    );
    expect(ref.current).toBe(byId("f:a"));
    expect([ref.current.parentElement.className, ref.current.className, ref.current.placeholder]).toEqual([
      "wide",
      "",
      "Text",
    ]);
    expect(ref.current).toHaveAccessibleDescription("Hint More");
  });

  test("unrendered, it draws nothing and is not validated", async () => {
    const form = mountForm({}, <Field name="a" label="A" hint="Hint" required rendered={false} />);
    expect([query("f:a--label"), query("f:a--hint"), await form.save()]).toEqual([null, null, {}]);
  });

  test("it needs a name or an id", async () => {
    expect(await misuse(<Field label="A" />)).toContain("neither a name nor an id");
  });
});

test("fieldsOf gives the components themselves", () => {
  expect(fieldsOf(z.object({}), { Own })).toMatchObject({ Own, Field, Input, useValue });
});

describe("useInput's props", () => {
  function Spread({ tag: Tag = "input", widget, own, onState, ...options }) {
    const input = useInput(options, widget);
    onState?.(input);
    return <Tag {...own} {...input.props} />;
  }

  test("make a native element an input, and error has the first error", async () => {
    const onState = vi.fn();
    const form = mountForm({ schema: z.object({ a: z.number() }) }, <Spread name="a" onState={onState} />);
    await fill("f:a", "12o");
    expect(onState.mock.lastCall[0].error).toBeUndefined();
    await form.save();
    expect([focusedId(), onState.mock.lastCall[0].error]).toEqual(["f:a", expect.stringContaining("must be a number")]);
    await fill("f:a", "12");
    expect(await form.save()).toEqual({ a: 12 });
  });

  test("have no undefined key, so the element's own attributes stay", () => {
    const onState = vi.fn();
    mountForm({}, <Spread name="a" own={{ disabled: true, "aria-describedby": "hint" }} onState={onState} />);
    expect(Object.keys(onState.mock.lastCall[0].props).sort()).toEqual([
      "id",
      "name",
      "onBlur",
      "onChange",
      "ref",
      "value",
    ]);
    expect([byId("f:a").disabled, byId("f:a").getAttribute("aria-describedby")]).toEqual([true, "hint"]);
  });

  test("read a checkbox, a multiple select, a file, and a widget that passes its value", async () => {
    const Stars = forwardRef(({ onChange, value, ...rest }, ref) => (
      <button type="button" {...rest} ref={ref} onClick={() => onChange({ target: value.target + 1 })} />
    ));
    const options = ["x", "y"].map((text) => <option key={text}>{text}</option>);
    const form = mountForm(
      { defaultValues: { stars: { target: 1 } } },
      <>
        <Spread name="on" own={{ type: "checkbox" }} widget={{ blank: false, converter: null }} />
        <Spread
          name="all"
          tag="select"
          own={{ multiple: true, children: options }}
          widget={{ blank: [], converter: null }}
        />
        <Spread name="file" own={{ type: "file" }} widget={{ blank: null, converter: null, type: "file" }} />
        <Spread name="stars" tag={Stars} widget={{ blank: null, converter: null }} />
      </>,
    );
    const file = new File([""], "a.txt");
    await press("f:on");
    await user.selectOptions(byId("f:all"), ["x", "y"]);
    await user.upload(byId("f:file"), file);
    await press("f:stars");
    expect(await form.save()).toEqual({ on: true, all: ["x", "y"], file, stars: { target: 2 } });
  });

  test("a half-typed date is no blank, even if the widget does not give its type", async () => {
    const form = mountForm({ defaultValues: { day: "" } }, <Spread name="day" own={{ type: "date" }} />);
    Object.defineProperty(byId("f:day"), "validity", { value: { badInput: true } });
    expect(await form.save()).toBeUndefined();
    expect(focusedId()).toBe("f:day");
  });

  test("a read-only one takes no change", async () => {
    const form = mountForm(
      { defaultValues: { on: false } },
      <Spread name="on" readOnly own={{ type: "checkbox" }} widget={{ blank: false, converter: null }} />,
    );
    await press("f:on");
    expect(await form.save()).toEqual({ on: false });
  });

  test("the focus goes to the element inside a widget whose ref is its wrapper", async () => {
    const Boxed = forwardRef((props, ref) => (
      <div ref={ref}>
        <input {...props} />
      </div>
    ));
    await mountForm({}, <Spread name="a" required tag={Boxed} />).save();
    expect(focusedId()).toBe("f:a");
  });
});

describe("under a plain FormProvider", () => {
  function Plain({ children }) {
    return <FormProvider {...useForm()}>{children}</FormProvider>;
  }

  test.each([
    [
      "a named input warns once",
      <Plain key="">
        <Input name="email" />
      </Plain>,
      1,
    ],
    [
      "an unbound one does not",
      <Plain key="">
        <Input id="search" />
      </Plain>,
      0,
    ],
    [
      "nor one in a Form",
      <Plain key="">
        <Form>
          <Input name="email" />
        </Form>
      </Plain>,
      0,
    ],
    ["nor one with no provider", <Input key="" name="email" />, 0],
  ])("%s", async (_, view, count) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    render(view);
    await settle();
    expect(warn.mock.calls).toEqual(
      Array(count).fill([expect.stringMatching(/"email".*useCompositeForm.*<Form form/)]),
    );
    warn.mockRestore();
  });
});

test("the stylesheet matches the kit's parts, and nothing of another library", async () => {
  const sheet = document.head.appendChild(document.createElement("style"));
  sheet.textContent = readFileSync("src/styles.css", "utf8");
  const selectors = [...sheet.sheet.cssRules]
    .flatMap((rule) => (rule.media ? [...rule.cssRules] : rule))
    .flatMap((rule) => rule.selectorText ?? []);
  const isStyled = (element) => selectors.some((selector) => element.matches(selector));
  const states = Object.fromEntries(
    ["invalid", "pending", "validating", "message", "messages", "choices", "field"].map((name) => [`data-${name}`, ""]),
  );
  const form = mountForm(
    {},
    <>
      <Field name="a" required hint="Hint" />
      <Own name="b" required />
      <Command id="slow" immediate action={() => deferred().promise} />
      <div id="foreign" {...states} data-severity="warn">
        <ul>
          <li data-severity="error" />
        </ul>
        <label>
          <input {...states} />
        </label>
      </div>
    </>,
  );
  await form.save();
  await press("f:slow");
  expect(["f:a", "f:a--label", "f:a--hint", "f:a--message", "f:slow"].filter((id) => !isStyled(byId(id)))).toEqual([]);
  expect([byId("f:b"), byId("foreign"), ...byId("foreign").querySelectorAll("*")].filter(isStyled)).toEqual([]);
  sheet.remove();
});

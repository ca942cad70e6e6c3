// What each input makes of the entries that a browser posts under its name.
import { render } from "@testing-library/react";
import { Checkbox, CheckboxGroup, Form, Input, RadioGroup, Select, Textarea, useInput } from "facetry";
import { useContext, useEffect } from "react";
import { expect, test } from "vitest";
import { UNREADABLE } from "../../src/core/base/converter.ts";
import { ParentContext } from "../../src/naming/context.ts";

const UNCHANGED = Symbol("unchanged");

function decode(input, stored, posted) {
  let field;
  function Probe() {
    const form = useContext(ParentContext);
    useEffect(() => void (field = form.members.get("v").field));
    return null;
  }
  render(
    <Form id="f" defaultValues={{ v: stored }}>
      {input}
      <Probe />
    </Form>,
  );
  const raw = field.decode(posted);
  return raw === field.raw ? UNCHANGED : raw;
}

function Custom({ blank }) {
  return <output {...useInput({ name: "v" }, { blank }).attributes} />;
}

const file = new File(["x"], "x.txt");
const noFile = new File([], "");
const choice = { name: "v", options: ["a", "b", "locked"], optionDisabled: (option) => option === "locked" };
const parts = {
  text: <Input name="v" />,
  "text area": <Textarea name="v" />,
  checkbox: <Checkbox name="v" />,
  file: <Input name="v" type="file" />,
  files: <Input name="v" type="file" multiple />,
  select: <Select {...choice} />,
  "multiple select": <Select {...choice} multiple />,
  "radio group": <RadioGroup {...choice} />,
  "checkbox group": <CheckboxGroup {...choice} />,
  "custom text": <Custom blank="" />,
  "custom list": <Custom blank={[]} />,
};

test.each([
  ["text", "a", ["b"], "b"],
  ["text", "a", [], ""],
  ["text", "a", [file], ""],
  ["text", "two\nlines", ["twolines"], UNCHANGED],
  ["text area", "", ["a\r\nb"], "a\nb"],
  ["text area", "a\nb", ["ab"], "ab"],
  ["text area", "a\nb", ["a\r\nb"], UNCHANGED],
  ["text area", "a\r\nb", ["a\r\nb"], UNCHANGED],
  ["checkbox", true, [], false],
  ["checkbox", false, ["on"], true],
  ["checkbox", undefined, [], UNCHANGED],
  ["file", undefined, [file], file],
  ["file", "/stored", [noFile], UNCHANGED],
  ["file", "/stored", [""], UNCHANGED],
  ["files", [], [file, file], [file, file]],
  ["files", [file], [noFile], UNCHANGED],
  ["select", "a", ["b"], "b"],
  ["select", "a", [""], ""],
  ["select", "locked", [], UNCHANGED],
  ["select", "locked", [""], ""],
  ["select", "a", ["locked"], UNREADABLE],
  ["radio group", undefined, [], UNCHANGED],
  ["radio group", "locked", ["a"], "a"],
  ["multiple select", ["a"], [], []],
  ["multiple select", ["b", "a"], ["a", "b"], UNCHANGED],
  ["checkbox group", [], ["a", "b", "a"], ["a", "b"]],
  ["checkbox group", ["locked", "a"], ["b"], ["locked", "b"]],
  ["checkbox group", [], ["locked"], [UNREADABLE]],
  ["custom text", "a", ["b", "c"], "b"],
  ["custom list", [], ["b", "c"], ["b", "c"]],
])("%s holding %j, given %j", (part, stored, posted, expected) => {
  expect(decode(parts[part], stored, posted)).toEqual(expected);
});

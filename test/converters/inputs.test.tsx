// Converters as a person meets them: in an input, with its messages.
import { ConversionError, dateConverter, decimalConverter, integerConverter, numberConverter, ViewRoot } from "facetry";
import { expect, test } from "vitest";
import { z } from "zod";
import { Field, mountForm } from "../support/form.tsx";
import { byId, deferred, fill, keys, messageOf, press, run, user } from "../support/page.ts";
import { zodHas } from "../schema/features.ts";

const field = (locale, props?) => (
  <ViewRoot locale={locale}>
    <Field name="v" label="It" {...props} />
  </ViewRoot>
);
const mount = (locale, props, schema?, stored?) =>
  mountForm({ schema: schema && z.object({ v: schema }), defaultValues: { v: stored } }, field(locale, props));

const dollars = numberConverter({ style: "currency", currency: "USD" });
const percent = numberConverter({ style: "percent" });

test.each([
  ["en-US", numberConverter(), "−1,234.5", -1234.5],
  ["de-DE", numberConverter(), "1.234,5", 1234.5],
  ["fr-FR", numberConverter(), "1\u202f234,5", 1234.5],
  ["en-US", dollars, "($5.00)", -5],
  ["en-US", percent, "12.5%", 0.125],
  ["en-US", percent, " ", null],
  ["en-US", integerConverter(), "007", 7],
  ["en-US", decimalConverter(), "9007199254740993.10", "9007199254740993.10"],
  ["en-GB", dateConverter(), "3/4/2026", "2026-04-03"],
  ["zh-CN", dateConverter(), "2026年3月4日", "2026-03-04"],
])("in %s, a given converter reads what is pasted (%#)", async (locale, converter, text, value) => {
  const form = mount(locale, { converter });
  await fill("f:v", text);
  expect(await form.save()).toEqual({ v: value });
});

test.each([
  [z.number(), "1,5", 1.5],
  [z.int(), "1.200", 1200],
  [z.bigint(), "9007199254740993", 9007199254740993n],
  [z.iso.date(), "4.3.2026", "2026-03-04"],
  [z.date(), "4. März 2026", new Date("2026-03-04")],
  [z.string(), " 1,5", " 1,5"],
])("the schema's type picks the converter (%#)", async (schema, text, value) => {
  const form = mount("de-DE", {}, schema);
  await fill("f:v", text);
  expect(await form.save()).toEqual({ v: value });
});

test.each([
  ["en-US", z.number(), "1,5", "It has a point or comma that could mark decimals or thousands. Write it like 1,234.5"],
  ["en-US", z.number(), "1x", "It must be a number, such as 1,234.5"],
  ["en-US", z.number(), "12\t345", "It holds more than one number. Enter only one, such as 1,234.5"],
  ["de-DE", z.number(), "1.5", "It has a point or comma that could mark decimals or thousands. Write it like 1.234,5"],
  ["en-US", z.int(), "1.5", "It must be a whole number, such as 42"],
  [
    "en-US",
    z.iso.date(),
    "04.03.2026",
    "It has a day and month that can be read in two ways. Write it like 12/31/2026",
  ],
  ["en-GB", z.iso.date(), "Thu 4 Mar 2026", "It has a weekday that does not match the date"],
  ["en-GB", z.iso.date(), "31/02/2026", "It must be a date that exists, such as 31/12/2026"],
  ["en-GB", z.iso.date(), "3/4/26", "It needs a four-digit Gregorian year, as in 31/12/2026"],
])("in %s, text that cannot be read stays, beside an example (%#)", async (locale, schema, text, message) => {
  const form = mount(locale, {}, schema);
  await fill("f:v", text);
  expect(await form.save()).toBeUndefined();
  expect([byId("f:v").value, messageOf("f:v")]).toEqual([text, message]);
});

test("text is not reformatted under the caret", async () => {
  mount("en-US", { converter: dollars });
  await user.click(byId("f:v"));
  await keys("1200.{ArrowLeft}{ArrowLeft}5");
  expect([byId("f:v").value, byId("f:v").selectionStart]).toEqual(["12050.", 4]);
});

test.each([
  ["en-US", dollars, "(1,234.5)", "-$1,234.50", -1234.5],
  ["en-US", integerConverter(), "1,200.00", "1200", 1200],
  ["de-DE", numberConverter(), "1.234,-", "1.234", 1234],
  ["fr-FR", numberConverter(), "12.5", "12,5", 12.5],
  ["en-US", dateConverter(), "Wed, 4th of March 2026", "3/4/2026", "2026-03-04"],
])("in %s, text typed key by key stays until it is left, then is reformatted (%#)", async (...row) => {
  const [locale, converter, text, spelling, value] = row;
  const form = mount(locale, { converter, reformat: true });
  await user.click(byId("f:v"));
  for (const [index, key] of [...text].entries()) {
    await keys(key);
    expect(byId("f:v").value).toBe(text.slice(0, index + 1));
  }
  await user.tab();
  expect(byId("f:v").value).toBe(spelling);
  expect(await form.save()).toEqual({ v: value });
});

test("text with two readings is not reformatted", async () => {
  const form = mount("en-US", { converter: dollars, reformat: true });
  await user.click(byId("f:v"));
  await keys("1.000");
  await user.tab();
  expect(await form.save()).toBeUndefined();
  expect(byId("f:v").value).toBe("1.000");
});

test("a new locale rewrites good text, and never reads it anew", async () => {
  const form = mount("en-US", {}, z.number());
  await fill("f:v", "1.234");
  await form.update(field("de-DE"));
  expect(byId("f:v").value).toBe("1,234");
  expect(await form.save()).toEqual({ v: 1.234 });
});

test("a value that is shown rounded is kept exactly", async () => {
  const form = mount("en-US", { converter: numberConverter({ maximumFractionDigits: 1 }) }, z.number(), 1.26);
  expect(byId("f:v").value).toBe("1.3");
  expect(await form.save()).toEqual({ v: 1.26 });
});

test.skipIf(!zodHas.codecs)("a zod codec is a converter", async () => {
  const converter = z.codec(z.string().regex(/^\w+(,\w+)*$/, "Use commas"), z.array(z.string()), {
    decode: (text) => text.split(","),
    encode: (tags) => tags.join(","),
  });
  const form = mount("en-US", { converter }, undefined, ["a", "b"]);
  expect(byId("f:v").value).toBe("a,b");
  await fill("f:v", "a b");
  await form.save();
  expect(messageOf("f:v")).toBe("Use commas");
  await fill("f:v", "c,d");
  expect(await form.save()).toEqual({ v: ["c", "d"] });
});

test("a submit waits for an async converter, and shows its error", async () => {
  const lookUp = deferred();
  const form = mount("en-US", { converter: { parse: () => lookUp.promise, format: String } });
  await fill("f:v", "x");
  await press("f:save");
  expect(byId("f:v")).toHaveAttribute("data-validating");
  await run(() => lookUp.reject(new ConversionError("No such code")));
  expect(messageOf("f:v")).toBe("No such code");
  expect(form.onSubmit).not.toHaveBeenCalled();
});

import { defineComposite, Repeat } from "facetry";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { Field, mountForm } from "../support/form.tsx";
import { byId, fill, messageOf, run, summary } from "../support/page.ts";

const Size = z.object({ code: z.string(), count: z.int().min(1, "Too few") });
const schema = z.object({ lines: z.array(z.object({ sizes: z.array(Size) })) });
const sizes = () => ["S", "L"].map((code) => ({ code, count: 1 }));
const options = () => ({ schema, defaultValues: { lines: [{ sizes: sizes() }, { sizes: sizes() }] } });

const count = () => <Field name="count" />;
const Sizes = defineComposite({ name: "Sizes", render: () => <Repeat id="rows" children={count} /> });

const inners = {
  "a repeat": ["sizes:0", () => <Repeat name="sizes" children={count} />],
  "a keyed repeat": ["sizes:S", () => <Repeat name="sizes" rowKey={(size) => size.code} idBy="key" children={count} />],
  "a composite's repeat": ["sizes:rows:0", () => <Sizes name="sizes" />],
  "a paged repeat": ["sizes:0", () => <Repeat name="sizes" size={1} children={count} />],
  "a repeat over items": [
    "one:0",
    () => <Repeat id="one" items={[0]} children={() => <Field id="count" name="sizes.0.count" />} />,
  ],
};

describe.each(Object.entries(inners))("an edit in %s whose outer row goes off screen", (_, [segments, draw]) => {
  const input = `f:lines:0:${segments}:count`;
  const page = (offset) => <Repeat name="lines" size={1} offset={offset} onOffsetChange={() => {}} children={draw} />;

  test.each([
    ["0", false],
    ["0", true],
    ["two", false],
  ])("blocks the submit if it is %j (submitted before: %s), and is there on return", async (text, isSubmitted) => {
    const form = mountForm(options(), page(0));
    await fill(input, text);
    if (isSubmitted) await form.save();
    await form.update(page(1));
    expect(await form.save()).toBeUndefined();
    expect(summary()).toHaveLength(1);
    await form.update(page(0));
    expect([byId(input).value, messageOf(input)]).toEqual([text, summary()[0]]);
    await fill(input, "5");
    expect((await form.save()).lines[0].sizes[0].count).toBe(5);
  });

  test("is saved if it is valid", async () => {
    const form = mountForm(options(), page(0));
    await fill(input, "5");
    await form.update(page(1));
    expect((await form.save()).lines[0].sizes[0].count).toBe(5);
  });

  test("no longer blocks once its outer row is removed", async () => {
    const form = mountForm(options(), page(0));
    await fill(input, "0");
    await form.update(page(1));
    await run(() => form.rows("lines").remove(0));
    await form.update(page(0));
    expect(await form.save()).toEqual({ lines: [{ sizes: sizes() }] });
  });
});

describe("an invalid edit in an inner row", () => {
  const pages = (outer, inner) => (
    <Repeat name="lines" size={1} offset={outer} onOffsetChange={() => {}}>
      {() => (
        <Repeat
          name="sizes"
          size={inner === undefined ? undefined : 1}
          offset={inner}
          onOffsetChange={() => {}}
          children={count}
        />
      )}
    </Repeat>
  );

  test("blocks the submit if that row has gone off screen before the outer one", async () => {
    const form = mountForm(options(), pages(0, 0));
    await fill("f:lines:0:sizes:0:count", "0");
    await form.update(pages(0, 1));
    await form.update(pages(1, 1));
    expect([await form.save(), summary()]).toEqual([undefined, ["Too few"]]);
    await form.update(pages(0, 1));
    expect(await form.save()).toBeUndefined();
    await form.update(pages(0, 0));
    expect(messageOf("f:lines:0:sizes:0:count")).toBe("Too few");
  });

  test("no longer blocks once code has removed that row off screen", async () => {
    const form = mountForm(options(), pages(0));
    const inner = form.rows("lines:0:sizes");
    await fill("f:lines:0:sizes:0:count", "0");
    await form.save();
    await form.update(pages(1));
    await run(() => inner.remove(0));
    expect(summary()).toEqual([]);
    expect((await form.save()).lines[0].sizes).toEqual([{ code: "L", count: 1 }]);
  });
});

import { render } from "@testing-library/react";
import {
  AddRow,
  Checkbox,
  Input,
  MoveRow,
  NamingContainer,
  Region,
  RemoveRow,
  Repeat,
  useClientId,
  useRow,
  useViewState,
} from "facetry";
import { createRef } from "react";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { Field, misuse, mountForm } from "../support/form.tsx";
import { byId, fill, focusedId, inputIds, keys, press, run, shown, texts } from "../support/page.ts";

const tag = () => <Field id="tag" name="." required />;
const tags = (...values: unknown[]) => ({ defaultValues: { tags: values } });

describe("a row", () => {
  test("knows its place, outside a form too, and useRow agrees", () => {
    const Place = () => JSON.stringify(useRow().index);
    const flags = (row) => ["first", "last", "even", "odd"].filter((flag) => row[flag]).join("+");
    const { container } = render(
      <Repeat id="r" items={["a", "b", "c"]} rowKey={(item) => item.toUpperCase()}>
        {(row) => (
          <>
            <Place /> {row.key} {row.item} {flags(row)};
          </>
        )}
      </Repeat>,
    );
    expect(container.textContent).toBe("0 A a first+even;1 B b odd;2 C c last+even;");
  });

  test("has a live item, and stops being last when another is appended", async () => {
    const form = mountForm(
      tags("a"),
      <Repeat name="tags">
        {(row) => (
          <p id={`p${row.index}`}>
            <Input id="tag" name="." />
            {row.item} {String(row.last)}
          </p>
        )}
      </Repeat>,
    );
    await fill("f:tags:0:tag", "z");
    expect(byId("p0")).toHaveTextContent("z true");
    await run(() => form.rows("tags").append("b"));
    expect(byId("p0")).toHaveTextContent("z false");
  });

  test("can move and remove itself", async () => {
    mountForm(
      tags("a", "b", "c"),
      <Repeat name="tags">
        {(row) => (
          <>
            {tag()}
            <button type="button" id={`top-${row.item}`} onClick={() => row.moveTo(0)} />
            <button type="button" id={`drop-${row.item}`} onClick={() => row.remove()} />
          </>
        )}
      </Repeat>,
    );
    await press("top-c");
    await press("drop-a");
    expect(texts()).toEqual(["c", "b"]);
  });

  test("asked for outside a repeat is an error", async () => {
    const Lost = () => useRow().index;
    expect(await misuse(<Lost />)).toContain("Repeat");
  });
});

describe("a repeat", () => {
  test.each([[[]], [undefined], [null]])("over %j shows its empty content until a row is added", async (list) => {
    const form = mountForm({ defaultValues: { tags: list } }, <Repeat name="tags" empty="No tags" children={tag} />);
    expect(byId("f")).toHaveTextContent("No tags");
    await run(() => form.rows("tags").append("a"));
    expect(byId("f")).not.toHaveTextContent("No tags");
    expect(await form.save()).toEqual({ tags: ["a"] });
  });

  test("with offset and size numbers its rows by the data, and leaves the others unvalidated", async () => {
    const form = mountForm(tags("", "b", "c", ""), <Repeat name="tags" offset={1} size={2} children={tag} />);
    expect(inputIds()).toEqual(["f:tags:1:tag", "f:tags:2:tag"]);
    expect(await form.save()).toEqual({ tags: ["", "b", "c", ""] });
  });

  test("keeps empty strings, zeros and falses, one row each", async () => {
    const defaultValues = { words: ["", "a", ""], counts: [0, 0], flags: [false, true, false] };
    const schema = z.object({ words: z.array(z.string()), counts: z.array(z.int()), flags: z.array(z.boolean()) });
    const form = mountForm(
      { schema, defaultValues },
      <>
        <Repeat name="words">{() => <Input id="x" name="." />}</Repeat>
        <Repeat name="counts">{() => <Input id="x" name="." />}</Repeat>
        <Repeat name="flags">{() => <Checkbox id="x" name="." />}</Repeat>
      </>,
    );
    expect(inputIds()).toHaveLength(8);
    expect(await form.save()).toEqual(defaultValues);
    await run(() => {
      form.rows("words").remove(1);
      form.rows("counts").append(0);
      form.rows("flags").insert(0, false);
    });
    expect(await form.save()).toEqual({ words: ["", ""], counts: [0, 0, 0], flags: [false, false, true, false] });
  });

  test("tells equal primitives apart", async () => {
    const form = mountForm(tags("a", "a"), <Repeat name="tags" children={tag} />);
    const second = byId("f:tags:1:tag");
    await run(() => form.rows("tags").remove(0));
    expect(byId("f:tags:0:tag")).toBe(second);
  });

  test("nests over lists of lists", async () => {
    const form = mountForm(
      tags(["a"], ["b", "c"]),
      <Repeat name="tags">{() => <Repeat id="inner" children={tag} />}</Repeat>,
    );
    await fill("f:tags:1:inner:1:tag", "z");
    await run(() => form.rows("tags:0:inner").append("y"));
    expect(await form.save()).toEqual(tags(["a", "y"], ["b", "z"]).defaultValues);
  });

  test("applies several edits of one handler in order", async () => {
    const ref = createRef();
    const form = mountForm(tags("a", "b"), <Repeat name="tags" ref={ref} children={tag} />);
    await run(() => {
      const { rows } = ref.current;
      rows.replace(["c", "a", "b"]);
      rows.sort((x, y) => y.localeCompare(x));
      rows.append("d");
      rows.insert(1, "e");
      rows.remove(0);
      rows.swap(0, 3);
      rows.move(1, 2);
      rows.update(0, "f");
    });
    expect(texts()).toEqual(["f", "a", "b", "e"]);
    expect(await form.save()).toEqual({ tags: ["f", "a", "b", "e"] });
  });

  test("sorts by what was just typed", async () => {
    const form = mountForm(tags("a", "b"), <Repeat name="tags" children={tag} />);
    await fill("f:tags:0:tag", "z");
    await run(() => form.rows("tags").sort((x, y) => x.localeCompare(y)));
    expect(texts()).toEqual(["b", "z"]);
  });
});

describe("row commands", () => {
  const list = (value: unknown = "") => (
    <>
      <Repeat name="tags">
        {() => (
          <div>
            {tag()}
            <MoveRow id="up" by={-1} children="Up" />
            <MoveRow id="down" by={1} children="Down" />
            <RemoveRow id="remove" children="Remove" />
          </div>
        )}
      </Repeat>
      <AddRow id="add" for="tags" value={value} children="Add" />
    </>
  );

  test("validate nothing and submit nothing", async () => {
    const form = mountForm(tags("", "b"), list());
    for (const id of ["f:add", "f:tags:0:down", "f:tags:0:remove"]) await press(id);
    expect([texts(), shown()]).toEqual([["", ""], {}]);
    expect(form.onSubmit).not.toHaveBeenCalled();
    expect(form.onInvalid).not.toHaveBeenCalled();
  });

  test("adding calls a function for each new item, and focuses the new row", async () => {
    let count = 0;
    mountForm(
      tags(),
      list(() => `tag ${++count}`),
    );
    await press("f:add");
    await press("f:add");
    expect([texts(), focusedId()]).toEqual([["tag 1", "tag 2"], "f:tags:1:tag"]);
  });

  test("rows added from one object do not share it", async () => {
    const blank = { text: "" };
    const form = mountForm(
      tags(),
      <>
        <Repeat name="tags">{() => <Input name="text" />}</Repeat>
        <AddRow id="add" for="tags" value={blank} children="Add" />
      </>,
    );
    await press("f:add");
    await press("f:add");
    await fill("f:tags:0:text", "a");
    expect(await form.save()).toEqual({ tags: [{ text: "a" }, { text: "" }] });
    expect(blank).toEqual({ text: "" });
  });

  test("removing focuses the next row, else the previous, else the add button", async () => {
    mountForm(tags("a", "b", "c"), list());
    await press("f:tags:1:remove");
    expect([texts(), focusedId()]).toEqual([["a", "c"], expect.stringMatching(/^f:tags:1:/)]);
    await press("f:tags:1:remove");
    expect(focusedId()).toMatch(/^f:tags:0:/);
    await press("f:tags:0:remove");
    expect(focusedId()).toBe("f:add");
  });

  test("moving keeps the focus in the row, and stops at the ends", async () => {
    mountForm(tags("a", "b", "c"), list());
    await press("f:tags:0:down");
    expect([texts(), focusedId()]).toEqual([["b", "a", "c"], "f:tags:1:down"]);
    await keys("{Enter}");
    expect([texts(), focusedId()]).toEqual([["b", "c", "a"], expect.stringMatching(/^f:tags:2:/)]);
    await press("f:tags:2:down");
    await press("f:tags:0:up");
    expect(texts()).toEqual(["b", "c", "a"]);
  });

  test("Enter in a row submits the form and presses none of them", async () => {
    const form = mountForm(tags("a", "b"), list());
    await press("f:tags:1:tag");
    await keys("{Enter}");
    expect(form.onSubmit.mock.calls.map(([values]) => values)).toEqual([{ tags: ["a", "b"] }]);
    expect(texts()).toEqual(["a", "b"]);
  });
});

describe("useViewState", () => {
  function Counter({ name = "count" }) {
    const [count, setCount] = useViewState(name, () => 0);
    return <button type="button" id={useClientId(name)} onClick={() => setCount((n) => n + 1)} children={count} />;
  }
  const counts = () => [...document.querySelectorAll("[id$=count]")].map(({ textContent }) => textContent).join("");

  test("is scoped to its container and key, and outlives unmounting", async () => {
    const view = (rendered: boolean) => (
      <Region rendered={rendered}>
        <NamingContainer id="a">
          <Counter />
          <Counter name="recount" />
        </NamingContainer>
        <NamingContainer id="b" children={<Counter />} />
      </Region>
    );
    const form = mountForm({}, view(true));
    await press("f:a:count");
    await form.update(view(false));
    expect(counts()).toBe("");
    await form.update(view(true));
    expect(counts()).toBe("100");
  });

  test("follows its row, outlives the repeat's unmounting, and dies with its row", async () => {
    const view = <Repeat name="tags">{() => <Counter />}</Repeat>;
    const form = mountForm(tags("a", "b"), view);
    await press("f:tags:0:count");
    await run(() => form.rows("tags").swap(0, 1));
    await form.update(null);
    await form.update(view);
    expect(counts()).toBe("01");
    await run(() => form.rows("tags").remove(1));
    await run(() => form.rows("tags").append("a"));
    expect(counts()).toBe("00");
  });

  test("dies with a keyed row, even if the key comes back", async () => {
    const view = (...items: string[]) => <Repeat id="r" items={items} rowKey={String} children={() => <Counter />} />;
    const form = mountForm({}, view("a", "b"));
    await press("f:r:0:count");
    await press("f:r:1:count");
    await form.update(view("b"));
    await form.update(view("a", "b"));
    expect(counts()).toBe("01");
  });
});

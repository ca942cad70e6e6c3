import { expect, test } from "vitest";
import { toData } from "../../playground/stories/actions.ts";
import { loadStories, searchStories, storyId } from "../../playground/stories/catalog.ts";
import { controlsOf, resolveArgs } from "../../playground/stories/controls.ts";

const file = (module, order = []) => ({ path: "a.stories.tsx", order, sources: [], load: async () => module });

test.each([
  ["Start/IDs you can predict", "Naming", "start-ids-you-can-predict--naming"],
  ["Big lists/Rows", "With1000Rows", "big-lists-rows--with-1000-rows"],
  ["Recipes/URL (query)", "URLParam", "recipes-url-query--url-param"],
])("the story %s, %s has the id %s", (title, name, id) => {
  expect(storyId(title, name)).toBe(id);
});

test("stories follow the course, then the order they were written in", async () => {
  const stories = await loadStories([
    file({ default: { title: "Other/X" }, A: {} }),
    file({ default: { title: "Repeats/X" }, A: {}, B: {} }, ["B", "A"]),
    file({ default: { title: "Start/X" }, A: {} }),
  ]);
  expect(stories.map(({ id }) => id)).toEqual(["start-x--a", "repeats-x--b", "repeats-x--a", "other-x--a"]);
  expect(searchStories(stories, " b REPEATS").map(({ id }) => id)).toEqual(["repeats-x--b"]);
});

test("a file that fails to load becomes a story that shows why", async () => {
  const [good, bad] = await loadStories([file({ A: {} }), file({ default: { title: "Start/X" }, A: {} })]);
  expect([good.id, bad.title]).toEqual(["start-x--a", "Failed to load/a.stories.tsx"]);
  expect(bad.render).toThrow("needs a default export with a title");
});

const story = {
  args: { text: "a", rows: 2, on: true, size: 1, data: { a: 1 }, fixed: "x", onSave() {} },
  argTypes: { rows: { control: { type: "range", max: 9 } }, size: { options: [1, 2] }, fixed: { control: false } },
};

test("an arg's value or type picks its control", () => {
  expect(controlsOf(story).map(({ type }) => type)).toEqual(["text", "range", "boolean", "select", "object"]);
});

test("a link's args are typed by their controls", () => {
  const args = resolveArgs(story, { text: "007", rows: "9", on: "false", size: "2", data: "[]" });
  expect(args).toEqual({ ...story.args, text: "007", rows: 9, on: false, size: 2, data: [] });
});

test("a link's args that no control could produce are ignored", () => {
  const texts = { rows: "10", on: "yes", size: "3", data: "{", fixed: "y", onSave: "1", unknown: "1" };
  expect(resolveArgs(story, texts)).toEqual(story.args);
});

test("the action log can hold any argument", () => {
  const value = {
    big: 1n,
    day: new Date(0),
    tags: new Set(["a"]),
    node: document.body,
    file: new File([], "a.pdf"),
    find() {},
  };
  expect(toData(Object.assign(value, { self: value }))).toEqual({
    big: "1",
    day: "1970-01-01T00:00:00.000Z",
    tags: ["a"],
    node: "[HTMLBodyElement]",
    file: "[File a.pdf]",
    self: "[circular]",
  });
});

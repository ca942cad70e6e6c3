import { render } from "@testing-library/react";
import { beforeEach, expect, test, vi } from "vitest";
import { AnObjectAndAMap } from "../../stories/inputs/3-compound.stories.tsx";
import "../support/form.tsx";
import { byId, fill, press, shown } from "../support/page.ts";

const onSave = vi.fn();

beforeEach(() => {
  onSave.mockClear();
  render(<AnObjectAndAMap.render onSave={onSave} />);
});

test("the user sees text, and the action gets the object and the map", async () => {
  expect(byId("export:size").value).toBe("1920 × 1080");
  await fill("export:size", "640x480");
  await press("export:formats:png");
  await press("export:formats:avif");
  await press("export:save");
  expect(onSave.mock.lastCall[0]).toEqual({
    size: { width: 640, height: 480 },
    formats: { png: false, avif: true },
  });
  expect(byId("export:size").value).toBe("640x480");
});

test.each([
  ["big", "Size must look like 800 × 600"],
  ["640x9000", "The height is 4000 at most"],
  ["", "Size is required"],
])("%j gets its message at the one input", async (text, message) => {
  await fill("export:size", text);
  await press("export:save");
  expect(shown()).toEqual({ "export:size": message });
  expect(onSave).not.toHaveBeenCalled();
});

test("the map's own rule sees all its checkboxes", async () => {
  await press("export:formats:png");
  await press("export:save");
  expect(shown()).toEqual({ "export:formats": "Choose a format" });
});

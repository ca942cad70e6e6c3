import { render, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { testingLibraryScope } from "facetry/testing";
import { afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { testWidgets } from "./widget-conformance.ts";
import { WidgetForm } from "./widget-form.tsx";

// Radix needs these, and jsdom has none of them.
beforeAll(() => {
  Element.prototype.hasPointerCapture = () => false;
  Element.prototype.scrollIntoView = () => {};
  vi.stubGlobal(
    "ResizeObserver",
    class {
      observe() {}
      unobserve() {}
      disconnect() {}
    },
  );
});

// An `act` warning would be logged here.
beforeEach(() => void vi.spyOn(console, "error").mockClear());
afterEach(() => expect(console.error).not.toHaveBeenCalled());

testWidgets((props, options) => {
  render(<WidgetForm {...props} />);
  return testingLibraryScope({ user: userEvent.setup(), waitFor }, options);
});

test("finds a popup in a portal outside its container", async () => {
  const { container } = render(<WidgetForm widget="muiSelect" value="Ash" />);
  const form = testingLibraryScope({ user: userEvent.setup(), waitFor, container }).in("f");
  await form.choose("tree", "Cedar");
  expect(await form.text("tree")).toBe("Cedar");
});

import { waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { testingLibraryScope } from "facetry/testing";
import { expect, test } from "vitest";
import { testScope } from "./conformance.ts";

testScope(
  (markup, options) => {
    document.body.innerHTML = markup;
    return testingLibraryScope({ user: userEvent.setup(), waitFor }, options);
  },
  (script) => new Function(script)(),
);

test("looks only in the container that it was given", async () => {
  document.body.innerHTML = '<p id="outer"></p><div><p id="inner"></p></div>';
  const page = testingLibraryScope({ user: userEvent.setup(), waitFor, container: document.querySelector("div") });
  expect([await page.has("outer"), await page.has("inner")]).toEqual([false, true]);
});

import { processPost } from "facetry/server";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { entity, entityView } from "./support.tsx";

test("a client that posts the name and value of every input in the HTML, disabled or not, saves the page", async () => {
  const page = new DOMParser().parseFromString(renderToString(entityView()), "text/html");
  const fields = [...page.querySelectorAll("input")].map((input) => [input.name, input.getAttribute("value")]);
  expect(fields.filter(([, value]) => value === null)).toEqual([]);
  const result = await processPost(entityView(), new URLSearchParams(fields));
  expect(result).toMatchObject({ status: "valid", values: entity });
});

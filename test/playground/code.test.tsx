import { render, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { Code } from "../../playground/panels/Code.tsx";

test("code keeps its text, and its colours after a type argument", () => {
  const code = 'type A = z.infer<typeof B>;\nconst c = "<img>";';
  expect(render(<Code code={code} />).container.textContent).toBe(code);
  expect(screen.getByText("const").getAttribute("style")).toContain("--sh-keyword");
});

// @vitest-environment node
import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";

/** What an expression gives in a process under the `react-server` condition. */
async function evaluate(expression, env = {}) {
  const script = `
    import { register } from "node:module";
    import { z } from "zod";
    register("./without-react.js", import.meta.url);
    const { processPost, validateValues } = await import("../../src/server/index.ts");
    console.log(JSON.stringify(await ${expression}));`;
  const args = ["--conditions=react-server", "--input-type=module", "--eval", script];
  const options = { cwd: fileURLToPath(new URL(".", import.meta.url)), env: { ...process.env, ...env } };
  return JSON.parse((await promisify(execFile)(process.execPath, args, options)).stdout);
}

test("validateValues works under the react-server condition, and loads no React", async () => {
  const schema = `z.object({ tags: z.array(z.string().min(2, "Too short")).refine((all) => all.length > 1, "Too few") })`;
  const results = await evaluate(
    `Promise.all([
      ...[["a"], ["ab"], ["ab", "cd"]].map((tags) => validateValues(${schema}, { tags })),
      import("react").then(() => "React can be loaded", () => "React is barred"),
    ])`,
    { NO_REACT: "1" },
  );
  expect(results).toEqual([
    { errors: { "tags.0": "Too short" } },
    { errors: { tags: "Too few" } },
    { values: { tags: ["ab", "cd"] } },
    "React is barred",
  ]);
});

test("processPost says what to use there instead", async () => {
  const message = await evaluate("processPost(null, new FormData()).catch((error) => error.message)");
  expect(message).toMatch(/react-server condition, use validateValues/);
});

test("processPost says how to call it in Next.js", async () => {
  const message = await evaluate("processPost(null, new FormData()).catch((error) => error.message)");
  expect(message).toContain('with { turbopackLoader: "facetry/next" }');
});

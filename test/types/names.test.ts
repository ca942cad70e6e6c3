// @vitest-environment node
// What the compiler and an editor say of a name, which `@ts-expect-error` cannot check.
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const file = join(import.meta.dirname, "in-editor.tsx");
const header = `
  import { fieldsOf, Select } from "facetry";
  import { z } from "zod";
  const wide = z.object({ ${Array.from({ length: 200 }, (_, index) => `field${index}: z.string()`).join(", ")} });
  const schema = z.object({ customer: z.object({ name: z.string(), age: z.number() }), size: z.enum(["S"]), wide });
  const f = fieldsOf(schema, { Own: (props: { name: string }) => props.name });
  export const view = () => `;

const config = ts.getParsedCommandLineOfConfigFile(join(import.meta.dirname, "tsconfig.json"), {}, ts.sys);
let text = "";
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? text : ""),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : ts.sys.readFile(name)),
  getCompilationSettings: () => config.options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

test.each([
  ['<f.Input name="wide.feild7" validate={(value) => value.trim()} />', "wide.feild7"],
  ['<f.Select name="szie" options={["S"]} />', "szie"],
  ['<f.Field name="customer.nmae" as={Select} options={["S"]} />', "customer.nmae"],
  ['<f.Repeat name="lnes">{(row) => row.item.sku}</f.Repeat>', "lnes"],
  ['<f.Checkbox name="size" />', "size"],
  ['<f.Own name="wide.feild7" />', "wide.feild7"],
  ['f.useValue("wide.feild7")', "wide.feild7"],
])("%s gives one short error that shows the name", { timeout: 120_000 }, (code, name) => {
  text = header + code;
  const errors = service
    .getSemanticDiagnostics(file)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  expect(errors).toEqual([expect.stringContaining(`"${name}"`)]);
  expect(errors[0].length).toBeLessThan(120);
});

test.each([
  ['<f.Input name="|" />', ["customer", "size", "wide"]],
  ['<f.Field name="cu|" />', ["customer"]],
  ['<f.Input name="customer.|" />', ["customer.age", "customer.name"]],
  ['f.useValue("customer.n|")', ["customer.name"]],
])("an editor completes %s", { timeout: 120_000 }, (code, names) => {
  text = header + code.replace("|", "");
  const { entries } = service.getCompletionsAtPosition(file, header.length + code.indexOf("|"), {});
  expect(entries.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
});

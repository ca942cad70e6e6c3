import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { examplesIn, programWith, readTsConfig, root } from "./support/project.ts";

const pages = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
const examples = ["README.md", ...pages.map((name) => `docs/${name}`)]
  .flatMap(examplesIn)
  .map((example) => ({ ...example, file: join(root, `${example.page}.${example.line}.${example.language}`) }));

let program: ts.Program;
beforeAll(() => {
  program = programWith(new Map(examples.map(({ file, code }) => [file, code])), {
    ...readTsConfig("tsconfig.json").options,
    // So that no example sees what another declares.
    moduleDetection: ts.ModuleDetectionKind.Force,
  });
});

test.for(examples)("the example in $page at line $line compiles alone", ({ file, page, line }) => {
  const source = program.getSourceFile(file);
  const faults = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ start, messageText }) =>
      `${page}:${line + 1 + source.getLineAndCharacterOfPosition(start).line}: ` +
      ts.flattenDiagnosticMessageText(messageText, "\n"),
  );
  expect(faults).toEqual([]);
});

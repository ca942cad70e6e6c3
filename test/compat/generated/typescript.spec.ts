import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { root } from "./support/process.ts";
import { createWorkspace, expectEveryAwkwardId, expectKeysAsInTheKit } from "./support/workspace.ts";

describe("TypeScript, on selenium-webdriver", () => {
  let report: string;
  beforeAll(async () => {
    const { folder, run, generateAll, awkwardUrl } = createWorkspace("suite.ts");
    await generateAll("ts", (name) => `${name}.ts`);
    symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
    const checks = `--strict --noUnusedLocals --noImplicitOverride --noUncheckedIndexedAccess --erasableSyntaxOnly
      --verbatimModuleSyntax --declaration --skipLibCheck --module nodenext --target es2022 --types node`.split(/\s+/);
    await run(process.execPath, ["node_modules/typescript/bin/tsc", ...checks, "suite.ts"]);
    report = (await run(process.execPath, ["suite.js", awkwardUrl])).stdout;
  });

  test("passes tsc --strict, and drives the stories", () => expect(report).toContain("stories passed"));

  test("finds exactly the IDs of the manifest, whatever they hold", () => expectEveryAwkwardId(report));

  test("encodes keys as the kit does", () => expectKeysAsInTheKit(report));
});

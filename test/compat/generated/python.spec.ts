import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { root } from "./support/process.ts";
import { createWorkspace, env, expectEveryAwkwardId, expectKeysAsInTheKit, storyUrl } from "./support/workspace.ts";

const python = inject("python");
const version = execFileSync(python, ["-c", "import selenium; print(selenium.__version__, end='')"]);

describe(`Python, on Selenium ${version}`, () => {
  const workspace = createWorkspace("browser.py", "test_stories.py", "contract.html", "report.py");
  let report: string;
  beforeAll(async () => {
    await workspace.generateAll("python", (name) => `${name}.py`);
    // A warning, as for an unknown escape in a literal, is an error in a later Python.
    await workspace.run(python, ["-W", "error", "-m", "compileall", "-q", "."]);
    report = (await workspace.run(python, ["report.py", workspace.awkwardUrl])).stdout;
  });

  test("drives the stories", async () => {
    const { stderr } = await workspace.run(python, ["-m", "unittest", "test_stories"]);
    expect(stderr).toMatch(/^Ran 13 tests .*\s+OK$/m);
  });

  test("finds exactly the IDs of the manifest, whatever they hold", () => expectEveryAwkwardId(report));

  test("encodes keys as the kit does", () => expectKeysAsInTheKit(report));

  test("passes the manual's test after the manual's commands, and runs its probe", async () => {
    const manual = readFileSync(join(root, "docs/selenium.md"), "utf8");
    const page = manual.replaceAll("http://localhost:5173/story.html#/", storyUrl);
    const blocks = (language: string) =>
      Array.from(page.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm")), (match) => match[1]);
    const argumentsOf = (line: string) => line.replaceAll('"', "").trim().split(" ").slice(1);
    // test/package/tarball.test.ts runs the first block, which installs the command.
    const [, commands, runTest] = blocks("sh");
    const [example, probeExample] = blocks("python");
    const { run, facetry, write, folder } = createWorkspace();
    const path = { PATH: dirname(env.CHROMEDRIVER_BIN) + delimiter + process.env.PATH };

    for (const line of commands.trim().split("\n")) await facetry(...argumentsOf(line));
    // The tests' Chrome need not be where its driver looks.
    const located = `$&; options.binary_location = ${JSON.stringify(env.CHROME_BIN)}`;
    write("test_trip.py", example.replace("webdriver.ChromeOptions()", located));
    expect((await run(python, argumentsOf(runTest), path)).stderr).toMatch(/^Ran 1 test .*\s+OK$/m);

    const readManifest = () => JSON.parse(readFileSync(join(folder, "ids.json"), "utf8"));
    const fromCommand = readManifest();
    write("ids.json", "[]");
    await facetry("probe", "--out", "probe.cjs");
    write(
      "use_probe.py",
      `${probeExample}
from test_trip import TripPage, TripTest
case = TripTest()
case.setUp()
try:
    case.driver.get("${storyUrl}start-rows-that-keep-their-state--rows")
    TripPage(case.driver, timeout=60).trip.element()
    write_manifest(case.driver)
finally:
    case.doCleanups()`,
    );
    await run(python, ["use_probe.py"], path);
    expect(readManifest()).toEqual(fromCommand);
  });
});

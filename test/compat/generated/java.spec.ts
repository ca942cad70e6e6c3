import { readdirSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { withDriver } from "../../../src/cli/ids/driver.ts";
import { createWorkspace, env, expectEveryAwkwardId, expectKeysAsInTheKit } from "./support/workspace.ts";

const javaFilesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".java"))
    .map((file) => join(folder, file));

/** Compiles the generated classes and the suite, runs that, and gives its report. */
async function runSuite({ classPath = [], sources = [] }: { classPath?: string[]; sources?: string[] }) {
  const { folder, run, generateAll, awkwardUrl } = createWorkspace("Suite.java");
  await generateAll("java", (name) => `${name}.java`, "--package", "pages");
  const path = ["-cp", ["classes", ...classPath].join(delimiter)];
  // With ASCII as the encoding, any other character in a source file is an error.
  const checks = ["--release", "11", "-encoding", "US-ASCII", "-Xlint:all,-serial,-path,-classfile", "-Werror"];
  await run("javac", [...path, ...checks, "-d", "classes", ...javaFilesIn(folder), ...sources]);
  return withDriver(env.CHROMEDRIVER_BIN, new AbortController().signal, async ({ origin }) => {
    return (await run("java", [...path, "Suite", origin, awkwardUrl])).stdout;
  });
}

describe("Java, on stand-ins for Selenium (see java-stand-ins/README.md)", () => {
  let report: string;
  beforeAll(async () => {
    report = await runSuite({ sources: javaFilesIn(join(import.meta.dirname, "java-stand-ins")) });
  });

  test("compiles as ASCII for Java 11, and drives the stories", () => expect(report).toContain("stories passed"));

  test("finds exactly the IDs of the manifest, whatever they hold", () => expectEveryAwkwardId(report));

  test("encodes keys as the kit does", () => expectKeysAsInTheKit(report));
});

test("Java, on the Selenium in SELENIUM_JAR, passes the same suite", async ({ skip }) => {
  if (!process.env.SELENIUM_JAR) {
    console.warn(
      "NOT RUN: the Java suite on Selenium itself. It ran only on stand-ins. Neither Debian nor conda-forge has a " +
        "Selenium jar: set SELENIUM_JAR to the class path of one.",
    );
    skip("SELENIUM_JAR is not set");
  }
  const report = await runSuite({ classPath: process.env.SELENIUM_JAR.split(delimiter).map((path) => resolve(path)) });
  expect(report).toContain("stories passed");
  expectEveryAwkwardId(report);
  expectKeysAsInTheKit(report);
});

// Vitest's runner, with the table in skips.ts applied. Tests are skipped as they are collected, so the hooks of a
// skipped file or describe block never run.
import { basename } from "node:path";
import { inject, type RunnerTestFile, type TestContext, TestRunner } from "vitest";
import { browserTitles } from "./names.ts";
import { type Skip, skips } from "./skips.ts";

const skipsOf = ({ filepath }: RunnerTestFile): Skip[] => skips.filter(({ file }) => file === basename(filepath));

export default class SkipRunner extends TestRunner {
  private matched = new Set<Skip>();

  override extendTaskContext(context: TestContext): TestContext {
    const { task } = context;
    const browser = inject("browserName") ?? "chrome";
    const matches = skipsOf(task.file).filter(({ name = "" }) => task.fullTestName.includes(name));
    for (const match of matches) this.matched.add(match);
    const skip = matches.find(({ browsers }) => browsers.includes(browser));
    if (skip) {
      Object.assign(task, { mode: "skip" });
      // Vitest's reporters show no reason for a test that is skipped this early, and some hide `console.log`.
      process.stdout.write(`Skipped in ${browserTitles[browser]}: ${task.fullName}\n  ${skip.reason}\n`);
    }
    return super.extendTaskContext(context);
  }

  /** Fails in every browser on a row that matches no test, which would be a wrong line in the manual. */
  onCollected(files: RunnerTestFile[]): void {
    const loaded = files.filter(({ result }) => result?.state !== "fail");
    const unused = loaded.flatMap(skipsOf).find((skip) => !this.matched.has(skip));
    if (unused) throw new Error(`skips.ts names "${unused.name}", but ${unused.file} has no such test.`);
  }
}

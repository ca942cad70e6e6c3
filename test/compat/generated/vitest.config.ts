// The tests of the `facetry` command in a browser, and of the code that it generates. They are named *.spec.ts, so that
// `npm test` leaves them to `npm run test:compat`.
import { defineConfig } from "vitest/config";
import project from "../../../vite.config.ts";

export default defineConfig({
  resolve: project.resolve,
  test: {
    include: ["test/compat/generated/*.spec.ts"],
    globalSetup: ["test/compat/generated/support/global-setup.ts"],
    fileParallelism: false,
    // Names each test, so that the output says which languages were run, and on what.
    reporters: ["verbose"],
    expect: { poll: { timeout: 60_000 } },
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});

// The tests of the example apps. They are named *.spec.ts, so that `npm test` leaves them to `npm run test:compat`.
import { defineConfig } from "vitest/config";
import project from "../../../vite.config.ts";

export default defineConfig({
  resolve: project.resolve,
  test: {
    include: ["test/compat/examples/*.spec.ts"],
    globalSetup: ["test/compat/examples/support/global-setup.ts"],
    fileParallelism: false,
    expect: { poll: { timeout: 60_000 } },
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
});

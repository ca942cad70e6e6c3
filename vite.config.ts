import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";
import { storyFiles } from "./playground/plugin.ts";

const root = fileURLToPath(new URL(".", import.meta.url));

export default defineConfig({
  root: process.env.VITEST ? root : `${root}playground`,
  base: "./",
  appType: "mpa",
  // STORIES narrows the playground to some folders or files, separated by commas.
  plugins: [react(), storyFiles(root, (process.env.STORIES || "stories").split(","))],
  resolve: {
    // Stories and tests import the kit by its public names, as users do.
    alias: [
      { find: /^facetry$/, replacement: `${root}src/index.ts` },
      { find: /^facetry\/styles\.css/, replacement: `${root}src/styles.css` },
      { find: /^facetry\/locales\/(\w+)$/, replacement: `${root}src/locales/$1.ts` },
      { find: /^facetry\/(\w+)$/, replacement: `${root}src/$1/index.ts` },
    ],
  },
  // The scan cannot follow the virtual list of stories, and a dependency found late reloads the page.
  optimizeDeps: process.env.VITEST ? {} : { entries: ["*.html", "../stories/**/*.stories.tsx"] },
  build: {
    rolldownOptions: { input: [`${root}playground/index.html`, `${root}playground/story.html`] },
  },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          environment: "jsdom",
          include: ["test/**/*.test.{ts,tsx}"],
          exclude: ["test/browser/**", "test/package/**"],
          setupFiles: ["test/support/setup.ts"],
          testTimeout: 60_000,
          // Vitest leaves one core free, which on a machine with two doubles the time.
          maxWorkers: Math.max(2, availableParallelism() - 1),
        },
      },
      {
        extends: true,
        test: {
          name: "browser",
          include: ["test/browser/*.test.ts"],
          globalSetup: ["test/browser/support/global-setup.ts"],
          runner: "test/browser/support/skip-runner.ts",
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          expect: { poll: { timeout: 10_000 } },
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      {
        extends: true,
        test: {
          name: "package",
          include: ["test/package/*.test.ts"],
          globalSetup: ["test/package/support/global-setup.ts"],
          fileParallelism: false,
          sequence: { groupOrder: 2 },
          expect: { poll: { timeout: 10_000 } },
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});

import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));

export default defineConfig({
  plugins: [react()],
  resolve: {
    // Stories and tests import the kit by its public names, as users do.
    alias: [
      { find: /^facetry$/, replacement: `${root}src/index.ts` },
      { find: /^facetry\/styles\.css/, replacement: `${root}src/styles.css` },
      { find: /^facetry\/locales\/(\w+)$/, replacement: `${root}src/locales/$1.ts` },
      { find: /^facetry\/(\w+)$/, replacement: `${root}src/$1/index.ts` },
    ],
  },
  test: {
    root,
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
        },
      },
    ],
  },
});

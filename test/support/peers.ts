// What the installed peers can do. `npm run test:compat` runs on their lowest versions, where the tests that need more
// are reported as skipped.
import { version } from "react";
import { createFormControl } from "react-hook-form";

/** React 18 has no `Activity`, no `use` and no form actions. */
export const isReact18 = version.startsWith("18.");

/** React-hook-form before 7.86, which src/model/older-versions.ts adapts. */
export const isOlderHookForm = !("getErrors" in createFormControl());

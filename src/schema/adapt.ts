import type { Rule } from "../core/base/rule.ts";
import { isZod, ruleOf } from "./rule.ts";

/** The rule for a zod schema. Going through zod's Standard Schema interface would call an async refinement twice. */
export function adapt(candidate: unknown): Rule | undefined {
  return isZod(candidate) ? ruleOf(candidate) : undefined;
}

import { config, util, type $ZodRawIssue } from "zod/v4/core";
import type { Issue, Key, Outcome } from "../core/rule.ts";
import type { Fault } from "../core/texts.ts";
import type { Result } from "./part.ts";
import type { Schema } from "./types.ts";

const UUID = "123e4567-e89b-42d3-a456-426614174000";

const EXAMPLES: Partial<Record<string, string>> = {
  email: "name@example.com",
  url: "https://example.com",
  uuid: UUID,
  guid: UUID,
  date: "2030-12-31",
  time: "14:30",
  datetime: "2030-12-31T14:30:00Z",
  e164: "+12025550123",
  ipv4: "192.0.2.1",
  ipv6: "2001:db8::1",
};

function boundFault(origin: string, limit: number | bigint, low: boolean, inclusive?: boolean): Fault {
  if (origin === "file") return { code: "invalid" };
  if (origin === "string") return { code: low ? "minLength" : "maxLength", limit };
  if (/array|set|map/.test(origin)) return { code: low ? "minItems" : "maxItems", limit };
  return {
    code: inclusive === false ? (low ? "above" : "below") : low ? "min" : "max",
    limit: origin === "date" ? new Date(Number(limit)) : limit,
  };
}

function faultOf(issue: $ZodRawIssue): Fault {
  // With zod's own wording silenced, any message that is left is the author's.
  const text = util.finalizeIssue(issue, undefined, { ...config(), localeError: () => "" }).message;
  if (text) return { text };

  const { input } = issue;
  if ((input ?? "") === "") return { code: "required" };
  switch (issue.code) {
    case "too_small":
      return boundFault(issue.origin, issue.minimum, true, issue.inclusive);
    case "too_big":
      return boundFault(issue.origin, issue.maximum, false, issue.inclusive);
    case "not_multiple_of":
      return { code: "multipleOf", limit: issue.divisor };
    case "invalid_value":
      return { code: input === false && issue.values.length === 1 && issue.values[0] === true ? "required" : "choice" };
    case "invalid_union":
      if ((issue.inst as Schema | undefined)?._zod.values) return { code: "choice" };
      break;
    case "invalid_type":
      if (/int$|number/.test(issue.expected)) {
        return { code: issue.expected === "number" ? "number" : "integer", example: "42" };
      }
      break;
    case "invalid_format":
      if (EXAMPLES[issue.format]) return { code: "format", example: EXAMPLES[issue.format] };
  }
  return { code: "invalid" };
}

const NO_ISSUES: readonly Issue[] = [];

/** Puts zod's result into the kit's terms. A value that failed stands in for its own output. */
export function outcomeOf(result: Result, input: unknown): Outcome {
  if (!result.issues.length) return { value: result.value, issues: NO_ISSUES };
  const issues = result.issues
    .map((issue): Issue => ({ ...faultOf(issue), path: (issue.path ?? []) as Key[] }))
    // A blank can fail several checks, and is required only once.
    .filter((issue, index, list) => {
      const previous = list[index - 1];
      return issue.code !== "required" || previous?.code !== "required" || `${previous.path}` !== `${issue.path}`;
    });
  return { value: input, issues };
}

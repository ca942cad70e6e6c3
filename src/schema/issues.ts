// Turns zod's issues into the kit's errors, whose default messages come from the view's locale.
import type { Issue, Origin, Outcome } from "../core/base/rule.ts";
import type { ErrorInfo } from "../core/base/texts.ts";
import {
  $ZodLiteral,
  checkNameOf,
  config,
  internalsOf,
  pathOf,
  util,
  type RawIssue,
  type Result,
} from "./zod-internals.ts";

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

function boundError(issue: RawIssue & { origin: string }, limit: number | bigint, low: boolean): ErrorInfo {
  const { origin, inclusive } = issue;
  const isExact = checkNameOf(issue).endsWith("_equals");
  if (origin === "file") return { code: low ? "minFileSize" : "maxFileSize", limit };
  if (origin === "string") return { code: isExact ? "exactLength" : low ? "minLength" : "maxLength", limit };
  if (/array|set|map/.test(origin)) return { code: isExact ? "exactItems" : low ? "minItems" : "maxItems", limit };
  return {
    code: inclusive === false ? (low ? "above" : "below") : low ? "min" : "max",
    limit: origin === "date" ? new Date(Number(limit)) : limit,
  };
}

/** The author's message for an issue, else "". With zod's locale silenced, any message that is left is the author's. */
export function authorsTextOf(issue: RawIssue, origin: Origin | undefined): string {
  const path = [...(origin?.path?.() ?? []), ...pathOf(issue)];
  return util.finalizeIssue({ ...issue, path }, undefined, { ...config(), localeError: () => "" }).message;
}

function errorOf(issue: RawIssue, origin: Origin | undefined): ErrorInfo {
  const text = authorsTextOf(issue, origin);
  if (text) return { text };

  // The input of this issue is the file's type, which is "" if the browser does not know it.
  if (issue.code === "invalid_value" && checkNameOf(issue) === "mime_type") {
    return { code: "fileType", example: issue.values.join(", ") };
  }
  const { input } = issue;
  if ((input ?? "") === "") return { code: "required" };
  switch (issue.code) {
    case "too_small":
      return boundError(issue, issue.minimum, true);
    case "too_big":
      return boundError(issue, issue.maximum, false);
    case "not_multiple_of":
      return { code: "multipleOf", limit: issue.divisor };
    case "invalid_value":
      if (issue.values.length > 1 || !(issue.inst instanceof $ZodLiteral)) return { code: "choice" };
      // A single literal leaves nothing to choose from.
      return { code: input === false && issue.values[0] === true ? "required" : "invalid" };
    case "invalid_union":
      if (internalsOf(issue.inst ?? {})?.values) return { code: "choice" };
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

/** Turns zod's result into the core's `Outcome`. A failed value has no output, so its input is used instead. */
export function outcomeOf(result: Result, input: unknown, origin?: Origin): Outcome {
  if (!result.issues.length) return { value: result.value, issues: NO_ISSUES };
  const issues = result.issues
    .map((issue): Issue => ({ ...errorOf(issue, origin), path: pathOf(issue) }))
    // A blank value can fail several checks, but should say "required" only once.
    .filter((issue, index, list) => {
      const previous = list[index - 1];
      return issue.code !== "required" || previous?.code !== "required" || `${previous.path}` !== `${issue.path}`;
    });
  return { value: input, issues };
}

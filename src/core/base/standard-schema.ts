// Calling a schema through the Standard Schema interface, which zod 3, Valibot, ArkType, Yup and others have.
import { after, type Maybe } from "./maybe.ts";
import { NONE } from "./plain-data.ts";
import type { StandardSchema } from "./public.ts";
import type { Issue, Key, Outcome } from "./rule.ts";
import type { ErrorInfo } from "./texts.ts";

/** An issue from one of the kit's own rules also has a `fault`, whose code is worded in the view's language. */
interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
  readonly fault?: ErrorInfo;
}

function toIssue({ message, path = NONE, fault }: StandardIssue): Issue {
  const keys: Key[] = [];
  for (const step of path) {
    const key: unknown = typeof step === "object" ? step?.key : step;
    // No name leads to a symbol or into a set, so the issue belongs to the value around it.
    if (typeof key !== "string" && typeof key !== "number") break;
    keys.push(key);
  }
  return { ...(fault ?? { text: message || undefined }), path: keys };
}

/** An ArkType schema is a function too, so ask this before treating something as a function. */
export function isStandardSchema(candidate: unknown): candidate is StandardSchema {
  return "~standard" in Object(candidate);
}

export function runStandardSchema(schema: StandardSchema, value: unknown): Maybe<Outcome> {
  return after(schema["~standard"].validate(value), (result) => {
    if (!result.issues) return { value: "value" in result ? result.value : value, issues: NONE };
    return { value, issues: Array.from(result.issues, toIssue) };
  });
}

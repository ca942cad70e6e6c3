// The schemas that the kit cannot take apart: Standard Schemas of other libraries, and react-hook-form's resolvers.
// Both get a copy of the values, since a coercion or a resolver may write into what it is given.
import type { FieldValues, Resolver, ResolverOptions } from "react-hook-form";
import { after } from "../core/base/maybe.ts";
import { share } from "../core/base/plain-data.ts";
import type { StandardSchema } from "../core/base/public.ts";
import type { Issue } from "../core/base/rule.ts";
import { runStandardSchema } from "../core/base/standard-schema.ts";
import type { WholeSchema } from "../core/types.ts";
import { errorInfoOf, flattenErrors, splitErrorName } from "./field-errors.ts";

export function wholeSchemaOf(schema: StandardSchema): WholeSchema {
  return (values) => runStandardSchema(schema, share(undefined, values));
}

/** To react-hook-form any key in `errors` is a failure, even if it holds only a text or nothing at all. */
function issuesOf(errors: object, values: unknown): Issue[] {
  const byName = flattenErrors(errors);
  const explained = new Set([...byName.keys()].map((name) => name.split(".")[0]));
  for (const [key, entry] of Object.entries(errors)) {
    const isUnexplained = typeof entry === "string" ? !explained.has(key) : !byName.size;
    if (isUnexplained) byName.set(key, { type: "validate", ...(typeof entry === "string" && { message: entry }) });
  }
  return [...byName].map(([name, error]) => ({ ...errorInfoOf(error), ...splitErrorName(name, values) }));
}

/** `optionsOf` gives the resolver's third argument, which says what is rendered at that moment. */
export function resolverAsSchema(
  resolver: Resolver<FieldValues, unknown, unknown>,
  context: unknown,
  optionsOf: () => ResolverOptions<FieldValues>,
): WholeSchema {
  return (values) =>
    after(Promise.resolve(resolver(share(undefined, values) as FieldValues, context, optionsOf())), (result) => ({
      value: result.values,
      issues: issuesOf(result.errors, values),
    }));
}

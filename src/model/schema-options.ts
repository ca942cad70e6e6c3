// The options that say how a form's values are validated: `schema`, or `resolver` with its `context`.
import { set, type FieldValues, type Resolver } from "react-hook-form";
import { misuseError } from "../core/base/misuse.ts";
import { isStandardSchema } from "../core/base/standard-schema.ts";
import { membersOf } from "../core/lifecycle/members.ts";
import { followSchema } from "../core/lifecycle/rule-changes.ts";
import { isActiveInput } from "../core/tree/node.ts";
import type { StoreOptions } from "../core/types.ts";
import { boundPathOf } from "../core/values/cell.ts";
import { adapt } from "../schema/adapt.ts";
import { areAlikeSchemas } from "../schema/alike.ts";
import type { FormSchema } from "../schema/types.ts";
import { resolverAsSchema, wholeSchemaOf } from "../schema/whole.ts";
import type { ResolverCall } from "./rhf-assumptions.ts";
import type { Bridge } from "./types.ts";

export interface SchemaOptions {
  schema?: FormSchema | undefined;
  resolver?: Resolver<FieldValues, unknown, unknown> | undefined;
  context?: unknown;
}

/** Throws for options that the types forbid, but that JavaScript can still pass. Ignoring one would skip its checks. */
export function checkOptions(options: SchemaOptions & { shouldUnregister?: unknown; validate?: unknown }): void {
  const { schema, resolver } = options;
  if (options.shouldUnregister) throw misuseError("shouldUnregister");
  if (options.validate) throw misuseError("validateOption");
  if (schema != null && !isStandardSchema(schema)) throw misuseError("unknownSchema");
  if (resolver && (typeof resolver !== "function" || isStandardSchema(resolver))) throw misuseError("unknownResolver");
  if (resolver && schema) throw misuseError("schemaAndResolver");
}

/** What react-hook-form would tell a resolver, with the kit's inputs among the fields. */
function resolverOptionsOf({ store, registered, registrations }: Bridge): ResolverCall {
  const fields = {};
  // The names of removed rows stay, as they do there. Resolvers go by them to put an empty list's error under `root`.
  const names = new Set(registrations.keys());
  for (const node of store.form ? membersOf(store, [store.form]) : []) {
    const name = isActiveInput(node) && boundPathOf(node);
    if (!name) continue;
    names.add(name);
    set(fields, name, { ...(registered.fields.get(node.cell) ?? { ref: node.element }), name });
  }
  return { fields, names: [...names], criteriaMode: store.options.criteriaMode, shouldUseNativeValidation: false };
}

/** A zod 4 schema is taken apart. Any other, and a resolver, runs as a whole. */
export function schemaFor(bridge: Bridge, options: SchemaOptions): Pick<StoreOptions, "rule" | "wholeSchema"> {
  const { schema, resolver, context } = options;
  if (resolver) return { wholeSchema: resolverAsSchema(resolver, context, () => resolverOptionsOf(bridge)) };
  const rule = adapt(schema);
  return schema && !rule ? { wholeSchema: wholeSchemaOf(schema) } : { rule };
}

/** Whether the inputs of a form can go by the same converters and options as before. Only zod 4 gives those. */
export function areRulesAlike(before: SchemaOptions, options: SchemaOptions): boolean {
  const [one, other] = [before, options].map(({ schema }) => (adapt(schema) ? schema : undefined));
  return areAlikeSchemas(one, other);
}

/**
 * Has messages and `isValid` follow the options that React has just committed. The kit cannot compare two whole schemas.
 * It takes one that is new in each commit for an inline copy of the last, and so too every resolver, since
 * `resolver: yupResolver(schema)` is how those are written.
 */
export function followSchemaOptions(bridge: Bridge, before: SchemaOptions, options: SchemaOptions): void {
  const { store, hadNewSchema } = bridge;
  const { schema, resolver, context } = options;
  bridge.hadNewSchema = before.schema !== schema;
  if (!bridge.hadNewSchema && before.resolver === resolver && (!resolver || before.context === context)) return;
  const isSameKind = !before.schema === !schema && !before.resolver === !resolver && areRulesAlike(before, options);
  const isWholeAlike = resolver ? areAlikeSchemas(before.context, context) : !!hadNewSchema;
  followSchema(store, isSameKind && (!store.options.wholeSchema || isWholeAlike));
}

import type { FieldValues, Resolver } from "react-hook-form";
import type { Counts, Key, Outcome, Rule } from "../core/base/rule.ts";
import { isStandardSchema } from "../core/base/standard-schema.ts";
import { english, formatText, type Texts } from "../core/base/texts.ts";
import type { WholeSchema } from "../core/types.ts";
import { checkUntrusted, isZod, ruleOf } from "../schema/rule.ts";
import type { FormSchema, OutputOf } from "../schema/types.ts";
import { resolverAsSchema, wholeSchemaOf } from "../schema/whole.ts";
import { limitsOf, type Limits } from "./limits.ts";

/** The options of `validateValues`. */
export interface ValidateValuesOptions {
  /**
   * Dotted paths that are not validated, with `*` for any row: `"details.*.note"`. Never take them from the request.
   * With zod 4, a skipped value is kept, unchecked, if it has its schema's type, and is `undefined` if not. Any other
   * schema has no output if a skipped value fails, so the values are then returned as they came.
   *
   * A function chooses the paths by the values, as the condition of a facet does. It gets them unchecked, so they may
   * have any shape, and their sender decides what it sees. If it throws or returns no list, `validateValues` rejects.
   */
  skip?: readonly string[] | ((values: unknown) => readonly string[]) | undefined;
  /** A resolver's second argument. */
  context?: unknown;
  /** A BCP 47 tag, for the numbers and dates in messages. Default: `"en"`. */
  locale?: string | undefined;
  /** Replaces default messages: a language from `facetry/locales/*`, or a few texts of your own. */
  messages?: Partial<Texts> | undefined;
  /** Larger values are refused, with an error at `""`, before the schema sees them. */
  limits?: Partial<Omit<Limits, "bytes">> | undefined;
}

/** The schema's output, or the first message for each dotted path, with `""` for the values as a whole. */
export type ValidateValuesResult<T> =
  { values: T; errors?: undefined } | { errors: Record<string, string>; values?: undefined };

/** `T`, of which any part may have been skipped. */
type Unchecked<T> = T extends Date | Blob | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
  ? T
  : T extends object
    ? { [K in keyof T]?: Unchecked<T[K]> }
    : T;

/**
 * Validates JSON as a form would: a list's or object's own checks run only once its children have passed.
 * An action may return the `{ errors }` as they are. It rejects if a refinement or transform throws.
 */
export function validateValues<S extends FormSchema>(
  schema: S,
  values: unknown,
  options?: ValidateValuesOptions & { skip?: undefined },
): Promise<ValidateValuesResult<OutputOf<S>>>;
/** Validates JSON as a form would, except for the paths in `skip`. The values are therefore a deep partial. */
export function validateValues<S extends FormSchema>(
  schema: S,
  values: unknown,
  options?: ValidateValuesOptions,
): Promise<ValidateValuesResult<Unchecked<OutputOf<S>>>>;
/** Validates JSON with a resolver of react-hook-form, as a form would. */
export function validateValues<Values extends FieldValues, Context, Output>(
  resolver: Resolver<Values, Context, Output>,
  values: unknown,
  options?: ValidateValuesOptions & { skip?: undefined; context?: Context },
): Promise<ValidateValuesResult<Output>>;
/** Validates JSON with a resolver, except for the paths in `skip`. The values are therefore a deep partial. */
export function validateValues<Values extends FieldValues, Context, Output>(
  resolver: Resolver<Values, Context, Output>,
  values: unknown,
  options?: ValidateValuesOptions & { context?: Context },
): Promise<ValidateValuesResult<Unchecked<Output>>>;
export async function validateValues(
  schema: FormSchema | Resolver<FieldValues, unknown, unknown>,
  values: unknown,
  { skip, context, locale = "en", messages, limits }: ValidateValuesOptions = {},
): Promise<ValidateValuesResult<unknown>> {
  if (!isStandardSchema(schema) && typeof schema !== "function") {
    throw new Error(
      "Facetry: validateValues takes the schema first, then the values. A schema is a Standard Schema or a resolver.",
    );
  }
  // A wrong list is an error whatever the values are, but a function must not see values that are over a limit.
  const listed = typeof skip === "function" ? undefined : skip && countsWithout(skip, schema);
  const excess = excessOf(values, limitsOf(limits));
  if (excess) return { errors: { "": excess } };
  const counts = typeof skip === "function" ? countsWithout(skip(values), schema) : listed;

  const { value, issues } = await (isZod(schema)
    ? checkUntrusted(schema, values, counts)
    : checkWhole(
        isStandardSchema(schema) ? wholeSchemaOf(schema) : resolverAsSchema(schema, context, () => NO_FIELDS),
        values,
        counts,
      ));
  if (!issues.length) return { values: value };

  const language = { texts: { ...english, ...messages }, locale };
  const labelOf = (key: Key | undefined): string =>
    typeof key === "string"
      ? key
      : formatText(key === undefined ? { code: "form" } : { code: "row", limit: key + 1 }, "", language);
  const errors = new Map<string, string>();
  for (const issue of issues) {
    const path = issue.path.join(".");
    if (!errors.has(path)) errors.set(path, formatText(issue, labelOf(issue.path.at(-1)), language));
  }
  // Unlike an assignment, this makes an ordinary property even of "__proto__".
  return { errors: Object.fromEntries(errors) };
}

const NO_FIELDS = { fields: {}, shouldUseNativeValidation: false };

/** Runs a whole schema. It drops the issues of skipped values, and holds back those of a value whose parts have any. */
async function checkWhole(schema: WholeSchema, values: unknown, counts: Counts = () => true): Promise<Outcome> {
  const { value, issues } = await schema(values);
  const counted = issues.filter(({ path }) => counts(path));
  const containers = new Set(counted.flatMap(({ path }) => path.map((_, end) => path.slice(0, end).join("."))));
  const reported = counted.filter(({ path }) => !containers.has(path.join(".")));
  // Paths such as `[""]` and `[]` are the same once joined, and holding back every issue would let the values pass.
  return { value: issues.length ? values : value, issues: reported.length ? reported : counted };
}

/** The skipped paths by segment. A function may skip a path in each row, and a list would be searched for each value. */
interface SkipTree {
  isSkipped: boolean;
  readonly below: Map<string, SkipTree>;
}

function countsWithout(skip: unknown, schema: unknown): Counts {
  // An async function's promise is refused below. Its failure must not also end the process as an unhandled rejection.
  if (skip instanceof Promise) skip.catch(() => {});
  if (!Array.isArray(skip) || !skip.every((path) => typeof path === "string")) {
    throw new Error(
      'Facetry: skip must be a list of paths, such as ["details.*.note"], or a function that returns one at once. Give [] to skip nothing.',
    );
  }
  const top: SkipTree = { isSkipped: false, below: new Map() };
  for (const path of skip) {
    // The kit can see into no other library's schemas.
    if (isZod(schema)) checkExists(path, ruleOf(schema));
    let tree = top;
    for (const segment of path.split(".")) {
      const next = tree.below.get(segment) ?? { isSkipped: false, below: new Map() };
      tree.below.set(segment, next);
      tree = next;
    }
    tree.isSkipped = true;
  }
  return (path) => !covers(top, path, 0);
}

function covers(tree: SkipTree | undefined, path: readonly Key[], depth: number): boolean {
  if (!tree || tree.isSkipped) return !!tree;
  if (depth === path.length) return false;
  const key = String(path[depth]);
  return covers(tree.below.get(key), path, depth + 1) || (key !== "*" && covers(tree.below.get("*"), path, depth + 1));
}

function checkExists(path: string, root: Rule): void {
  let rule = root;
  for (const segment of path.split(".")) {
    const child = rule.child(segment === "*" ? 0 : segment);
    if (!child) {
      const known = rule.hints.type === "array" ? ["*"] : rule.keys();
      const fix = known.length ? `Use one of: ${known.join(", ")}` : "End the path before it";
      throw new Error(`Facetry: cannot skip "${path}", because the schema has no "${segment}" there. ${fix}.`);
    }
    rule = child;
  }
}

/** Says which limit the values exceed, if any. It stops at the first one, so a cycle or a huge list costs little. */
function excessOf(values: unknown, limits: Limits): string | undefined {
  const refusal = (name: keyof Limits, unit: string): string =>
    `The values were refused: they have more than ${limits[name].toLocaleString("en")} ${unit}`;
  let rows = 0;
  let fields = 0;
  const pending: [value: unknown, depth: number][] = [[values, 0]];
  for (let next; (next = pending.pop());) {
    const [value, depth] = next;
    if (depth > limits.depth) return refusal("depth", "levels");

    // A server action can be sent sets and maps too.
    const list = value instanceof Set || value instanceof Map ? [...value] : Array.isArray(value) ? value : undefined;
    if (list && (rows += list.length) > limits.rows) return refusal("rows", "rows");
    const children: unknown[] =
      list ?? (typeof value === "object" && value && !ArrayBuffer.isView(value) ? Object.values(value) : []);
    if (!children.length) fields++;
    // Each child holds at least one field.
    if (fields + children.length > limits.fields) return refusal("fields", "fields");
    for (const child of children) pending.push([child, depth + 1]);
  }
  return undefined;
}

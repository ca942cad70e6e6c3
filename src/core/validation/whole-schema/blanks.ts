// A blank input has no value of its own: it stands for "", `null` or a missing key, whichever its schema takes. A zod 4
// schema says which. Any other has to be asked, by trying another blank where it has refused the first.
import { after, attempt, type Maybe } from "../../base/maybe.ts";
import { addToGroup, copyOf, isBranch, isObject, readKey, withPath } from "../../base/plain-data.ts";
import type { Issue, Key, Outcome } from "../../base/rule.ts";
import { crashed } from "../../messages/report.ts";
import { TEXT_FIELD } from "../../tree/create.ts";
import { isActiveInput } from "../../tree/node.ts";
import type { Cell, Field, InputNode, Store, WholeSchema } from "../../types.ts";
import { existingChild, forEachChild, keysFrom } from "../../values/cell.ts";

/** A value that is blank although something is rendered for it. An object or a list has no `field`. */
interface Blank {
  readonly cell: Cell;
  readonly path: readonly Key[];
  readonly value: unknown;
  readonly field: Field | undefined;
}

/** The blanks in `values`. A registered input is left out: it has the value that react-hook-form gives it. */
function blanksIn(store: Store, values: unknown, leaving: InputNode | undefined): Blank[] {
  const blanks: Blank[] = [];
  function visit(cell: Cell, value: unknown): void {
    const field = (leaving?.cell === cell ? leaving : cell.nodes.find(isActiveInput))?.field;
    if (!field && isObject(value)) forEachChild(cell, (child) => visit(child, readKey(value, child.key)));
    const isBlank = field ? field !== TEXT_FIELD && (value ?? "") === "" : cell.activeCount && value == null;
    if (isBlank) blanks.push({ cell, path: keysFrom(store.root, cell) ?? [], value, field });
  }
  visit(store.root, values);
  return blanks;
}

/** `withPath`, except that `undefined` takes the key away: to ArkType, an optional key may be missing but not that. */
function withBlank(values: unknown, path: readonly Key[], blank: unknown): unknown {
  const above = path.slice(0, -1);
  const parent = above.reduce(readKey, values);
  if (blank !== undefined || Array.isArray(parent) || !isBranch(parent)) return withPath(values, path, blank);
  const key = path.at(-1) ?? "";
  if (!(key in parent)) return values;
  const copy = copyOf(parent);
  Reflect.deleteProperty(copy, key);
  return withPath(values, above, copy);
}

/** A box that has never been ticked shows `false` or no choice, and must not pass for a missing value. */
function withShownBlanks(values: unknown, blanks: readonly Blank[]): unknown {
  return blanks.reduce((result, { path, value, field }) => {
    if (!field || value !== undefined) return result;
    return withBlank(result, path, field.blank === false || Array.isArray(field.blank) ? field.blank : undefined);
  }, values);
}

/** What else a blank may stand for. A cleared text stays text, since a schema that refuses it means it to be required. */
function otherBlankOf({ cell, value, field }: Blank): unknown {
  if (!field) return cell.rows || existingChild(cell, 0) ? [] : {};
  if (value === "") return value;
  return field.converter ? (value === null ? undefined : null) : field.blank;
}

/** Whether a coercion has made a value of a blank, as `Number` makes 0 of `null` and of "". */
function isCoerced({ path, value, field }: Blank, output: unknown): boolean {
  const result = path.reduce(readKey, output);
  const isNumeric = result instanceof Date || typeof result === "number" || typeof result === "bigint";
  return !!field && value !== undefined && isNumeric && !Number(result);
}

/**
 * Runs a schema, and again for as long as it refuses or coerces blanks that have not been tried another way. If that leaves
 * issues, the outcome's value is what the schema was given last. `leaving` is an input that has just been unmounted.
 */
export function runWithBlanks(store: Store, schema: WholeSchema, values: unknown, leaving?: InputNode): Maybe<Outcome> {
  const tried = new Set<Cell>();
  /** The issues of cleared inputs. If the key may not be missing either, these have the message that its author wrote. */
  const firstIssues = new Map<string, Issue[]>();

  function run(draft: unknown): Maybe<Outcome> {
    const given = withShownBlanks(draft, blanksIn(store, draft, leaving));
    return after(schema(given), ({ value: output, issues }) => {
      const byPath = new Map<string, Issue[]>();
      for (const issue of issues) addToGroup(byPath, issue.path.join("."), issue);
      let next = given;
      for (const blank of blanksIn(store, given, leaving).filter(({ cell }) => !tried.has(cell))) {
        const refusals = byPath.get(blank.path.join("."));
        if (!refusals && (issues.length || !isCoerced(blank, output))) continue;
        tried.add(blank.cell);
        const other = refusals && otherBlankOf(blank);
        if (refusals && other === undefined) firstIssues.set(blank.path.join("."), refusals);
        if (other !== blank.value) next = withBlank(next, blank.path, other);
      }
      if (next !== given) return run(next);
      const reported = [...byPath].flatMap(([path, found]) => firstIssues.get(path) ?? found);
      return { value: issues.length ? given : output, issues: reported };
    });
  }

  return attempt(
    () => run(values),
    (error) => ({ value: values, issues: [crashed(store, {}, error)] }),
  );
}

/** Whether the outcome of `runWithBlanks` is that of a schema that threw. */
export function hasCrashed({ issues }: Outcome): boolean {
  return issues[0]?.code === "checkFailed";
}

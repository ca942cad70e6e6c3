// A blank input has no value of its own: it stands for "", `null` or `undefined`, whichever its schema takes. A zod 4
// schema says which. Any other has to be asked, by trying another blank where it has refused the first.
import { after, attempt, type Maybe } from "../../base/maybe.ts";
import { readKey, withPath } from "../../base/plain-data.ts";
import type { Outcome } from "../../base/rule.ts";
import { crashed } from "../../messages/report.ts";
import { TEXT_FIELD } from "../../tree/create.ts";
import { isActiveInput } from "../../tree/node.ts";
import type { Cell, InputNode, Store, WholeSchema } from "../../types.ts";
import { existingChild } from "../../values/cell.ts";

/** What else a value that is `null` or `undefined` may stand for, given the components on it. */
function otherBlankOf(cell: Cell, value: unknown, leaving: InputNode | undefined): unknown {
  const input = leaving?.cell === cell ? leaving : cell.nodes.find(isActiveInput);
  // An object or a list is there for as long as inputs are rendered in it.
  if (!input) return !cell.activeCount ? value : cell.rows || cell.children?.has("0") ? [] : {};
  const { field } = input;
  // A registered input has the value that react-hook-form gives it.
  if (field === TEXT_FIELD) return value;
  return field.converter ? (value === null ? undefined : null) : field.blank;
}

/**
 * Runs a schema, and again for as long as it refuses blanks that have not been tried another way. If that leaves issues,
 * the outcome's value is what the schema was given last. `leaving` is an input that has just been unmounted.
 */
export function runWithBlanks(store: Store, schema: WholeSchema, values: unknown, leaving?: InputNode): Maybe<Outcome> {
  const tried = new Set<Cell>();
  const run = (given: unknown): Maybe<Outcome> =>
    after(schema(given), ({ value: output, issues }) => {
      let next = given;
      for (const { path } of issues) {
        const cell = path.reduce<Cell | undefined>((at, key) => at && existingChild(at, key), store.root);
        const value = path.reduce(readKey, given);
        if (!cell || value != null || tried.has(cell)) continue;
        tried.add(cell);
        const other = otherBlankOf(cell, value, leaving);
        if (other !== value) next = withPath(next, path, other);
      }
      return next === given ? { value: issues.length ? given : output, issues } : run(next);
    });
  return attempt(
    () => run(values),
    (error) => ({ value: values, issues: [crashed(store, {}, error)] }),
  );
}

/** Whether the outcome of `runWithBlanks` is that of a schema that threw. */
export function hasCrashed({ issues }: Outcome): boolean {
  return issues[0]?.code === "checkFailed";
}

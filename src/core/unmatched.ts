// A `Constraint` is skipped while one of its inputs is unrendered, which is also how a misspelt id looks.
import { pathsOf, type Path } from "./expression.ts";
import { warnOnce } from "./misuse.ts";
import { clientIdOf, settingsOf } from "./node.ts";
import { followStrictly } from "./search.ts";
import type { Node } from "./types.ts";

declare const process: { env: { NODE_ENV?: string } };

/** For each form, the paths of its constraints that have found something. All rows share them. */
const matched = new WeakMap<Node, Set<string>>();

function pathsIn(constraint: Node): Path[] {
  return pathsOf(constraint.props.for!, settingsOf(constraint).separator);
}

const keyOf = (constraint: Node, path: Path): string => `${path.text} in ${constraint.props.for}`;

export function noteMatches(constraint: Node): void {
  if (process.env.NODE_ENV !== "production") {
    const form = constraint.store?.form;
    if (!form) return;
    const keys = matched.get(form) ?? new Set();
    matched.set(form, keys);
    for (const path of pathsIn(constraint)) {
      if (!keys.has(keyOf(constraint, path)) && followStrictly(constraint, path).hits.length)
        keys.add(keyOf(constraint, path));
    }
  }
}

/** Warns in development of each path that has never found anything. */
export function warnOfUnmatched(constraint: Node): void {
  if (process.env.NODE_ENV !== "production") {
    const form = constraint.store?.form;
    if (!form) return;
    for (const path of pathsIn(constraint)) {
      const key = keyOf(constraint, path);
      const problem = !matched.get(form)?.has(key) && followStrictly(constraint, path).problem;
      if (!problem) continue;
      warnOnce(
        form,
        key,
        `the Constraint "${clientIdOf(constraint)}" was skipped, because for="${constraint.props.for}" ${problem} If the input is only left out for now, give it rendered={false}.`,
      );
    }
  }
}

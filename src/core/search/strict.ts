// Searches that tell a misspelt id from the id of a component that is not rendered just now.
import { describeMiss, type Miss } from "../base/misuse-texts.ts";
import { misuse, warnOnce } from "../base/misuse.ts";
import { clientIdOf } from "../tree/node.ts";
import type { CommandNode, ConstraintNode, FormNode, ViewNode } from "../types.ts";
import type { Path } from "./expression.ts";
import { followPath, pathsAt } from "./search.ts";

declare const process: { env: { NODE_ENV?: string } };

function hasUnrenderedFacet(node: ViewNode): boolean {
  return node.kind === "composite" && !!node.hasUnrenderedFacet;
}

/** Whether an id that a naming container lacks may belong to something that is not rendered. */
function mayBeUnrendered(scope: ViewNode, id: string): boolean {
  if (hasUnrenderedFacet(scope) || (scope.kind === "repeat" && !scope.list.rows.length)) return true;
  const mayHideId = (node: ViewNode): boolean =>
    node.id === id || (!node.isNamingContainer && (node.kind === "region" || node.kind === "composite"));
  return (
    [...(scope.unrendered ?? [])].some(mayHideId) ||
    [...(scope.members?.values() ?? [])].some((node) => hasUnrenderedFacet(node) && !node.isNamingContainer)
  );
}

/** What one path finds. If that is nothing, and nothing unrendered explains it, `miss` has the facts for an error. */
function followStrictly(origin: CommandNode | ConstraintNode, path: Path): { hits: ViewNode[]; miss?: Miss } {
  const misses: [scope: ViewNode, id: string][] = [];
  const hits = followPath(origin, path, (...miss) => misses.push(miss));
  if (hits.length || path.steps.at(-1)?.keyword === "none" || misses.some((miss) => mayBeUnrendered(...miss))) {
    return { hits };
  }
  const nearest = misses.at(-1)?.[0] ?? origin.scope;
  return { hits, miss: { path: path.text, scope: clientIdOf(nearest), members: nearest.members } };
}

/** Like `search`, but a path that finds nothing is a misuse, unless it may point at something unrendered. */
export function searchStrictly(origin: CommandNode, expression: string, attribute: string): ViewNode[] | undefined {
  const found: ViewNode[] = [];
  for (const path of pathsAt(origin, expression)) {
    const { hits, miss } = followStrictly(origin, path);
    if (miss) return void misuse("nothingFound", attribute, expression, clientIdOf(origin), miss);
    for (const hit of hits) found.push(hit);
  }
  return found;
}

/** For each form, the paths of its constraints that have found something. All rows of a list share them. */
const matchedPaths = new WeakMap<FormNode, Set<string>>();

const keyOf = (constraint: ConstraintNode, path: Path): string => `${path.text} in ${constraint.props.for}`;

/** Remembers, in development, which paths of a constraint find something. */
export function recordMatches(constraint: ConstraintNode): void {
  if (process.env.NODE_ENV !== "production") {
    const form = constraint.store?.form;
    if (!form) return;
    const keys = matchedPaths.get(form) ?? new Set();
    matchedPaths.set(form, keys);
    for (const path of pathsAt(constraint, constraint.props.for)) {
      const key = keyOf(constraint, path);
      if (!keys.has(key) && followPath(constraint, path).length) keys.add(key);
    }
  }
}

/** A constraint is skipped while an input is missing, so this warns in development of a path that has never matched. */
export function warnOfUnmatched(constraint: ConstraintNode): void {
  if (process.env.NODE_ENV !== "production") {
    const form = constraint.store?.form;
    if (!form) return;
    for (const path of pathsAt(constraint, constraint.props.for)) {
      const key = keyOf(constraint, path);
      const miss = !matchedPaths.get(form)?.has(key) && followStrictly(constraint, path).miss;
      if (!miss) continue;
      warnOnce(
        form,
        key,
        `the Constraint "${clientIdOf(constraint)}" was skipped, because for="${constraint.props.for}" ${describeMiss(miss)} If the input is only left out for now, give it rendered={false}.`,
      );
    }
  }
}

/** How much the server reads before it refuses. `Infinity` lifts a limit. */
export interface Limits {
  /** The size of a posted body. Default: 10 MB (10,000,000). */
  bytes: number;
  /** The rows of all lists together. Default: 10,000. */
  rows: number;
  /** The single values, in all rows together. Default: 100,000. */
  fields: number;
  /** The segments of the longest path. Default: 64. */
  depth: number;
}

export const defaultLimits: Readonly<Limits> = { bytes: 10_000_000, rows: 10_000, fields: 100_000, depth: 64 };

/** Fills in the defaults. A limit such as `NaN` is an error, since nothing would ever exceed it. */
export function limitsOf(given: Partial<Limits> = {}): Limits {
  const limits = { ...defaultLimits };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const limit = given[name] ?? limits[name];
    if (typeof limit !== "number" || !(limit >= 0)) {
      throw new Error(
        `Facetry: limits.${name} is ${String(limit)}. Give a number from 0 up, or Infinity for no limit.`,
      );
    }
    limits[name] = limit;
  }
  return limits;
}

/** Whether `mark` is in `text` more than `limit` times. Unlike a split, it takes no memory and stops there. */
export function occursOver(text: string, mark: string, limit: number): boolean {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0 && count <= limit; at = text.indexOf(mark, at + mark.length)) count++;
  return count > limit;
}

/** Thrown for a post that is malformed or beyond a limit. `processPost` turns it into its "refused" result. */
export class Refusal extends Error {}

export function overLimit(what: string, limit: number): Refusal {
  return new Refusal(`The post has more than ${limit.toLocaleString("en-US")} ${what}.`);
}

import { nameOf, pairsOf, splitUrl, withChanges, type Changes } from "./query.ts";
import { useSource } from "./ViewLocation.tsx";

/**
 * Makes an `href` for `to`, where `""` is this page. `changes` win over the parameters written in `to`, and those win
 * over the ones kept from the current URL.
 */
export type ViewLink = (to: string, changes?: Changes) => string;

/** Gives a function for links that keep the view's parameters: those in `names`, or by default all that the URL has. */
export function useViewLink(names?: readonly string[]): ViewLink {
  const { search = "" } = useSource();
  return (to, changes = {}) => {
    const target = splitUrl(to);
    const written = pairsOf(target.search);
    const taken = new Set(written.map(nameOf));
    const kept = pairsOf(search).filter(
      (pair) => !taken.has(nameOf(pair)) && (names?.some((name) => name === nameOf(pair)) ?? true),
    );
    // Fall back to "?", because an empty href would keep the whole query.
    return (target.pathname + withChanges([...kept, ...written], changes) || "?") + target.hash;
  };
}

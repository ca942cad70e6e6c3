import { createContext, useContext, useMemo, useRef, useState, useSyncExternalStore, type ReactNode } from "react";
import { useCommit } from "../naming/use-node.ts";
import { setHistorySearch, subscribeToHistory } from "./history.ts";
import { pairsOf, splitUrl, withChanges, type Address, type Changes } from "./query.ts";
import type { Conversions } from "./reading.ts";

/** The props of a `ViewLocation`. */
export interface ViewLocationProps {
  /**
   * On a server, the request's URL. With `navigate`, the router's location. In a browser with no `navigate` it only
   * serves hydration, and defaults to the page's own.
   */
  url?: string | Address;
  /** A router's way to go to `to`, which is a query and a hash for the current path. Defaults to the History API. */
  navigate?: (to: string, options: { replace: boolean }) => unknown;
  children?: ReactNode;
}

interface Source {
  readonly pathname?: string | undefined;
  /** The query that was handed in. `undefined` while it cannot be known. */
  readonly search: string | undefined;
  readonly isRouted: boolean;
  readonly conversions: Conversions;
  change(changes: Changes, replace: boolean): void;
}

function changeHistory(changes: Changes, replace: boolean): void {
  const search = withChanges(pairsOf(location.search), changes);
  if (search !== location.search) setHistorySearch(search, replace);
}

// A server has no query without a ViewLocation, so it never puts a conversion into this shared default.
const SourceContext = createContext<Source>({
  search: undefined,
  isRouted: false,
  conversions: new WeakMap(),
  change: changeHistory,
});

/** Tells the view parameters inside it where the URL comes from: a server's request, or a router. It renders no element. */
export function ViewLocation({ url, navigate, children }: ViewLocationProps): ReactNode {
  const address = typeof url === "string" ? splitUrl(url) : (url ?? (globalThis.location as Address | undefined));
  const { pathname, search } = address ?? {};
  const isRouted = !!navigate;
  const [conversions] = useState<Conversions>(() => new WeakMap());
  const latest = useRef({ address, navigate });
  const asked = useRef<string | undefined>(undefined);
  useCommit(() => void (latest.current = { address, navigate }));

  const source = useMemo(() => {
    const changeRoute = (changes: Changes, replace: boolean): void => {
      const { address: shown, navigate: go } = latest.current;
      // The router has not yet rendered what the same handler asked for a moment ago.
      const current = asked.current ?? shown?.search ?? "";
      const next = withChanges(pairsOf(current), changes);
      if (next === current) return;
      asked.current = next;
      queueMicrotask(() => (asked.current = undefined));
      go!((next || "?") + (shown?.hash ?? ""), { replace });
    };
    return { pathname, search, isRouted, conversions, change: isRouted ? changeRoute : changeHistory };
  }, [pathname, search, isRouted, conversions]);
  return <SourceContext.Provider value={source}>{children}</SourceContext.Provider>;
}

const subscribeToNothing = () => (): void => {};

/** The view's source, with the query as it is now. */
export function useSource(): Source {
  const source = useContext(SourceContext);
  const search = useSyncExternalStore(
    source.isRouted ? subscribeToNothing : subscribeToHistory,
    () => (source.isRouted ? source.search : location.search),
    () => source.search,
  );
  const isLive = !source.isRouted && typeof location !== "undefined";
  return { ...source, search, pathname: isLive ? location.pathname : source.pathname };
}

import { createContext, useContext, useMemo, useRef, useState, useSyncExternalStore, type ReactNode } from "react";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";
import { setHistorySearch, subscribeToHistory } from "./history.ts";
import { pairsOf, splitUrl, withChanges, type Address, type Changes } from "./query.ts";
import type { Conversions } from "./reading.ts";

/** The props of a `ViewLocation`. */
export interface ViewLocationProps {
  /**
   * On a server, the request's URL. With `navigate`, the router's location. In a browser with no `navigate`, `url`
   * is used only for hydration. Defaults to the page's own location.
   */
  url?: string | Address;
  /** A router's way to go to `to`, which is a query and a hash for the current path. Defaults to the History API. */
  navigate?: (to: string, options: { replace: boolean }) => unknown;
  children?: ReactNode;
}

/** Where view parameters read the URL, and how they change it. */
interface Source {
  readonly pathname?: string | undefined;
  /** The query string of `url`. `undefined` on a server that was given none, and while its HTML hydrates. */
  readonly search: string | undefined;
  readonly isRouted: boolean;
  readonly conversions: Conversions;
  change(changes: Changes, replace: boolean): void;
}

function changeHistory(changes: Changes, replace: boolean): void {
  const search = withChanges(pairsOf(location.search), changes);
  if (search !== location.search) setHistorySearch(search, replace);
}

// Requests cannot leak through this shared cache: without a ViewLocation, a server has no query to convert.
const SourceContext = createContext<Source>({
  search: undefined,
  isRouted: false,
  conversions: new WeakMap(),
  change: changeHistory,
});

/** `undefined` on a server that was given no URL, since it has no `location` either. */
function addressOf(url: ViewLocationProps["url"]): Address | undefined {
  return typeof url === "string" ? splitUrl(url) : (url ?? globalThis.location);
}

/** Tells the view parameters inside it where the URL comes from: a server's request, or a router. Renders no element. */
export function ViewLocation({ url, navigate, children }: ViewLocationProps): ReactNode {
  const address = addressOf(url);
  const { pathname, search } = address ?? {};
  const isRouted = !!navigate;
  const [conversions] = useState<Conversions>(() => new WeakMap());
  const latest = useRef({ address, navigate });
  const requestedSearch = useRef<string | undefined>(undefined);
  useIsomorphicLayoutEffect(() => void (latest.current = { address, navigate }));

  const source = useMemo(() => {
    const changeRoute = (changes: Changes, replace: boolean): void => {
      const { address: shown, navigate: go } = latest.current;
      // One event handler may set several parameters before the router re-renders, so build on the last request.
      const current = requestedSearch.current ?? shown?.search ?? "";
      const next = withChanges(pairsOf(current), changes);
      if (next === current) return;
      requestedSearch.current = next;
      queueMicrotask(() => (requestedSearch.current = undefined));
      go?.((next || "?") + (shown?.hash ?? ""), { replace });
    };
    return { pathname, search, isRouted, conversions, change: isRouted ? changeRoute : changeHistory };
  }, [pathname, search, isRouted, conversions]);
  return <SourceContext.Provider value={source}>{children}</SourceContext.Provider>;
}

const subscribeToNothing = () => (): void => {};

/** The nearest `ViewLocation`'s source with the current query. Re-renders the caller when the query changes. */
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

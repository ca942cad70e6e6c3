// The browser's own location, for views that have no router.

const listeners = new Set<() => void>();

export function subscribeToHistory(listener: () => void): () => void {
  // Only the Navigation API reports another script's pushState, and not every browser has it. Its event may fire while
  // React cannot take an update, so the listener waits for a microtask.
  const { navigation }: { navigation?: EventTarget } = window;
  const soon = (): void => queueMicrotask(listener);
  listeners.add(listener);
  window.addEventListener("popstate", listener);
  navigation?.addEventListener("currententrychange", soon);
  return () => {
    listeners.delete(listener);
    window.removeEventListener("popstate", listener);
    navigation?.removeEventListener("currententrychange", soon);
  };
}

export function setHistorySearch(search: string, replace: boolean): void {
  const url = new URL(location.href);
  url.search = search;
  if (replace) history.replaceState(history.state, "", url);
  else history.pushState(null, "", url);
  listeners.forEach((listener) => listener());
}

// The playground's state is in the hash. The query string and the history's state belong to the story.
import { createStore } from "../store.ts";
import { formatRoute, parseRoute, type Route } from "./route.ts";

export const currentRoute = createStore(parseRoute(""));

const storageKey = "facetry-route";

function show(route: Route): void {
  if (formatRoute(route) !== formatRoute(currentRoute.get())) currentRoute.set(route);
  sessionStorage.setItem(storageKey, formatRoute(route));
}

/** Changes the route without adding to the history. */
export function updateRoute(change: Partial<Route>): void {
  const route = { ...currentRoute.get(), ...change };
  history.replaceState(history.state, "", formatRoute(route));
  show(route);
}

function readLocation(): void {
  if (location.hash.startsWith("#/")) show(parseRoute(location.hash));
  // The story has followed a link to an element, or pushed a URL of its own: stay on it.
  else updateRoute({});
}

export function followLocation(): void {
  // A story's own link, such as "?id=2", loads the page again without the hash.
  if (location.search) currentRoute.set(parseRoute(sessionStorage.getItem(storageKey) ?? ""));
  readLocation();
  addEventListener("hashchange", readLocation);
  // Only the Navigation API tells of a pushState. The delay lets the browser scroll to a linked element first.
  const { navigation } = window as { navigation?: EventTarget };
  navigation?.addEventListener("currententrychange", () => setTimeout(readLocation));
}

/** A link to a story, or with "" to the first page. It keeps the switches, and drops the query of the story it leaves. */
export const linkTo = (storyId: string, route: Route): string =>
  location.pathname + formatRoute({ ...route, storyId, args: {} });

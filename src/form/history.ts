// On Back, a browser puts what was in a page's controls back by their names. A name with an index in it may by then
// belong to another row. Controls with `autocomplete="off"` are left alone.
import { clientIdOf, closest, collect } from "../core/tree/node.ts";
import type { FormNode, ViewNode } from "../core/types.ts";
import { hasIndex } from "../core/values/bind.ts";
import { formElementOf } from "../naming/elements.ts";

/** Whether an input's name in the page depends on the position of a row. */
export function isNamedByPosition(input: ViewNode): boolean {
  const goesByIndex = (node: ViewNode): boolean =>
    node.kind === "row" ? node.scope.props.idBy !== "key" : hasIndex(node.props.name);
  return !!closest(input, goesByIndex);
}

/**
 * Whether what an input holds at hydration may be another row's. `ListsMark` keeps WebKit from restoring rows of other
 * data, but it knows nothing of a repeat over `items`. No feature tells of WebKit's habit, only its vendor.
 */
export function mayHoldOtherRow(input: ViewNode): boolean {
  if (!navigator.vendor?.startsWith("Apple") || !isNamedByPosition(input)) return false;
  const [load] = (performance.getEntriesByType?.("navigation") ?? []) as PerformanceNavigationTiming[];
  return load?.type === "back_forward";
}

/**
 * Turns `autocomplete` off as the user leaves the page. This is for the controls that cannot have it off all along: those
 * with their own value for it, widgets, and inputs made with `register`. Returns the function that stops listening.
 */
export function guardHistory(form: FormNode): () => void {
  function turnOff({ persisted }: PageTransitionEvent): void {
    const ids = new Set(collect(form, (node) => node.kind === "input" && isNamedByPosition(node)).map(clientIdOf));
    for (const control of formElementOf(form)?.elements ?? []) {
      const name = control.getAttribute("name") ?? "";
      if (!ids.has(name) && !hasIndex(name)) continue;
      const own = control.getAttribute("autocomplete");
      control.setAttribute("autocomplete", "off");
      // A page in the back-forward cache may be shown again without reloading, and then needs the attribute back.
      const restore = (): void =>
        own === null ? control.removeAttribute("autocomplete") : control.setAttribute("autocomplete", own);
      if (persisted) window.addEventListener("pageshow", restore, { once: true });
    }
  }
  window.addEventListener("pagehide", turnOff);
  return () => window.removeEventListener("pagehide", turnOff);
}

// On Back, a browser puts what was in a page's controls back by their names. A name with an index in it may by then
// belong to another row. Controls with `autocomplete="off"` are left alone.
import { hasIndex } from "../core/cell.ts";
import { clientIdOf, closest, collect } from "../core/node.ts";
import type { Node } from "../core/types.ts";

/** Whether an input's name in the page depends on the position of a row. */
export function isNamedByPosition(input: Node): boolean {
  const goesByIndex = (node: Node): boolean =>
    node.kind === "row" ? node.scope!.props.idBy !== "key" : hasIndex(node.props.name);
  return !!closest(input, goesByIndex);
}

/**
 * Turns `autocomplete` off as the page is left, for the controls that do not have it off all along: those with a value of
 * their own for it, widgets, and inputs made with `register`. Gives the way to stop.
 */
export function guardHistory(form: Node): () => void {
  function turnOff({ persisted }: PageTransitionEvent): void {
    const ids = new Set(collect(form, (node) => node.kind === "input" && isNamedByPosition(node)).map(clientIdOf));
    const controls = [...((form.element as HTMLFormElement | null)?.elements ?? [])] as HTMLInputElement[];
    for (const control of controls.filter(({ name }) => ids.has(name) || hasIndex(name))) {
      const own = control.getAttribute("autocomplete");
      control.setAttribute("autocomplete", "off");
      // A page in the back-forward cache comes back as it was, unless the browser drops it meanwhile.
      const restore = (): void =>
        own === null ? control.removeAttribute("autocomplete") : control.setAttribute("autocomplete", own);
      if (persisted) window.addEventListener("pageshow", restore, { once: true });
    }
  }
  window.addEventListener("pagehide", turnOff);
  return () => window.removeEventListener("pagehide", turnOff);
}

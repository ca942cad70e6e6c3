// The DOM elements of nodes. The core knows them only as things that can be focused.
import type { CommandNode, FormNode, ViewNode } from "../core/types.ts";

/** A form's `<form>` element, while that is mounted. */
export function formElementOf({ element }: FormNode): HTMLFormElement | null | undefined {
  // A form's ref is only ever given to its own element. `instanceof` would fail for one in an iframe.
  return element as HTMLFormElement | null | undefined;
}

/** A command's `<button>` element, while that is mounted. */
export function buttonOf({ element }: CommandNode): HTMLButtonElement | null | undefined {
  return element as HTMLButtonElement | null | undefined;
}

/** A node's element, unless its ref was given a widget's own object that merely has a `focus` method. */
export function domElementOf({ element }: ViewNode): Element | undefined {
  return element && isDomElement(element) ? element : undefined;
}

function isDomElement(element: object): element is Element {
  return "getBoundingClientRect" in element;
}

/** What the core needs of a DOM element, or of a widget that stands in for one. */
export interface Element {
  focus?(): void;
  matches?(selector: string): boolean;
  compareDocumentPosition?(other: never): number;
  readonly textContent?: string | null;
  readonly ownerDocument?: { readonly activeElement: { matches(selector: string): boolean } | null } | null;
}

/** The kit's name for that interface, which keeps it apart from the DOM's. The published declarations say `Element`. */
export type Focusable = Element;

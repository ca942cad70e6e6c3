// Functions that read the page. See `PageScript` for the rules that they follow.

export interface Found<E> {
  element: E;
  disabled: boolean;
  readOnly: boolean;
  /** An `<input>`'s `type` attribute, or `""`. */
  type: string;
  checked: boolean | null;
  value: string | null;
  text: string;
}

export function findById(root: ParentNode, id: string): Found<Element> | null {
  const element = Array.from(root.querySelectorAll<HTMLInputElement>("[id]")).find((e) => e.getAttribute("id") === id);
  if (!element) return null;
  const ariaChecked = element.getAttribute("aria-checked");
  return {
    element,
    disabled: element.matches(':disabled, [aria-disabled="true"]'),
    readOnly: element.hasAttribute("readonly"),
    type: (element.matches("input") && element.getAttribute("type")?.toLowerCase()) || "",
    checked: element.matches('input[type="checkbox"]') ? element.checked : ariaChecked ? ariaChecked === "true" : null,
    value: element.matches("input, textarea, select") ? element.value : null,
    text: (element.textContent ?? "").trim(),
  };
}

export function listIds(root: ParentNode): string[] {
  return Array.from(root.querySelectorAll("[id]")).flatMap((element) => element.getAttribute("id") ?? []);
}

/** The IDs below a repeat, without those in its own table's header, footer and caption. */
export function listRowIds(root: ParentNode, repeatId: string, separator: string): string[] {
  return Array.from(root.querySelectorAll("[id]"))
    .filter((element) => element.closest("thead, tfoot, caption")?.parentElement?.id !== repeatId)
    .flatMap((element) => element.getAttribute("id") ?? [])
    .filter((id) => id.startsWith(repeatId + separator));
}

/** The IDs of the elements that are submitting, validating or pending, in the forms around or inside the scope. */
export function listBusy(root: ParentNode, scopeId: string, separator: string): string[] {
  // An app on Facetry 0.1.0 marks a busy form only with `aria-busy`.
  const busy = 'form[data-busy="true"], form[aria-busy="true"], [data-validating], [data-pending]';
  return Array.from(root.querySelectorAll(busy))
    .filter((element) => {
      const form = element.closest("form") ?? element;
      const scope = scopeId + separator;
      if (!scopeId || scope.startsWith(form.getAttribute("id") + separator)) return true;
      return [form, ...Array.from(form.querySelectorAll("[id]"))].some((member) =>
        (member.getAttribute("id") + separator).startsWith(scope),
      );
    })
    .map((element) => element.getAttribute("id") ?? element.localName);
}

export function focusedId(root: ParentNode & Partial<DocumentOrShadowRoot>): string | null {
  // Only a document has no `ownerDocument`.
  return (root.ownerDocument ?? root).activeElement?.getAttribute("id") ?? null;
}

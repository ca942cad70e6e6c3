// Functions that read the page. Selenium sends their source to the browser, so each must stand alone: no imports, no
// calls to one another, and no named inner functions, which some compilers wrap in a helper.

export interface Found<E> {
  element: E;
  disabled: boolean;
  readOnly: boolean;
  checked: boolean | null;
  value: string | null;
  text: string;
}

export interface Choice<E> {
  element: E;
  /** The `<select>` that an option is in; `null` for a radio button or checkbox. */
  select: E | null;
  label: string;
  chosen: boolean;
  disabled: boolean;
  multiple: boolean;
}

export function findById(root: ParentNode, id: string): Found<Element> | null {
  const element = Array.from(root.querySelectorAll<HTMLInputElement>("[id]")).find((e) => e.getAttribute("id") === id);
  if (!element) return null;
  const ariaChecked = element.getAttribute("aria-checked");
  return {
    element,
    disabled: element.matches(':disabled, [aria-disabled="true"]'),
    readOnly: element.hasAttribute("readonly"),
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

/** Each message element's owner and texts, in document order. */
export function listMessages(root: ParentNode): [id: string, texts: string[]][] {
  return Array.from(root.querySelectorAll('[id$="--message"]'), (element) => {
    const hasOwnText = Array.from(element.childNodes).some((node) => node.nodeType === 3 && node.textContent?.trim());
    const parts = hasOwnText ? [element] : Array.from(element.children);
    return [element.id.slice(0, -"--message".length), parts.map((part) => part.textContent.trim()).filter(Boolean)];
  });
}

export function listChoices(root: ParentNode, id: string): Choice<Element>[] {
  const select = Array.from(root.querySelectorAll("select")).find((element) => element.id === id);
  if (select) {
    return Array.from(select.options, (option) => ({
      element: option,
      select,
      label: option.label.trim(),
      chosen: option.selected,
      disabled: option.matches(":disabled") || select.matches(":disabled"),
      multiple: select.multiple,
    }));
  }
  return Array.from(root.querySelectorAll<HTMLInputElement>('input[type="radio"], input[type="checkbox"]'))
    .filter((input) => input.name === id)
    .map((input) => ({
      element: input,
      select: null,
      label: (input.labels?.[0]?.textContent ?? input.getAttribute("aria-label") ?? input.value).trim(),
      chosen: input.checked,
      disabled: input.matches(":disabled"),
      multiple: input.type === "checkbox",
    }));
}

/** The IDs of the elements that are submitting, validating or pending, in the forms around or inside the scope. */
export function listBusy(root: ParentNode, scopeId: string, separator: string): string[] {
  return Array.from(root.querySelectorAll('form[aria-busy="true"], [data-validating], [data-pending]'))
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

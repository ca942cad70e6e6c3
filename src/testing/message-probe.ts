// Reads the messages on a page. See `PageScript` for the rules that this function follows.

/** Each component's client ID and message texts, in document order. */
export function listMessages(root: ParentNode): [id: string, texts: string[]][] {
  const shown = new Map<string, string[]>();
  const page = root.ownerDocument ?? (root as Document);
  const elements = Array.from(root.querySelectorAll('[id$="--message"], [data-message-for], [aria-invalid="true"]'));
  const ids = new Set(elements.map((element) => element.getAttribute("id")));
  const marked = new Set(elements.map((element) => element.getAttribute("data-message-for")));

  for (const element of elements) {
    const id = element.getAttribute("id") ?? "";
    const widgetId = element.getAttribute("data-message-for");
    if (id.endsWith("--message")) {
      const owner = id.slice(0, -"--message".length);
      const hasOwnText = Array.from(element.childNodes).some((node) => node.nodeType === 3 && node.textContent?.trim());
      const parts = hasOwnText ? [element] : Array.from(element.children);
      if (!shown.has(owner)) shown.set(owner, parts.map((part) => part.textContent.trim()).filter(Boolean));
    } else if (widgetId) {
      const texts = element.getAttribute("data-message-texts") ?? "[]";
      if (!ids.has(`${widgetId}--message`)) shown.set(widgetId, JSON.parse(texts));
    } else if (id && !id.includes("--") && !ids.has(`${id}--message`) && !marked.has(id)) {
      // The kit's own inputs draw no message, and a part of a marked widget has been counted with that widget.
      if (element.matches('[data-facetry="input"], [data-message-for] *')) continue;
      // What is left is an adapter that passes on only ARIA attributes. A description may be a hint, so it counts only
      // if its role, ID or class says that it is an error.
      const [named = [], described = []] = ["aria-errormessage", "aria-describedby"].map((name) =>
        (element.getAttribute(name)?.match(/\S+/g) ?? []).flatMap((link) => page.getElementById(link) ?? []),
      );
      const errors = described.filter((part) => {
        const names = `${part.id.replace(id, "")} ${part.getAttribute("class")}`;
        return !/--(hint|message)$/.test(part.id) && (part.matches('[role="alert"]') || /error|invalid/i.test(names));
      });
      const texts = (named.length > 0 ? named : errors).map((part) => part.textContent.trim()).filter(Boolean);
      if (texts.length > 0) shown.set(id, texts);
    }
  }
  return Array.from(shown);
}

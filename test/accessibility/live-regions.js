// A model of what a screen reader says when a page changes. It has no imports, so a browser can be sent its source.

/**
 * Starts to listen. The function that it returns gives what was said since its last call: for each live region that has
 * new text, its politeness and that text. A node's nearest `aria-live`, `alert` or `status` decides.
 */
export function listen() {
  const changed = new Set();
  const note = (records) => {
    for (const { type, target, addedNodes } of records) {
      for (const node of type === "childList" ? addedNodes : [target]) changed.add(node);
    }
  };
  const observer = new MutationObserver(note);
  observer.observe(document.body, { childList: true, characterData: true, subtree: true });

  return function heard() {
    note(observer.takeRecords());
    const said = new Map();
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let text; (text = texts.nextNode());) {
      let top = text;
      while (top && !changed.has(top)) top = top.parentNode;
      const region = top && text.parentElement.closest("[aria-live], [role=alert], [role=status]");
      if (region) said.set(region, [...(said.get(region) ?? []), text.data]);
    }
    changed.clear();
    return [...said].flatMap(([region, parts]) => {
      const politeness = region.getAttribute("aria-live") ?? (region.matches("[role=alert]") ? "assertive" : "polite");
      return politeness === "off" ? [] : `${politeness}: ${parts.join(" | ")}`;
    });
  };
}

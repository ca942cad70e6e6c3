/** A CSS selector for the element with this ID. Unlike `"#" + id`, it is right whatever the ID holds. */
export function cssSelector(id: string): string {
  // CSS reads NUL and lone surrogates as U+FFFD, escaped or not, so the selector would find another element.
  if (id.includes("\0") || /\p{Surrogate}/u.test(id)) {
    throw new Error(`Facetry: CSS cannot express the ID ${JSON.stringify(id)}. Look the element up by its ID instead.`);
  }
  const escaped = id.replace(/["\\]/g, "\\$&").replace(/\p{Control}/gu, (c) => `\\${c.charCodeAt(0).toString(16)} `);
  return `[id="${escaped}"]`;
}

/** An XPath 1.0 expression for the element with this ID, whatever quotes the ID holds. */
export function xpathSelector(id: string): string {
  if (!id.includes('"')) return `//*[@id="${id}"]`;
  if (!id.includes("'")) return `//*[@id='${id}']`;
  // XPath has no escapes, so an ID with both kinds of quote is joined from pieces.
  return `//*[@id=concat("${id.replaceAll('"', `", '"', "`)}")]`;
}

// The wording that the page object's errors share.

/** Quotes the first 20 texts. */
export function listed(texts: readonly string[]): string {
  const quoted = texts.slice(0, 20).map((text) => `"${text}"`);
  return quoted.join(", ") + (texts.length > 20 ? ", …" : "");
}

export function notOffered(id: string, absent: readonly string[], offered: readonly string[]): Error {
  return new Error(`Facetry: "${id}" does not offer ${listed(absent)}. It offers ${listed(offered) || "nothing"}.`);
}

export function takesOneChoice(id: string, count: number): Error {
  return new Error(`Facetry: "${id}" takes one choice, not ${count}.`);
}

export function disabledChoice(id: string, label: string): Error {
  return new Error(`Facetry: the choice "${label}" of "${id}" is disabled.`);
}

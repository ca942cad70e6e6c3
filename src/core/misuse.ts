declare const process: { env: { NODE_ENV?: string } };

export function misuseError(message: string): Error {
  return new Error(`Facetry: ${message}`);
}

/** Reports a misuse that the page can survive: it throws in development and is logged in production. */
export function misuse(message: string): void {
  if (process.env.NODE_ENV !== "production") throw misuseError(message);
  console.error(misuseError(message));
}

const warned = new WeakMap<object, Set<string>>();

/** Warns of a likely mistake, once for each `owner` and `topic`. Call it only in development, to keep texts out of builds. */
export function warnOnce(owner: object, topic: string, message: string): void {
  const topics = warned.get(owner) ?? new Set();
  if (!topics.has(topic)) console.warn(`Facetry: ${message}`);
  warned.set(owner, topics.add(topic));
}

export function quoted(names: Iterable<string>): string {
  return [...names].map((name) => `"${name}"`).join(", ") || "none";
}

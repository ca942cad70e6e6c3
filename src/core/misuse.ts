declare const process: { env: { NODE_ENV?: string } };

export function misuseError(message: string): Error {
  return new Error(`Facetry: ${message}`);
}

/** Reports a misuse that the page can survive: it throws in development and is logged in production. */
export function misuse(message: string): void {
  if (process.env.NODE_ENV !== "production") throw misuseError(message);
  console.error(misuseError(message));
}

export function quoted(names: Iterable<string>): string {
  return [...names].map((name) => `"${name}"`).join(", ") || "none";
}

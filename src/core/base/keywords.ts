// The keywords of search expressions, without their `@`. The parser and its error text both list them.

export const PLAIN_KEYWORDS = [
  "this",
  "form",
  "all",
  "none",
  "root",
  "parent",
  "composite",
  "namingcontainer",
  "next",
  "previous",
];

/** The keywords that take an argument, and what that has to look like. */
export const KEYWORD_ARGUMENTS = new Map([
  ["child", /^\d+$/],
  ["row", /^\d+$/],
  ["id", /^[^\s,()@]+$/],
  ["target", /^[^\s,()@]+$/],
]);

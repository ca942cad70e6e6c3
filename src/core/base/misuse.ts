// Reporting a programmer's mistakes. A production build leaves out the texts, and gives the code and the facts instead.
import { MISUSE_TEXTS } from "./misuse-texts.ts";

declare const process: { env: { NODE_ENV?: string } };

type Code = keyof typeof MISUSE_TEXTS;

export function misuseError<C extends Code>(code: C, ...facts: Parameters<(typeof MISUSE_TEXTS)[C]>): Error {
  const text =
    process.env.NODE_ENV !== "production"
      ? Reflect.apply(MISUSE_TEXTS[code], undefined, facts)
      : `${code} (${facts.filter((fact) => typeof fact !== "object").join(", ")}). A development build explains this.`;
  return new Error(`Facetry: ${text}`);
}

/** Reports a misuse that the page can survive. */
export function misuse<C extends Code>(code: C, ...facts: Parameters<(typeof MISUSE_TEXTS)[C]>): void {
  reportMisuse(misuseError(code, ...facts));
}

/** Throws the error in development, and logs it in production. */
export function reportMisuse(error: unknown): void {
  if (process.env.NODE_ENV !== "production") throw error;
  console.error(error);
}

const warned = new WeakMap<object, Set<string>>();

/** Warns of a likely mistake, once for each `owner` and `topic`. Call it only in development, so that builds drop the text. */
export function warnOnce(owner: object, topic: string, message: string): void {
  const topics = warned.get(owner) ?? new Set();
  if (!topics.has(topic)) console.warn(`Facetry: ${message}`);
  warned.set(owner, topics.add(topic));
}

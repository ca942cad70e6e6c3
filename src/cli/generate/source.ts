// What the printers of all languages share.
import { answer } from "./page-script.ts";

export const NOTICE =
  'Selenium page objects, written by "facetry generate". Run that again instead of editing this file.';

/** The text that a page object gives to `executeScript`. */
export const PAGE_SCRIPT = `${answer}\nreturn ${answer.name}(...arguments);`;

/**
 * A string literal in double quotes. `escape` spells each character that is neither printable ASCII nor a letter, so
 * that no line break, control or invisible character reaches the source.
 */
export function literal(text: string, escape: (character: string) => string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replace(/[^ -~\p{L}]/gu, escape)}"`;
}

export function hex(code: number, digits: number): string {
  return code.toString(16).padStart(digits, "0");
}

/** Each UTF-16 unit as `\uXXXX`, as Java and TypeScript write them. */
export function unitEscapes(character: string): string {
  return character.replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
}

export function indent(text: string, spaces: number): string {
  return text.replace(/^(?=.)/gm, " ".repeat(spaces));
}

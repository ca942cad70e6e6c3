// What the printers of all languages share.
import { listMessages } from "../../testing/message-probe.ts";
import type { PageClass, PageObjects } from "./classes.ts";
import { answer } from "./page-script.ts";

const NOTICE = 'Selenium page objects, written by "facetry generate". Run that again instead of editing this file.';

/** The names of the members that lead from the page to its first element that is in no row. */
function examplePath(owner: PageClass, parts: PageClass[]): string[] {
  const member = owner.members.find(({ className }) => className === "Control") ?? owner.members[0];
  if (!member) return [];
  const part = parts.find(({ name }) => name === member.className);
  return [member.name, ...(part ? examplePath(part, parts) : [])];
}

/** The lines that open a file. `printUse` spells a step, given the members that lead to its element. */
export function headerOf({ page, parts }: PageObjects, printUse: (members: string[]) => string): string[] {
  return [NOTICE, "", `Start from the class ${page.name}:`, "", `    ${printUse(examplePath(page, parts))}`];
}

export function lineComment(lines: string[]): string {
  return lines.map((line) => `// ${line}`.trimEnd()).join("\n");
}

/** The text that a page object gives to `executeScript`. */
export const PAGE_SCRIPT = `${listMessages}\n${answer}\nreturn ${answer.name}(${listMessages.name}, ...arguments);`;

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

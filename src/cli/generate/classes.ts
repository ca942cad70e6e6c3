// Decides which classes and members the page objects have. A language then only has to print them.
import { classStem, nameMembers } from "./names.ts";
import type { Branch } from "./tree.ts";

export interface Member {
  name: string;
  className: string;
  /** What the member's ID adds to its owner's. This is the only text from the manifest, and must go in a literal. */
  suffix: string;
}

export interface PageClass {
  name: string;
  base: "Part" | "Control";
  members: Member[];
  rows?: { className: string; byIndex: boolean; byKey: boolean };
}

export interface PageObjects {
  page: PageClass;
  /** The classes below the page, outermost first. */
  parts: PageClass[];
  separator: string;
}

export interface Language {
  /** The code that every generated file has: the classes `Part` and `Control`, and what they need. */
  runtime: string;
  /** Joins words as the name of a member. */
  spell(words: string[]): string;
  /** Keywords, and names that every class has besides the methods of `Part`. */
  reserved: string[];
  print(objects: PageObjects, javaPackage?: string): string;
}

/** The public names of the runtime's classes and of a repeat, as words. */
const PART_NAMES = ["id", "element", "exists", "message", "messages", "all messages", "idle"];
const CONTROL_NAMES = ["type", "choose", "check", "press", "value", "text", "checked", "chosen", "label", "option"];
const REPEAT_NAMES = ["row", "by key", "rows", "row count"];

function roleOf(branch: Branch, isRow: boolean): string {
  if (isRow) return "Row";
  if (branch.isForm) return "Form";
  return branch.rows ? "Repeat" : "Part";
}

export function planClasses(root: Branch, pageName: string, separator: string, language: Language): PageObjects {
  const parts: PageClass[] = [];
  // In lower case, since Java's class files must differ on a file system that ignores case too.
  const taken = new Set([pageName.toLowerCase()]);

  function fill(target: PageClass, branch: Branch, path: string[]): PageClass {
    const inherited = [...PART_NAMES, ...(branch.isControl ? CONTROL_NAMES : []), ...(branch.rows ? REPEAT_NAMES : [])];
    const reserved = [...language.reserved, ...inherited.map((words) => language.spell(words.split(" ")))];
    for (const [id, name] of nameMembers([...branch.children.keys()], language.spell, reserved)) {
      const className = classFor(branch.children.get(id)!, [...path, id], false);
      target.members.push({ name, className, suffix: branch === root ? id : separator + id });
    }
    if (branch.rows) {
      const { row, byIndex, byKey } = branch.rows;
      target.rows = { className: classFor(row, path, true), byIndex, byKey };
    }
    return target;
  }

  function classFor(branch: Branch, path: string[], isRow: boolean): string {
    const base = branch.isControl ? "Control" : "Part";
    if (branch.children.size === 0 && !branch.rows) return base;
    // No name of the runtime or of a standard library that it uses ends in one of the roles.
    const wanted = classStem(path) + roleOf(branch, isRow);
    let name = wanted;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = wanted + count;
    taken.add(name.toLowerCase());
    const part: PageClass = { name, base, members: [] };
    parts.push(part);
    return fill(part, branch, path).name;
  }

  return { page: fill({ name: pageName, base: "Part", members: [] }, root, []), parts, separator };
}

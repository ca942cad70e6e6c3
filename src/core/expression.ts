// The grammar of search expressions.
import { misuse } from "./misuse.ts";

export interface Step {
  /** Without its `@`. `undefined` for an id or a row segment. */
  readonly keyword?: string;
  /** The id, or the keyword's argument. */
  readonly text: string;
}

export interface Path {
  readonly absolute: boolean;
  readonly steps: readonly Step[];
  /** The path as written, without a leading separator. */
  readonly text: string;
}

const BARE = ["this", "form", "all", "none", "root", "parent", "composite", "namingcontainer", "next", "previous"];
const ARGUMENTS = new Map([
  ["child", /^\d+$/],
  ["row", /^\d+$/],
  ["id", /^[^\s,()@]+$/],
  ["target", /^[^\s,()@]+$/],
]);
const SEGMENT = /^[\p{L}\p{M}\p{N}_.~-]$/u;
const GAP = /[\s,]/;

class Malformed extends Error {}

/** Throws an error that shows the position if the expression is malformed. */
export function parse(source: string, separator: string): Path[] {
  let at = 0;
  const fail = (reason: string, position = at): never => {
    throw new Malformed(
      `the search expression is malformed at position ${position}: ${reason}.\n  ${source.replace(/\s/g, " ")}\n  ${" ".repeat(position)}^`,
    );
  };
  const take = (text: string): boolean => source.startsWith(text, at) && !!(at += text.length);
  const isAtEnd = (): boolean => at === source.length || GAP.test(source[at]!);

  const readWord = (): string => {
    const start = at;
    while (at < source.length && !source.startsWith(separator, at)) {
      const character = String.fromCodePoint(source.codePointAt(at)!);
      if (!SEGMENT.test(character)) break;
      at += character.length;
    }
    return source.slice(start, at);
  };

  const readStep = (): Step => {
    const start = at;
    if (!take("@")) return { text: readWord() || fail("expected an id or a keyword") };
    const keyword = readWord();
    if (BARE.includes(keyword)) return { keyword, text: "" };
    const pattern = ARGUMENTS.get(keyword);
    if (!pattern) return fail(`expected one of @${[...BARE, ...ARGUMENTS.keys()].join(" @")}`, start);
    if (!take("(")) fail(`expected "(" after @${keyword}`);
    const end = source.indexOf(")", at);
    if (end < 0) fail('expected ")"', source.length);
    const text = source.slice(at, end).trim();
    if (!pattern.test(text)) fail(`@${keyword} takes ${/child|row/.test(keyword) ? "a number from 0" : "one name"}`);
    at = end + 1;
    return { keyword, text };
  };

  const paths: Path[] = [];
  for (;;) {
    while (at < source.length && isAtEnd()) at++;
    if (at === source.length) return paths.length ? paths : fail('it is empty; "@none" finds nothing');
    const absolute = take(separator);
    const start = at;
    const steps = [readStep()];
    while (take(separator)) {
      const { keyword } = steps.at(-1)!;
      if (keyword === "all" || keyword === "none") fail(`nothing may follow @${keyword}`, at - separator.length);
      steps.push(readStep());
    }
    if (!isAtEnd()) fail(`expected "${separator}", a space or a comma`);
    paths.push({ absolute, steps, text: source.slice(start, at) });
  }
}

/** Splits a list of paths into steps. A malformed one is a misuse that shows the position, and then finds nothing. */
export function parseExpression(source: string, separator: string): Path[] {
  try {
    if (typeof source !== "string") throw new Malformed(`a search expression is text, not ${String(source)}.`);
    return parse(source, separator);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    misuse(error.message);
    // Unlike @none, this does not let a command's action run.
    return [{ absolute: false, steps: [{ keyword: "malformed", text: "" }], text: String(source) }];
  }
}

const CACHE_SIZE = 500;
const cache = new Map<string, Path[]>();

/** `parseExpression` for the few expressions that every row repeats. */
export function pathsOf(source: string, separator: string): Path[] {
  const key = `${separator} ${typeof source} ${source}`;
  let paths = cache.get(key);
  if (!paths) {
    if (cache.size >= CACHE_SIZE) cache.clear();
    cache.set(key, (paths = parseExpression(source, separator)));
  }
  return paths;
}

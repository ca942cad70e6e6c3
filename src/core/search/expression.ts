// The grammar of search expressions.
import { KEYWORD_ARGUMENTS, PLAIN_KEYWORDS } from "../base/keywords.ts";
import type { SyntaxProblem } from "../base/misuse-texts.ts";
import { misuseError, reportMisuse } from "../base/misuse.ts";

export interface Step {
  /** The keyword without its `@`. `undefined` for an id or a row segment. */
  readonly keyword?: string;
  /** The id, or the keyword's argument. */
  readonly text: string;
}

export interface Path {
  readonly absolute: boolean;
  readonly steps: readonly [Step, ...Step[]];
  /** The path as written, without a leading separator. */
  readonly text: string;
}

const SEGMENT = /^[\p{L}\p{M}\p{N}_.~-]$/u;
const GAP = /[\s,]/;

/** Splits an expression into paths and steps. If it is malformed, this calls `onProblem`, which has to throw. */
export function parse(source: string, separator: string, onProblem: (problem: SyntaxProblem) => never): Path[] {
  let at = 0;
  const fail = (reason: SyntaxProblem["reason"], about = "", position = at): never =>
    onProblem({ reason, about, position });
  const take = (text: string): boolean => source.startsWith(text, at) && !!(at += text.length);
  const isAtEnd = (): boolean => at === source.length || GAP.test(source.charAt(at));

  const readWord = (): string => {
    const start = at;
    for (const character of source.slice(at)) {
      if (source.startsWith(separator, at) || !SEGMENT.test(character)) break;
      at += character.length;
    }
    return source.slice(start, at);
  };

  const readStep = (): Step => {
    const start = at;
    if (!take("@")) return { text: readWord() || fail("step") };
    const keyword = readWord();
    if (PLAIN_KEYWORDS.includes(keyword)) return { keyword, text: "" };
    const pattern = KEYWORD_ARGUMENTS.get(keyword);
    if (!pattern) return fail("keyword", "", start);
    if (!take("(")) fail("opening", keyword);
    const end = source.indexOf(")", at);
    if (end < 0) fail("closing", "", source.length);
    const text = source.slice(at, end).trim();
    if (!pattern.test(text)) fail("argument", keyword);
    at = end + 1;
    return { keyword, text };
  };

  const paths: Path[] = [];
  for (;;) {
    while (at < source.length && isAtEnd()) at++;
    if (at === source.length) return paths.length ? paths : fail("empty");
    const absolute = take(separator);
    const start = at;
    let last = readStep();
    const steps: [Step, ...Step[]] = [last];
    while (take(separator)) {
      const { keyword } = last;
      if (keyword === "all" || keyword === "none") fail("last", keyword, at - separator.length);
      steps.push((last = readStep()));
    }
    if (!isAtEnd()) fail("separator", separator);
    paths.push({ absolute, steps, text: source.slice(start, at) });
  }
}

/** Like `parse`, but a malformed expression is reported as a misuse. In production it then finds nothing. */
export function parseExpression(source: string, separator: string): Path[] {
  try {
    if (typeof source !== "string") throw misuseError("expressionNotText", String(source));
    return parse(source, separator, (problem) => {
      throw misuseError("malformedExpression", source, `position ${problem.position}`, problem);
    });
  } catch (error) {
    reportMisuse(error);
    // A command with execute="@none" would still run its action, so this gives a keyword that counts as a failed search.
    return [{ absolute: false, steps: [{ keyword: "malformed", text: "" }], text: String(source) }];
  }
}

const CACHE_SIZE = 500;
const cache = new Map<string, Path[]>();

/** `parseExpression` with a cache, since every row of a list repeats the same few expressions. */
export function pathsOf(source: string, separator: string): Path[] {
  const key = `${separator} ${typeof source} ${source}`;
  let paths = cache.get(key);
  if (!paths) {
    if (cache.size >= CACHE_SIZE) cache.clear();
    cache.set(key, (paths = parseExpression(source, separator)));
  }
  return paths;
}

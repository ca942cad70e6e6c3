// Splits the text of a date into its numbers, month name and weekday.
import { type Term, termsOf, tokensOf } from "./date-vocabulary.ts";

/** One way to split a date: a month's name and two numbers, or three numbers. */
export interface Parts extends Omit<Term, "tokens"> {
  numbers: string[];
}

/** The endings of "4th", "1er", "4:e", "1º" and "4-го". `Intl` has none. */
const ordinalEnding = /^(st|nd|rd|th|[dt]?en?|ste|er|eme|r?o|an?|go|го|о?е|ης?|[ºª°])$/;

/** Every way to split the text. There may be several, since "mar" is both March and Tuesday in Spanish. */
export function partsIn(text: string, locale: string): Parts[] {
  const tokens = tokensOf(text);
  // Most dates have no words, and need no vocabulary.
  if (tokens.every((token) => /\d/.test(token))) return split(tokens, []);

  const asWritten = split(tokens, termsOf(locale));
  if (asWritten.length > 0) return asWritten;
  // Try shortened names and English ones together, so that a clash shows: in Finnish "mar" starts November's name.
  const terms = [...new Set([locale, new Intl.Locale(locale).language, "en"])].flatMap(termsOf);
  return split(tokens, [...terms, ...terms.flatMap((term) => shortenedIn(tokens, term))]);
}

/** The term under each token that starts its name, as "sept" and "thurs" do. */
function shortenedIn(tokens: string[], term: Term): Term[] {
  return tokens
    .filter((token) => isName(term) && token.length > 2 && term.tokens[0]!.startsWith(token))
    .map((token) => ({ ...term, tokens: [token] }));
}

function split(tokens: string[], terms: Term[]): Parts[] {
  const found: Parts[] = [];
  const seen = new Set<string>();

  /** Goes on from the token at `at`, with the parts that came before it. */
  function walk(at: number, parts: Parts): void {
    const state = JSON.stringify([at, parts]);
    if (seen.has(state)) return;
    seen.add(state);

    const { numbers, month, weekday } = parts;
    const token = tokens[at];
    if (!token) return void (numbers.length === (month ? 2 : 3) && found.push(parts));
    const isNumber = /\d/.test(token);
    const followsDay = /^\d\d?$/.test(tokens[at - 1] ?? "");
    if (isNumber && numbers.length < 3) walk(at + 1, { ...parts, numbers: [...numbers, token] });
    if (token === "(" || (followsDay && ordinalEnding.test(token))) walk(at + 1, parts);
    // "2026/3/2 月" ends in a Monday, and not in the month "2月".
    if (isNumber && followsDay && numbers.length === 2) return;

    const matches = terms.filter((term) => term.tokens.every((word, index) => word === tokens[at + index]));
    // A connecting word must not hide a weekday from the check: "日" marks the day after its number, else is Sunday.
    const hidesWeekday = (term: Term): boolean =>
      !followsDay && matches.some((other) => other.weekday !== undefined && other.tokens.length >= term.tokens.length);
    // A doubled letter is another word: Amharic writes "year" as "ዓ", and "BC" as "ዓ/ዓ".
    const isDoubled = (term: Term): boolean => term.tokens.join() === tokens[at - 1];
    for (const term of matches) {
      const next = at + term.tokens.length;
      if (term.month) {
        if (!month) walk(next, { ...parts, month: term.month });
      } else if (term.weekday !== undefined) {
        // A weekday between the day and the month is being counted: "the 4th Wednesday of March" is not the 4th.
        const isCounted = !month && numbers.length > 0 && numbers.length < 3;
        if (weekday === undefined && !isCounted) walk(next, { ...parts, weekday: term.weekday });
      } else if (!hidesWeekday(term) && !isDoubled(term)) walk(next, parts);
    }
  }

  walk(0, { numbers: [] });
  return found;
}

function isName({ month, weekday }: Term): boolean {
  return (month ?? weekday) !== undefined;
}

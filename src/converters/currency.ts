// Tells which currency a "mark" stands for: a symbol, code or name that is written beside a number.
import { fold, perLocale } from "./shared.ts";

/** Numbers that bring out the plural forms of a unit's or currency's name. */
export const plurals = [0, 1, 2, 3, 4, 5, 6, 11, 20, 100, 1e6, 0.1, 0.2, 1.5];

/** The words and currency symbols in the text, such as "US$" or "Fr.". None if they cannot be a currency. */
export function currencyMarksIn(text: string): string[] {
  const marks = text.match(/[\p{L}\p{Sc}](?:[\p{L}\p{M}\p{Sc}]|[ '-](?=[\p{L}\p{Sc}])|[./](?!\d))*/gu) ?? [];
  // A lone letter after the number may multiply it: "5K" is five thousand more often than five kwacha.
  const isMultiplied = /^[a-z]\.?$/i.test(marks.at(-1) ?? "") && /\d ?[a-z]/i.test(text);
  return marks.length > 2 || isMultiplied ? [] : marks;
}

/** Whether the marks stand for one currency, whichever it is. */
export function isAnyCurrency(marks: string[], locale: string): boolean {
  // Leave out the cent sign, since "50¢" could be 50 or 0.5.
  if (/^(?!¢)\p{Sc}$/u.test(marks.join())) return true;
  const { owners, domestic } = currenciesOf(locale);
  const candidates = [...marks.flatMap((mark) => owners.get(keyOf(mark)) ?? []), ...domestic];
  return candidates.some((currency) => isCurrency(marks, locale, currency));
}

/** Whether all the marks stand for this currency. "$" is the US dollar in Britain, but in Canada only beside "USD". */
export function isCurrency(marks: string[], locale: string, currency: string): boolean {
  const { owners, domestic, spellingsOf } = currenciesOf(locale);
  const { exact, loose } = spellingsOf(currency);
  const keys = marks.map(keyOf);
  const meansAnother = (key: string): boolean =>
    (owners.get(key) ?? currency) !== currency ||
    (!domestic.includes(currency) && domestic.some((other) => spellingsOf(other).loose.includes(key)));
  return keys.some((key) => exact.includes(key))
    ? keys.every((key) => exact.includes(key) || loose.includes(key))
    : keys.every((key) => loose.includes(key) && !meansAnother(key));
}

/** The marks of one currency, as `keyOf` gives them. */
interface Spellings {
  /** Its code, and its symbol and names in the locale. */
  exact: string[];
  /** Marks that other currencies may share, such as "$" and "dollars". */
  loose: string[];
}

/** Marks that are usual in a currency's own country, and that `Intl` does not have. */
const everydayMarks: Record<string, string[]> = {
  CNY: ["元", "RMB"],
  HKD: ["元"],
  INR: ["Rs"],
  RUB: ["р"],
  TWD: ["元"],
};

// This formats every currency, so it is built only once the text has a mark that no quicker check knows.
const currenciesOf = perLocale((locale) => {
  const all = Intl.supportedValuesOf("currency");
  // A currency's code starts with that of its country.
  const { region } = new Intl.Locale(locale).maximize();
  const domestic = all.filter((currency) => currency.slice(0, 2) === region);
  const owners = new Map<string, string>();
  for (const currency of all) {
    const marks = [
      currency,
      ...written(locale, currency, "symbol"),
      ...written(locale, currency, "name", [1, 2, 5, 20, 1.5]),
    ];
    for (const mark of marks) owners.set(keyOf(mark), currency);
  }

  const cache = new Map<string, Spellings>();
  function spellingsOf(currency: string): Spellings {
    let spellings = cache.get(currency);
    if (spellings) return spellings;
    const names = written(locale, currency, "name", plurals);
    const words = names.flatMap((name) => name.split(/[ -]/));
    const exact = [currency, ...written(locale, currency, "symbol"), ...names];
    // International English has the symbols that name their country, such as "US$".
    const loose = [...written(locale, currency, "narrowSymbol"), ...written("en-001", currency, "symbol"), ...words];
    if (domestic.includes(currency)) {
      // People shorten the name of their own currency, as in "Fr." and "руб.".
      loose.push(...words.flatMap((word) => [word.slice(0, 2), word.slice(0, 3)]), ...(everydayMarks[currency] ?? []));
    }
    cache.set(currency, (spellings = { exact: exact.map(keyOf), loose: loose.map(keyOf) }));
    return spellings;
  }

  return { owners, domestic, spellingsOf };
});

/** How the locale writes the currency beside each of the counts. */
function written(
  locale: string,
  currency: string,
  currencyDisplay: Intl.NumberFormatOptions["currencyDisplay"],
  counts = [2],
): string[] {
  const options = { style: "currency", currency, currencyDisplay, maximumSignificantDigits: 3 } as const;
  const format = new Intl.NumberFormat(locale, options);
  return counts
    .flatMap((count) => format.formatToParts(count))
    .flatMap((part) => (part.type === "currency" ? fold(part.value) : []));
}

/** A mark without the case, spaces and points that people write as they like. */
function keyOf(mark: string): string {
  return mark.normalize().toLowerCase().replace(/[ .]/g, "");
}

// Learns from `Intl` the words that a locale writes in dates.
import { dateFormat } from "./date-conventions.ts";
import { fold, perLocale } from "./shared.ts";

/** The name of a month or weekday, or with neither a word that only connects, such as "de" or "年". */
export interface Term {
  /** The spelling, as `tokensOf` gives it. */
  tokens: string[];
  /** From 1 to 12. */
  month?: number;
  /** From 0 for Sunday to 6. */
  weekday?: number;
}

/**
 * Splits text into numbers and words, without case, accents, punctuation or the zero in "03". In scripts that have no
 * case each character is a token, because many of them write no spaces. "(" is kept: it sets off the weekday in "4(日)".
 */
export function tokensOf(text: string): string[] {
  const plainText = text
    .toLowerCase()
    .normalize("NFD")
    // European accents, Arabic vowel marks and the Devanagari dot, all of which people leave out.
    .replace(/(?=\p{M})[\u02ff-\u036f\u064a-\u065f\u093b-\u093d]/gu, "")
    .normalize()
    // Letters that have no accent to remove, but are typed as the second of their pair.
    .replace(/[ıłøيك]/g, (letter) => "iloیک".charAt("ıłøيك".indexOf(letter)))
    .replace(/(?<!\d)0(?=\d(?!\d))/g, "");
  return plainText.match(/\d+|\p{Ll}+|\(|[^\p{P}\s]/gu) ?? [];
}

/** Connecting words that people write and `Intl` does not, by language. */
const spokenWords: Record<string, string> = {
  ar: "م",
  de: "am den der",
  en: "of on the",
  es: "del el",
  fr: "le",
  it: "del il",
  nb: "den",
  sv: "den",
  zh: "号 號",
};

/** The formats that between them bring out every form of a name, and the words around it. */
function layouts(): Intl.DateTimeFormatOptions[] {
  const [day, year] = ["numeric", "numeric"] as const;
  const all: Intl.DateTimeFormatOptions[] = [{ weekday: "long" }, { weekday: "short" }];
  for (const dateStyle of ["full", "long", "medium"] as const) all.push({ dateStyle });
  for (const month of ["long", "short", "numeric"] as const) {
    all.push({ month }, { month, day }, { month, day, year });
    for (const weekday of ["long", "short"] as const) all.push({ weekday, month, day, year });
  }
  return all;
}

/** Every term of the locale. Months come in the form that stands alone and in the one used in dates: март, марта. */
export const termsOf = perLocale((locale) => {
  const terms = new Map<string, Term>();
  function add(spelling: string, meaning?: Omit<Term, "tokens">): void {
    const term = { tokens: tokensOf(fold(spelling)), ...meaning };
    if (/\p{L}/u.test(spelling) && term.tokens.length > 0) terms.set(JSON.stringify(term), term);
  }
  const addWords = (text: string): void => text.split(/[\s\p{P}]/u).forEach((word) => add(word));

  for (const layout of layouts()) {
    const format = dateFormat(locale, layout);
    for (let month = 1; month <= 12; month++) {
      // The first days of the months of a year fall on all seven weekdays.
      const date = new Date(Date.UTC(2026, month - 1));
      let monthName = "";
      for (const { type, value } of format.formatToParts(date)) {
        // Letters that follow a month directly belong to its name, as in "3月".
        const ending = monthName && type === "literal" ? /^[\p{L}\p{M}]*/u.exec(value)![0] : "";
        if (ending) add(monthName + ending, { month });
        monthName = type === "month" ? value : "";
        if (type === "month") add(value, { month });
        else if (type === "weekday") add(value, { weekday: date.getUTCDay() });
        else addWords(value.slice(ending.length).replace(/\p{Nd}/gu, " "));
      }
    }
  }

  // The words for day and year, as in "2026 года", "2026 r." and "ngày 4".
  for (const unit of ["day", "year"]) {
    for (const unitDisplay of ["long", "narrow"] as const) {
      const format = new Intl.NumberFormat(locale, { style: "unit", unit, unitDisplay });
      for (const count of [1, 2, 1.5]) addWords(format.format(count).replace(/\p{Nd}/gu, " "));
    }
  }
  addWords(spokenWords[new Intl.Locale(locale).language] ?? "");
  return [...terms.values()];
});

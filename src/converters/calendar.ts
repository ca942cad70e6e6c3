import { define, type Fail, fold, perLocale, type SyncConverter } from "./shared.ts";

/** The example date in messages. 31 cannot be a month, so it shows the order of day and month. */
const sample = "2026-12-31";

/** Whether the value is `YYYY-MM-DD`, and that day exists. */
function isIsoDate(value: unknown): value is string {
  return typeof value === "string" && /^\d{4}-\d\d-\d\d$/.test(value) && dayOf(new Date(value)) === value;
}

/** A `Date`'s day in UTC. Anything else stays as it is. */
function dayOf(value: unknown): unknown {
  return (value instanceof Date && value.toJSON()?.split("T")[0]) || value;
}

function dateFormat(locale: string, options?: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { calendar: "gregory", timeZone: "UTC", ...options });
}

function orderOf(format: Intl.DateTimeFormat): string {
  return format
    .formatToParts(0)
    .map(({ type }) => (type === "literal" ? "" : type[0]))
    .join("");
}

const conventionsOf = perLocale((locale) => {
  const format = dateFormat(locale);
  const own = new Intl.DateTimeFormat(locale, { dateStyle: "short" });
  const order = orderOf(format);
  const gregorian = /gregory|iso/.test(own.resolvedOptions().calendar);
  return {
    format,
    /** The order of day, month and year, such as "dmy". */
    order,
    /** Day and month could be confused: the order clashes with ISO (Kyrgyz), or both orders are in use (Maltese). */
    isAmbiguousOrder: order === "ydm" || (order === "mdy" && orderOf(own) === "dmy"),
    /** Whether the year may be from the locale's own calendar: 2569 is likely Buddhist, and 1404 Persian. */
    isAmbiguousYear: (year: number) => !gregorian && (year < 1700 || year > 2300),
  };
});

/** The words of a date run together, without ordinal endings, and with "Sept" as "Sep". */
function wordsOf(text: string): string {
  return text.toLowerCase().replace(/\d(st|nd|rd|th|er)\b|(?<=sep)t\b|[\d\p{P} ]/gu, "");
}

/** Maps a date's `wordsOf` to the months that it can mean: one for "demarzode", all twelve for "年月日". */
const monthsByWords = perLocale((locale) => {
  const months = new Map<string, Set<number>>();
  for (const month of ["long", "short", "numeric"] as const) {
    for (const rest of [{}, { day: "numeric" }, { day: "numeric", year: "numeric" }] as const) {
      const format = dateFormat(locale, { month, ...rest });
      for (let number = 1; number <= 12; number++) {
        const words = wordsOf(fold(format.format(Date.UTC(2026, number - 1))));
        months.set(words, (months.get(words) ?? new Set<number>()).add(number));
      }
    }
  }
  return months;
});

function readDate(text: string, locale: string, fail: Fail): string {
  const { order, isAmbiguousOrder, isAmbiguousYear } = conventionsOf(locale);
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const words = wordsOf(text);
  const months = words ? [...(monthsByWords(locale).get(words) ?? [])] : undefined;
  const named = months?.length === 1;
  if (numbers.length !== (named ? 2 : 3) || (months && !named && months.length < 12)) fail("date");

  const yearAt = numbers.findIndex((number) => number.length === 4);
  if (yearAt < 0 || isAmbiguousYear(Number(numbers[yearAt]))) fail("year");
  const [year] = numbers.splice(yearAt, 1);
  if (named) numbers.unshift(String(months[0]));
  else if ((isAmbiguousOrder && !isIsoDate(text)) || (yearAt > 0 && order[yearAt] !== "y")) fail("date");
  else if (yearAt > 0 && order === "dmy") numbers.reverse();

  const iso = [year, ...numbers.map((number) => number.padStart(2, "0"))].join("-");
  return isIsoDate(iso) ? iso : fail("day");
}

/** An ISO calendar date, shown as the locale writes Gregorian dates, or as ISO text where that could be misread. */
export const localIsoDate = define({
  sample,
  read(text, locale, fail) {
    const marked = text.replace(/ AD$/, "");
    return marked !== text && isIsoDate(marked) ? marked : readDate(text, locale, fail);
  },
  write(stored, locale) {
    const iso = dayOf(stored);
    if (!isIsoDate(iso)) return false;
    const { format, isAmbiguousOrder, isAmbiguousYear } = conventionsOf(locale);
    const year = parseInt(iso);
    if (isAmbiguousYear(year)) return `${iso} AD`;
    return year < 1000 || isAmbiguousOrder ? iso : format.format(new Date(iso));
  },
});

/** An ISO calendar date as `<input type="date">` holds it. */
export const machineIsoDate = define({
  sample,
  read: (text, _locale, fail) => (isIsoDate(text) ? text : fail("date")),
  write: (value) => value instanceof Date && String(dayOf(value)),
});

/** Adapts a converter of ISO dates to values that are a `Date` at midnight UTC. */
export function asDate(converter: SyncConverter<string>): SyncConverter<unknown> {
  return {
    format: converter.format,
    parse(text, context) {
      const iso = converter.parse(text, context);
      return iso && new Date(iso);
    },
  };
}

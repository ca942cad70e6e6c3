// How ISO and each locale write a date in numbers.
import { perLocale } from "./shared.ts";

/** Whether the value is `YYYY-MM-DD`, and that day exists. */
export function isIsoDate(value: unknown): value is string {
  return typeof value === "string" && /^\d{4}-\d\d-\d\d$/.test(value) && dayOf(new Date(value)) === value;
}

/** A `Date`'s day in UTC. Anything else stays as it is. */
export function dayOf(value: unknown): unknown {
  return (value instanceof Date && value.toJSON()?.split("T")[0]) || value;
}

export function dateFormat(locale: string, options?: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { calendar: "gregory", timeZone: "UTC", ...options });
}

function orderOf(format: Intl.DateTimeFormat): string {
  return format
    .formatToParts(0)
    .map(({ type }) => (type === "literal" ? "" : type[0]))
    .join("");
}

export const conventionsOf = perLocale((locale) => {
  const format = dateFormat(locale);
  const own = new Intl.DateTimeFormat(locale, { dateStyle: "short" });
  const order = orderOf(format);
  const withWeekday = dateFormat(locale, { weekday: "short", day: "numeric", month: "numeric", year: "numeric" });
  const gregorian = /gregory|iso/.test(own.resolvedOptions().calendar);
  return {
    format,
    /** The order of day, month and year, such as "dmy". */
    order,
    /** Day and month could be confused: the order clashes with ISO (Kyrgyz), or both orders are in use (Maltese). */
    isAmbiguousOrder: order === "ydm" || (order === "mdy" && orderOf(own) === "dmy"),
    /** Whether day and month change places when there is a weekday, as they do in Kannada. */
    swapsWithWeekday: orderOf(withWeekday).includes("dm") !== order.includes("dm"),
    /** Whether "04.03.2026" is foreign text. The locale puts the month first, but those who write points do not. */
    hasForeignPoints: order === "mdy" && !format.format(0).includes("."),
    /** Whether the year may be from the locale's own calendar: 2569 is likely Buddhist, and 1404 Persian. */
    isAmbiguousYear: (year: number) => !gregorian && (year < 1700 || year > 2300),
  };
});

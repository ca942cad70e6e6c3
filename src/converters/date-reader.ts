// Lists the days that a text can mean, and accepts it if there is exactly one.
import { conventionsOf, isIsoDate } from "./date-conventions.ts";
import { type Parts, partsIn } from "./date-words.ts";
import type { Fail } from "./shared.ts";

/** Turns text from `fold` into an ISO calendar date. */
export function readDate(typed: string, locale: string, fail: Fail): string {
  // No date is this long, and the limit keeps a huge paste from being searched word by word.
  if (typed.length > 150) fail("date");
  const text = withSeparators(withoutTime(typed, fail));
  const splits = partsIn(text, locale);
  if (splits.length === 0) fail("date");

  const { isAmbiguousYear } = conventionsOf(locale);
  const readings = splits.flatMap((parts) => {
    const year = parts.numbers.find((number) => number.length === 4);
    if (!year || isAmbiguousYear(Number(year))) return fail("year");
    return daysOf(parts, year, text, locale, fail).map((iso) => ({ iso, weekday: parts.weekday }));
  });
  if (readings.length === 0) fail("day");

  const matching = readings.filter(({ iso, weekday }) => [undefined, new Date(iso).getUTCDay()].includes(weekday));
  const [day, otherDay] = new Set(matching.map(({ iso }) => iso));
  return otherDay ? fail("ambiguousDate") : (day ?? fail("weekday"));
}

/** The days that exist among those that the numbers can mean. */
function daysOf({ numbers, month, weekday }: Parts, year: string, text: string, locale: string, fail: Fail): string[] {
  const { order, isAmbiguousOrder, hasForeignPoints, swapsWithWeekday } = conventionsOf(locale);
  const existing = (...monthAndDay: (string | number)[]): string[] =>
    [[year, ...monthAndDay.map((number) => String(number).padStart(2, "0"))].join("-")].filter(isIsoDate);
  const yearAt = numbers.indexOf(year);
  const [first = "", second = ""] = numbers.filter((_, index) => index !== yearAt);
  if (month) return existing(month, first);

  const monthFirst = existing(first, second);
  const dayFirst = existing(second, first);
  const both = [...monthFirst, ...dayFirst];
  if (yearAt === 0) return order === "ydm" && !isIsoDate(text) ? both : monthFirst;
  if (yearAt === 1) fail("date");

  // The locale's order holds only for text in its style: not for "4th 3 2026", cells of a sheet, or foreign points.
  const separator = /\d(\D+)\d+\D+\d{4}/.exec(text)?.[1] ?? "";
  const isForeign = /[^\p{P} ]/u.test(separator) || (hasForeignPoints && separator.includes("."));
  if (isForeign || isAmbiguousOrder || !order.endsWith("y")) return both;
  if (weekday !== undefined && swapsWithWeekday) return both;
  const usual = order === "dmy" ? dayFirst : monthFirst;
  return usual.length > 0 ? usual : both;
}

/** A time after a date: "T09:30:00.000Z", "T093000" or ", 9:30 PM". This captures the clock and the time zone. */
const time =
  /(?:(?<=\d)T(?=\d{4})|(?:(?<=\d)T|\s)(?=\d\d?:))((?:[01]?\d|2[0-3]):?[0-5]\d(?::?[0-5]\d(?:[.,]\d+)?)?)(?: ?[AP]\.?M\.?)? ?((?:Z|UTC|GMT)?(?:[-+]\d\d?(?::?\d\d)?)?)$/i;

/**
 * Drops a time that leaves no doubt about the day: one with no time zone, or midnight, which is how programs store a
 * date. Any other is an instant, and "2026-03-04T23:00Z" is the 5th of March in Berlin.
 */
function withoutTime(text: string, fail: Fail): string {
  const [match, clock = "", zone] = time.exec(text) ?? [];
  if (zone && /[1-9]/.test(clock)) fail("timeZone");
  return match ? text.slice(0, -match.length) : text;
}

/** Parts "20260304" or "04032026". No month is 17 to 22, so with these centuries only one end can be the year. */
function withSeparators(text: string): string {
  return text
    .replace(/^(\d\d)(\d\d)((?:1[7-9]|2[0-2])\d\d)$/, "$1/$2/$3")
    .replace(/^((?:1[7-9]|2[0-2])\d\d)(\d\d)(\d\d)$/, "$1-$2-$3");
}

import type { Converter } from "../core/base/converter.ts";
import { localIsoDate } from "./calendar.ts";

/**
 * Converts text to an ISO calendar date such as `"2026-03-04"`, which no time zone can shift. Users may type ISO
 * text, numbers or month names, with or without a weekday. The year needs four digits. Text that could be two
 * different days gets a message.
 *
 * Dates are Gregorian in every locale. Where another calendar is usual, as in Thai and Persian, a year before
 * 1700 or after 2300 gets a message, unless it is written like `1404-03-04 AD`.
 */
export function dateConverter(): Converter<string> {
  return localIsoDate;
}

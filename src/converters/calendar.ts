import { conventionsOf, dayOf, isIsoDate } from "./date-conventions.ts";
import { readDate } from "./date-reader.ts";
import { define, type SyncConverter } from "./shared.ts";

/** The example date in messages. 31 cannot be a month, so it shows the order of day and month. */
const sample = "2026-12-31";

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

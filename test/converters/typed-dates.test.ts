// @vitest-environment node
// Dates as people type and paste them: text with one reading is accepted, and text with two gets a message.
import { describe, expect, test } from "vitest";
import { dateConverter } from "../../src/converters/date.ts";
import { commonLocales, locales, read } from "./support.ts";

const date = dateConverter();
const formatFor = (locale, options) =>
  new Intl.DateTimeFormat(locale, { calendar: "gregory", timeZone: "UTC", ...options });
/** A day in each month, which between them fall on every weekday. */
const days = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2026, month, 4)));
const isoOf = (day) => day.toISOString().slice(0, 10);

test.each([
  ["en-US", "Wednesday the 4th of March, 2026"],
  ["en-US", "Wed 04.03.2026"],
  ["en-US", "3/4/2026, 9:30 PM"],
  ["en-US", "03042026"],
  ["en-GB", "04032026"],
  ["de-DE", "Mi., den 4. März 2026"],
  ["de-DE", "Wed, 04 Mar 2026 00:00:00 GMT"],
  ["es", "4º de marzo del 2026"],
  ["fr", "le 4 mars 2026"],
  ["ru", "4-го марта 2026 года"],
  ["pl", "dnia 4 marca 2026 roku"],
  ["hu", "2026. március 4-én"],
  ["vi", "ngày 4 tháng 3 năm 2026"],
  ["ja", "2026年03月04日（水）"],
  ["ja", "2026年4日3月"],
  ["zh-CN", "2026年3月4号"],
  ["zh-HK", "3月4日2026年"],
  ["ko", "2026. 3. 4. (수)"],
])("%s reads %j as the 4th of March", (locale, text) => {
  expect(read(date, text, locale)).toBe("2026-03-04");
});

test.each([
  ["en-GB", "3/24/2026", "2026-03-24"],
  ["en-US", "04.04.2026", "2026-04-04"],
  ["en-US", "Thurs March 5th 2026", "2026-03-05"],
  ["es", "mar 3 mar 2026", "2026-03-03"],
  ["ja", "2026/3/2 月", "2026-03-02"],
  ["de-AT", "4. Januar 2026", "2026-01-04"],
  ["ar", "4 ابريل 2026", "2026-04-04"],
])("%s reads %j as %s", (locale, text, iso) => {
  expect(read(date, text, locale)).toBe(iso);
});

test.each([
  ["en-US", "04.03.2026", "ambiguousDate"],
  ["en-US", "4th 3 2026", "ambiguousDate"],
  ["en-US", "4\t3\t2026", "ambiguousDate"],
  ["fr", "4 jui 2026", "ambiguousDate"],
  ["fi", "4 mar 2026", "ambiguousDate"],
  ["en-US", "Wed 4/3/2026", "weekday"],
  ["es", "mar 4 mar 2026", "weekday"],
  ["ja", "2026年3月4日(日)", "weekday"],
  ["ja", "2026/3/4 月", "weekday"],
  ["en-US", "2026-13-04", "day"],
  ["en-US", "13/13/2026", "day"],
  ["en-US", "20260230", "day"],
  ["en-US", "the 4th Wednesday of March 2026", "date"],
  ["en-US", "4 March April 2026", "date"],
  ["en-US", "Mayday 4 2026", "date"],
  ["en-US", "2026-03-04T24:00", "date"],
  ["en-US", "2026-03-04 2026-03-05", "date"],
  ["en-US", "12345678", "date"],
  ["th", "25690304", "date"],
])("%s does not guess at %j", (locale, text, code) => {
  expect(read(date, text, locale)).toEqual({ code });
});

test("a date in numbers with a weekday is read rightly or not at all", () => {
  const options = { weekday: "long", year: "numeric", month: "numeric", day: "numeric" };
  // The 8th of February and the 2nd of August are both Sundays, so the weekday cannot settle the order.
  const texts = locales.map((locale) => [locale, formatFor(locale, options).format(new Date("2026-02-08"))]);
  expect(texts.filter(([locale, text]) => read(date, text, locale) === "2026-08-02")).toEqual([]);
});

test("no locale reads a year before Christ as one after", () => {
  const options = { era: "short", year: "numeric", month: "long", day: "numeric" };
  const texts = locales.map((locale) => [locale, formatFor(locale, options).format(new Date("-002025-03-04"))]);
  expect(texts.filter(([locale, text]) => !read(date, text, locale).code)).toEqual([]);
});

describe.each(commonLocales)("%s", (locale) => {
  const layouts = [
    { dateStyle: "full" },
    { dateStyle: "long" },
    { dateStyle: "medium" },
    { weekday: "short", day: "numeric", month: "short", year: "numeric" },
  ];
  const formats = layouts.map((layout) => formatFor(locale, layout));

  test("a written date is read in capitals, decomposed and without accents", () => {
    for (const format of formats) {
      for (const day of days) {
        const text = format.format(day);
        const decomposed = text.normalize("NFD");
        for (const typed of [
          text,
          text.toLocaleUpperCase(locale),
          decomposed,
          decomposed.replace(/[\u0300-\u036f]/g, ""),
        ]) {
          expect(read(date, typed, locale), typed).toBe(isoOf(day));
        }
      }
    }
  });

  test("a month's name is read in the form that stands alone", () => {
    const format = formatFor(locale, { month: "long" });
    for (const day of days) expect(read(date, `4 ${format.format(day)} 2026`, locale)).toBe(isoOf(day));
  });

  test("a weekday that contradicts the date gets a message", () => {
    const [full] = formats;
    const weekdayOf = (day) => full.formatToParts(day).find((part) => part.type === "weekday").value;
    for (const other of days.filter((day) => day.getUTCDay() !== days[0].getUTCDay())) {
      const parts = full.formatToParts(days[0]);
      const text = parts.map((part) => (part.type === "weekday" ? weekdayOf(other) : part.value)).join("");
      expect(read(date, text, locale), text).toEqual({ code: "weekday" });
    }
  });

  test("a day above 12 settles the order", () => {
    for (const text of ["31/12/2026", "12/31/2026", "31.12.2026", "12-31-2026", "31122026", "20261231"]) {
      expect(read(date, text, locale), text).toBe("2026-12-31");
    }
  });

  test("otherwise the locale's order does, if the text is in its style", () => {
    const order = formatFor(locale)
      .formatToParts(0)
      .map((part) => part.type)
      .filter((type) => type !== "literal");
    const ambiguous = { code: "ambiguousDate" };
    const expected = {
      day: ["2026-03-04", "2026-03-04"],
      month: ["2026-04-03", ambiguous],
      year: [ambiguous, ambiguous],
    };
    expect(["04/03/2026", "04.03.2026"].map((text) => read(date, text, locale))).toEqual(expected[order[0]]);
  });

  test("a timestamp is read if its day is the same for every reader", () => {
    for (const time of ["T00:00:00Z", "T00:00:00.000+09:00", "T23:30", " 09:30:00"]) {
      expect(read(date, `2026-03-04${time}`, locale), time).toBe("2026-03-04");
    }
    for (const time of ["T23:00:00.000Z", "T01:00+09:00", " 12:00 UTC"]) {
      expect(read(date, `2026-03-04${time}`, locale), time).toEqual({ code: "timeZone" });
    }
  });

  test("a half-typed date with its year last is never another day", () => {
    const text = "Wed, 14 Oct 2026";
    const results = [...text].map((_, index) => read(date, text.slice(0, index + 1), locale));
    expect(results.filter((result) => !result.code)).toEqual(["2026-10-14"]);
  });
});

// @vitest-environment node
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { dateConverter } from "../../src/converters/date.ts";
import { converterFor } from "../../src/converters/defaults.ts";
import { runs } from "../support/runs.ts";
import { exampleFor, hints, locales, read, show } from "./support.ts";

const date = dateConverter();

test.each([
  ["en-US", "3/4/2026", "2026-03-04"],
  ["en-GB", "3/4/2026", "2026-04-03"],
  ["de-DE", "4.3.2026", "2026-03-04"],
  ["zh-CN", "2026年3月4日", "2026-03-04"],
  ["ja", "２０２６／３／４", "2026-03-04"],
  ["ko", "2026년 3월 4일", "2026-03-04"],
  ["en-US", "4 March 2026", "2026-03-04"],
  ["en-GB", "4 March 2026", "2026-03-04"],
  ["en-US", "mar 4, 2026", "2026-03-04"],
  ["en-GB", "mar 4, 2026", "2026-03-04"],
  ["en-US", "Sept. 21st, 2026", "2026-09-21"],
  ["en-GB", "04-SEP-2026", "2026-09-04"],
  ["fr", "1er mars 2026", "2026-03-01"],
  ["es", "4 de marzo de 2026", "2026-03-04"],
  ["ru", "4 марта 2026", "2026-03-04"],
  ["ar-EG", "٤/٣/٢٠٢٦", "2026-03-04"],
  ["th", "4/3/2026", "2026-03-04"],
  ["en-GB", "29/2/2028", "2028-02-29"],
  ["en-GB", " ", null],
])("%s reads %j as %s", (locale, text, iso) => {
  expect(read(date, text, locale)).toBe(iso);
});

test.each([
  ["en-GB", "31/02/2026", "day"],
  ["en-GB", "29/2/2026", "day"],
  ["en-GB", "3/4/26", "year"],
  ["en-US", "mar 4, 26", "year"],
  ["th", "4/3/2569", "year"],
  ["fa", "۱۴۰۴/۱۲/۱۳", "year"],
  ["fa", "1404-12-13", "year"],
  ["en-CA", "3/4/2026", "ambiguousDate"],
  ["mt", "04/03/2026", "ambiguousDate"],
  ["ky", "2026/03/04", "ambiguousDate"],
  ["en-US", "3/2026/4", "date"],
  ["en-US", "March 2026", "date"],
  ["en-US", "3-4 March 2026", "date"],
  ["en-US", "3/4/2026 BC", "date"],
  ["en-US", "<3/4/2026", "date"],
  ["en-US", "2026-03-04T23:00:00-08:00", "timeZone"],
  ["en-US", "tomorrow", "date"],
])("%s does not guess at %j", (locale, text, code) => {
  expect(read(date, text, locale)).toEqual({ code });
});

test("a message's example shows the locale's order", () => {
  expect(exampleFor(date, "x", "en-GB")).toBe("31/12/2026");
  expect(exampleFor(date, "x", "en-US")).toBe("12/31/2026");
});

test("every locale reads ISO text, and what it formats", () => {
  const days = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
  const anyDay = fc.oneof(days("0000-01-01", "9999-12-31"), days("1900-01-01", "2100-01-01"));
  for (const locale of locales) {
    expect(read(date, "2026-03-04", locale), locale).toBe("2026-03-04");
    const property = fc.property(anyDay, (day) => {
      const iso = day.toISOString().slice(0, 10);
      expect(read(date, show(date, iso, locale), locale), locale).toBe(iso);
    });
    fc.assert(property, runs(30));
  }
});

test("a date in any of a locale's styles and its own calendar is read rightly or not at all", () => {
  const misread = [];
  let [accepted, total] = [0, 0];
  for (const locale of locales) {
    for (const dateStyle of ["short", "medium", "long", "full"]) {
      const format = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: "UTC" });
      for (let month = 1; month <= 12; month++) {
        const iso = `2026-${String(month).padStart(2, "0")}-04`;
        const text = format.format(new Date(iso));
        const result = read(date, text, locale);
        if (typeof result === "string" && result !== iso) misread.push([locale, text, result]);
        if (dateStyle === "long") [accepted, total] = [accepted + Number(result === iso), total + 1];
      }
    }
  }
  expect(misread).toEqual([]);
  expect(accepted / total).toBeGreaterThan(0.9);
});

describe("time zones", () => {
  afterEach(() => vi.unstubAllEnvs());

  // Samoa skipped 30 December 2011, and São Paulo the midnight of 4 November 2018.
  test.each([
    ["UTC", 0, "sv"],
    ["America/Los_Angeles", 480, "en-AU"],
    ["America/Sao_Paulo", 180, "pt-PT"],
    ["Pacific/Apia", -780, "en-NZ"],
    ["Pacific/Kiritimati", -840, "en-KI"],
    ["Asia/Kathmandu", -345, "ne-NP"],
  ])("no day moves in %s", (zone, offset, locale) => {
    vi.stubEnv("TZ", zone);
    expect(new Date("2026-03-04").getTimezoneOffset()).toBe(offset);
    for (const iso of ["2026-03-04", "2011-12-30", "2018-11-04", "1850-01-01"]) {
      expect(read(date, show(date, iso, locale), locale)).toBe(iso);
      for (const type of ["text", "date", "hidden", "datetime-local"]) {
        const converter = converterFor(hints("date"), type);
        expect(read(converter, show(converter, new Date(iso), locale), locale)).toEqual(new Date(iso));
      }
      expect(read(converterFor(hints("date")), iso)).toEqual(new Date(`${iso}T00:00Z`));
      expect(show(converterFor(hints("date"), "date"), new Date(iso))).toBe(iso);
    }
  });

  test("datetime-local is the local clock, and a time that the clock skips gets a message", () => {
    vi.stubEnv("TZ", "America/New_York");
    const converter = converterFor(hints("date"), "datetime-local");
    expect(read(converter, "2026-03-04T09:30")).toEqual(new Date("2026-03-04T14:30Z"));
    expect(show(converter, new Date("2026-03-04T14:30Z"))).toBe("2026-03-04T09:30");
    expect(show(converter, new Date("2026-03-04T14:30:05.120Z"))).toBe("2026-03-04T09:30:05.120");
    for (const text of ["2026-03-08T02:30", "2026-02-30T09:30", "2026-03-04"]) {
      expect(read(converter, text), text).toEqual({ code: "date" });
    }
  });
});

import { ConversionError, UNREADABLE, type Converter } from "../core/base/converter.ts";
import { toNumber } from "./numerals.ts";
import { toInteger } from "./plain.ts";
import { define } from "./shared.ts";

// "Machine" formats: those of a native input's `value`, which are the same whatever the browser shows to the user.

/** Keeps the text as it is, but refuses `UNREADABLE`. For inputs such as `type="time"` that can be half filled in. */
export const machineText: Converter<unknown> = {
  parse(text) {
    if (text === UNREADABLE) throw new ConversionError();
    return text;
  },
  format: String,
};

export const machineBoolean: Converter<unknown> = {
  parse(text) {
    if (text !== "true" && text !== "false") throw new ConversionError();
    return text === "true";
  },
  format: String,
};

const float = /^-?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i;

export const machineNumber = define({
  sample: 1234.5,
  read: (text, _locale, fail) => (float.test(text) ? toNumber(text, fail) : fail("number")),
});

export const machineInteger = define({
  sample: 42,
  read: (text, _locale, fail) =>
    float.test(text) && !(Number(text) % 1) ? toInteger(toNumber(text, fail), fail) : fail("integer"),
});

export const machineBigint = define({
  sample: 42n,
  read: (text, _locale, fail) => (/^-?\d+$/.test(text) ? BigInt(text) : fail("integer")),
});

/** A `Date` in a hidden input, which keeps its time of day. */
export const instant = define({
  sample: new Date("2026-12-31"),
  read(text, _locale, fail) {
    const date = new Date(text);
    return [text, `${text}T00:00:00.000Z`].includes(date.toJSON()) ? date : fail("date");
  },
  write: (value) => value instanceof Date && value.toJSON(),
});

/** A `Date` in the runtime's time zone, as `<input type="datetime-local">` holds it. */
export const localTime = define({
  sample: new Date("2026-12-31T09:30"),
  read(text, _locale, fail) {
    const date = new Date(text);
    // `Date` silently moves a day or an hour that does not exist, as when clocks go forward. Compare to catch that.
    return /T\d\d:\d\d[\d:.]*$/.test(text) && wallClock(date)?.startsWith(text) ? date : fail("date");
  },
  write: (value) => value instanceof Date && (wallClock(value)?.replace(/(:00)?\.000Z|Z/, "") ?? false),
});

/** The local time, written as if it were UTC. `null` for an invalid `Date`. */
function wallClock(date: Date): string | null {
  const clock = new Date(0);
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
  return clock.toJSON();
}

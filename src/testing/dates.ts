// Enters ISO text in date and time inputs. Keys cannot do that, since the order of the fields follows the browser's locale.
import type { Tool } from "./tool.ts";

const MONTH = String.raw`(?<year>\d{4,6})-(?<month>\d\d)`;
const DATE = String.raw`${MONTH}-(?<day>\d\d)`;
const TIME = String.raw`(?<hour>\d\d):(?<minute>\d\d)(:(?<second>\d\d)(\.\d{1,3})?)?`;

const formats = new Map([
  ["date", { pattern: DATE, example: "2026-03-04" }],
  ["datetime-local", { pattern: `${DATE}[T ]${TIME}`, example: "2026-03-04T15:30" }],
  ["time", { pattern: TIME, example: "15:30" }],
  ["month", { pattern: MONTH, example: "2026-03" }],
  ["week", { pattern: String.raw`(?<year>\d{4,6})-W(?<week>\d\d)`, example: "2026-W10" }],
]);

const THURSDAY = 4;

/** Whether the calendar and the clock have these parts. Firefox has no month or week input that could be asked. */
function exists(parts: Record<string, string | undefined>): boolean {
  const given = Object.entries(parts).flatMap(([name, digits]) => (digits ? [[name, Number(digits)] as const] : []));
  const { year = 1, month = 1, day = 1, week = 1, hour = 0, minute = 0, second = 0 } = Object.fromEntries(given);
  // Unlike `Date.UTC`, this does not take the year 26 for 1926.
  const dateOf = (monthIndex: number, date: number): Date =>
    new Date(new Date(0).setUTCFullYear(year, monthIndex, date));
  const weeks = [dateOf(0, 1), dateOf(11, 31)].some((date) => date.getUTCDay() === THURSDAY) ? 53 : 52;
  const isDay = year > 0 && dateOf(month - 1, day).getUTCMonth() === month - 1;
  return isDay && week > 0 && week <= weeks && hour < 24 && minute < 60 && second < 60;
}

/** Runs in the page. Sets an input's value as its picker does, and says whether a user could have reached it. */
function pickValue(root: ParentNode, id: string, value: string, otherValue: string): boolean {
  const input = Array.from(root.querySelectorAll("input")).find((element) => element.id === id);
  const view = input?.ownerDocument.defaultView;
  if (!input || !view) return false;
  input.focus();
  if ((input.getRootNode() as Document | ShadowRoot).activeElement !== input) return false;
  // React ignores an event unless the value differs from the last one that was assigned, and WebKit keeps a half-typed
  // date unless the value changes. So assign another value, and then set the real one past React's own setter.
  // WebKit also fires `focusin` for each new value, on which a widget would render and put the old value back.
  const muted = new view.AbortController();
  view.addEventListener("focusin", (event) => event.stopImmediatePropagation(), {
    capture: true,
    signal: muted.signal,
  });
  input.value = otherValue;
  Reflect.set(view.HTMLInputElement.prototype, "value", value, input);
  muted.abort();
  input.dispatchEvent(new view.Event("input", { bubbles: true, composed: true }));
  input.dispatchEvent(new view.Event("change", { bubbles: true }));
  return true;
}

/**
 * Gives a date or time input an ISO value, or clears it with `""`. Returns `false`, having done nothing, for any other
 * text or type of input.
 */
export async function enterIsoValue<E>(tool: Tool<E>, id: string, type: string, text: string): Promise<boolean> {
  const format = formats.get(type);
  if (!format) return false;
  if (text) {
    const parts = new RegExp(`^${format.pattern}$`).exec(text)?.groups;
    // A whole ISO date in the wrong format, as from `toISOString()`, is a mistake and not a locale's keystrokes.
    if (!parts && !new RegExp(`^${DATE}(T|$)`).test(text)) return false;
    if (!parts || !exists(parts)) {
      throw new Error(
        `Facetry: "${text}" is not a valid value for the ${type} input "${id}". Pass one that exists, in the form "${format.example}".`,
      );
    }
  }
  if (await tool.act(pickValue, id, text, text ? "" : format.example)) return true;
  throw new Error(
    `Facetry: "${id}" does not take the focus, so it cannot be typed in. Is it hidden, or behind a dialog?`,
  );
}

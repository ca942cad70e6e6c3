// The widget of elements that hold text.
import { UNREADABLE } from "../converters/machine.ts";
import type { Widget } from "./types.ts";

type TextElement = HTMLInputElement | HTMLTextAreaElement;

/** A browser gives no text at all for half a date or number, which must not pass for a blank. */
export function textOf(element: TextElement): string {
  return element.value || (element.type !== "text" && element.validity.badInput ? UNREADABLE : "");
}

/** What the element would make of the text: a number input drops "abc", a range has no blank, and so on. */
function sanitised(element: TextElement, text: string): string {
  const probe = element.cloneNode() as TextElement;
  probe.value = text;
  return probe.value;
}

const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, "\n");

export const textWidget: Widget<never, string, TextElement> = {
  read(element, raw) {
    const text = textOf(element);
    return text === raw || (raw !== UNREADABLE && text === sanitised(element, raw)) ? undefined : text;
  },
  write(element, raw) {
    // To React, half a date is blank already.
    if (!raw && textOf(element) === UNREADABLE) element.value = "";
  },
  decode([entry], raw) {
    const text = typeof entry === "string" ? withLineFeeds(entry) : "";
    return text === withLineFeeds(raw) ? raw : text;
  },
};

// The widget of elements that hold text.
import { UNREADABLE } from "../core/base/converter.ts";
import { withLineFeeds } from "../core/base/line-breaks.ts";
import type { Widget } from "./types.ts";

type TextElement = HTMLInputElement | HTMLTextAreaElement;

/** An element's text. A browser gives "" for a half-typed date or number, which must not be taken for a blank. */
export function textOf(element: TextElement): string {
  return element.value || (element.type !== "text" && element.validity.badInput ? UNREADABLE : "");
}

/** What the element would make of the text: a number input drops "abc", a range has no blank, and so on. */
function sanitised(element: TextElement, text: string): string {
  const probe = element.ownerDocument.importNode(element);
  probe.value = text;
  return probe.value;
}

type TextWidget = Required<Pick<Widget<unknown, string, TextElement>, "read" | "write" | "decode">>;

/** `linesOf` changes the line breaks of a text as the element does. */
function widgetFor(linesOf: (text: string) => string): TextWidget {
  return {
    read(element, raw) {
      const text = textOf(element);
      return text === raw || (raw !== UNREADABLE && text === sanitised(element, raw)) ? undefined : text;
    },
    write(element, raw) {
      // A half-typed date has the value "", so React sees nothing to clear.
      if (raw || textOf(element) !== UNREADABLE) return;
      element.value = "";
      if (!element.validity.badInput) return;
      // WebKit redraws a date or time only when its value changes. Zero is a valid number for each of these types.
      (element as HTMLInputElement).valueAsNumber = 0;
      element.value = "";
    },
    decode([entry], raw) {
      const text = typeof entry === "string" ? linesOf(entry) : "";
      return text === linesOf(raw) ? raw : text;
    },
  };
}

/** For elements that keep line breaks, which a browser posts as CRLF. */
export const linesWidget = /* @__PURE__ */ widgetFor(withLineFeeds);

/** For elements that drop line breaks. */
export const lineWidget = /* @__PURE__ */ widgetFor((text) => text.replace(/[\r\n]/g, ""));

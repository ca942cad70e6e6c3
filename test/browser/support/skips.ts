// Every test that some browser does not run. `skip-runner.ts` applies this table, and docs/browsers.md shows it.
import type { BrowserName } from "./names.ts";

export interface Skip {
  browsers: BrowserName[];
  /** A file in test/browser. */
  file: string;
  /** Part of the full name of the tests, which is "describe block > test". Absent for the whole file. */
  name?: string;
  reason: string;
}

/** Skips a whole file, or with `name` those of its tests whose full name contains that, as a describe block's all do. */
function skip(browsers: BrowserName[], reason: string, file: string, name?: string): Skip {
  return { browsers, reason, file, name };
}

const noDevTools = "Only Chrome's DevTools protocol gives the accessibility tree.";
const noNestedClick = "Firefox does not pass a label's click on to a second label.";

export const skips: Skip[] = [
  skip(
    ["firefox", "webkit"],
    "WebDriver cannot drive an input method editor. Only Chrome's DevTools protocol can.",
    "inputs.test.ts",
    "Korean is composed",
  ),
  skip(["firefox", "webkit"], noDevTools, "accessibility.test.ts", "Chromium's accessibility tree"),
  skip(["firefox", "webkit"], "It starts Chromium itself, with other languages.", "date-locales.test.ts"),
  skip(["firefox", "webkit"], "Playwright drives only its own builds of Firefox and WebKit.", "playwright.test.ts"),
  skip(["firefox"], "Firefox has no month input, and shows a text input.", "half-typed.test.ts", "type=month"),
  skip(["firefox"], "Firefox has no week input, and shows a text input.", "half-typed.test.ts", "type=week"),
  skip(["webkit"], "WebKitGTK's week input has no parts to type into.", "half-typed.test.ts", "type=week"),

  skip(["firefox"], noNestedClick, "server-html.test.ts", "a label before a composite > focuses its input"),
  skip(["firefox"], noNestedClick, "server-html.test.ts", "a click on a label before a composite"),
  skip(
    ["webkit"],
    "WebKit names an input by its own label alone if `aria-labelledby` also lists a label of another element.",
    "server-html.test.ts",
    "an input keeps its own label",
  ),
  skip(
    ["webkit"],
    "WebKitGTK has no Navigation API, which alone tells of another script's `pushState`.",
    "edit-page.test.ts",
    "another script's pushState",
  ),
];

// The hidden live region in which forms make their announcements. It is outside them, because a busy form's
// `aria-busy` would silence it. It has no role, so an app's tests that look for a `status` do not find it.
import type { FormNode } from "../core/types.ts";
import { formElementOf } from "../naming/elements.ts";

/** After this long a text has been spoken, and should not be found by someone who reads through the page. */
const CLEAR_MS = 7000;

const VISUALLY_HIDDEN =
  "position:fixed;top:0;width:1px;height:1px;margin:0;overflow:hidden;clip-path:inset(50%);white-space:nowrap";

interface LiveRegion {
  readonly element: HTMLElement;
  readonly forms: Set<FormNode>;
  timer?: ReturnType<typeof setTimeout>;
}

/** The forms in one page or dialog share a region. */
const regions = new WeakMap<Element, LiveRegion>();

function regionIn(host: Element): LiveRegion {
  const region = regions.get(host) ?? { element: host.ownerDocument.createElement("div"), forms: new Set() };
  regions.set(host, region);
  const { element } = region;
  if (element.parentNode !== host) {
    element.setAttribute("aria-live", "polite");
    element.setAttribute("data-facetry", "announcer");
    element.style.cssText = VISUALLY_HIDDEN;
    host.append(element);
  }
  return region;
}

function speak(region: LiveRegion, text: string, locale: string): void {
  const { element } = region;
  // A new element is announced even if it has the same text as the last one.
  element.replaceChildren(
    Object.assign(element.ownerDocument.createElement("div"), { textContent: text, lang: locale }),
  );
  clearTimeout(region.timer);
  region.timer = setTimeout(() => element.replaceChildren(), CLEAR_MS);
}

/** Call when a form mounts, since screen readers miss a region that comes with its first text. Returns the way to stop. */
export function connectLiveRegion(form: FormNode): (() => void) | undefined {
  const element = formElementOf(form);
  if (!element) return undefined;
  // A modal dialog hides the rest of the page from screen readers.
  const host = element.closest('dialog, [aria-modal="true"]') ?? element.ownerDocument.body;
  const region = regionIn(host);
  region.forms.add(form);
  form.announce = (text, locale) => speak(regionIn(host), text, locale);
  return () => {
    form.announce = undefined;
    region.forms.delete(form);
    if (region.forms.size) return;
    clearTimeout(region.timer);
    region.element.remove();
    regions.delete(host);
  };
}

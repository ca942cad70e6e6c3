// The hidden live region in which forms make their announcements. It is outside them, because a busy form's
// `aria-busy` would silence it. It has no role, so an app's tests that look for a `status` do not find it.
import type { FormNode } from "../core/types.ts";
import { formElementOf } from "../naming/elements.ts";

/** After this long a text has been spoken, and should not be found by someone who reads through the page. */
const CLEAR_MS = 7000;

/** Long enough for a screen reader to notice a new region, and for a dialog that is closing to give up the focus. */
const DIALOG_WAIT_MS = 100;

/** A modal dialog hides the rest of the page from screen readers, so it needs a region of its own. */
const DIALOG = 'dialog, [aria-modal="true"]';
const CLOSED_DIALOG = "dialog:not([open])";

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

function removeIfUnused(host: Element, region: LiveRegion): void {
  if (region.forms.size) return;
  clearTimeout(region.timer);
  region.element.remove();
  regions.delete(host);
}

function speak(host: Element, text: string, locale: string): void {
  const region = regionIn(host);
  const { element } = region;
  clearTimeout(region.timer);

  // A new element is announced even if it has the same text as the last one.
  element.replaceChildren(
    Object.assign(element.ownerDocument.createElement("div"), { textContent: text, lang: locale }),
  );
  region.timer = setTimeout(() => {
    element.replaceChildren();
    removeIfUnused(host, region);
  }, CLEAR_MS);
}

function dialogInUse({ ownerDocument }: Element): Element | undefined {
  const dialog = ownerDocument.activeElement?.closest(DIALOG);
  return dialog && !dialog.matches(CLOSED_DIALOG) ? dialog : undefined;
}

/** Speaks in a form's own region, or in a dialog that edits the form behind it and stays open. */
function speakToUser(host: Element, text: string, locale: string): void {
  const dialog = dialogInUse(host);
  if (!dialog || dialog === host) return speak(host, text, locale);
  const region = regionIn(dialog);
  setTimeout(() => {
    if (dialogInUse(host) === dialog) return speak(dialog, text, locale);
    removeIfUnused(dialog, region);
    if (regions.has(host)) speak(host, text, locale);
  }, DIALOG_WAIT_MS);
}

/** Call when a form mounts, so that its region is there before it is needed. Returns the way to stop. */
export function connectLiveRegion(form: FormNode): (() => void) | undefined {
  const element = formElementOf(form);
  if (!element) return undefined;
  const host = element.closest(DIALOG) ?? element.ownerDocument.body;
  const region = regionIn(host);
  region.forms.add(form);
  form.announce = (text, locale) => speakToUser(host, text, locale);
  return () => {
    form.announce = undefined;
    region.forms.delete(form);
    removeIfUnused(host, region);
  };
}

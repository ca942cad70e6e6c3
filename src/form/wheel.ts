// Over a number input that has the focus, browsers step the value when the user means to scroll.

/** The pixels for each line, since Firefox may give a wheel's distance in lines. */
const LINE_HEIGHT = 16;

function scrollInstead(this: HTMLElement, event: WheelEvent): void {
  event.preventDefault();
  if (event.ctrlKey) return;
  const scale = event.deltaMode ? LINE_HEIGHT : 1;
  for (let area = this.parentElement; area; area = area.parentElement) {
    const { scrollLeft, scrollTop } = area;
    if (area !== document.scrollingElement && !/auto|scroll/.test(getComputedStyle(area).overflow)) continue;
    area.scrollBy?.({ left: event.deltaX * scale, top: event.deltaY * scale, behavior: "instant" });
    if (area.scrollLeft !== scrollLeft || area.scrollTop !== scrollTop) return;
  }
}

/** Call with an element that has got the focus. The listener is removed on blur, since it slows scrolling down. */
export function guardWheel(element: EventTarget | null): void {
  if (!(element instanceof HTMLInputElement) || element.type !== "number") return;
  element.addEventListener("wheel", scrollInstead, { passive: false });
  element.addEventListener("blur", () => element.removeEventListener("wheel", scrollInstead), { once: true });
}

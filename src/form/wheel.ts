// Over a number input that has the focus, browsers step the value when the user means to scroll.

/** Firefox may count in lines. */
const LINE_HEIGHT = 16;

function scrollInstead(event: WheelEvent): void {
  event.preventDefault();
  if (event.ctrlKey) return;
  const scale = event.deltaMode ? LINE_HEIGHT : 1;
  for (let area = (event.target as Element).parentElement; area; area = area.parentElement) {
    const { scrollLeft, scrollTop } = area;
    if (area !== document.scrollingElement && !/auto|scroll/.test(getComputedStyle(area).overflow)) continue;
    area.scrollBy?.({ left: event.deltaX * scale, top: event.deltaY * scale, behavior: "instant" });
    if (area.scrollLeft !== scrollLeft || area.scrollTop !== scrollTop) return;
  }
}

/** Call it with an element that has got the focus. The listener goes with the focus, as it makes scrolling wait. */
export function guardWheel(element: EventTarget | null): void {
  if (!(element instanceof HTMLInputElement) || element.type !== "number") return;
  element.addEventListener("wheel", scrollInstead, { passive: false });
  element.addEventListener("blur", () => element.removeEventListener("wheel", scrollInstead), { once: true });
}

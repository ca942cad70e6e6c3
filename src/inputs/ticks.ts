// Options, checkboxes and radio buttons in the DOM: things with a value that are on or off.

export type Tick = HTMLOptionElement | HTMLInputElement;

/** The options of a `<select>`, or the inputs of a group. */
export function ticksIn(element: HTMLElement): Tick[] {
  const { options } = element as Partial<HTMLSelectElement>;
  return options ? [...options] : [...element.querySelectorAll("input")].filter(({ name }) => name === element.id);
}

export function isOn(tick: Tick): boolean {
  return "selected" in tick ? tick.selected : tick.checked;
}

/** Whether it is no longer as `setTick` or the server's HTML left it. */
export function hasFlipped(tick: Tick): boolean {
  return isOn(tick) !== ("selected" in tick ? tick.defaultSelected : tick.defaultChecked);
}

/** Sets the default too, which React leaves behind, so that the browser's own reset changes nothing unseen. */
export function setTick(tick: Tick, on: boolean): void {
  if (isOn(tick) === on && !hasFlipped(tick)) return;
  Object.assign(tick, "selected" in tick ? { defaultSelected: on, selected: on } : { defaultChecked: on, checked: on });
}

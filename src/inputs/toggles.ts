// Reading and setting `<option>` elements, checkboxes and radio buttons, which all have a value and are on or off.

export type Toggle = HTMLOptionElement | HTMLInputElement;

/** The checkboxes or radio buttons of a group. They have its id for their name. */
export function inputsIn(group: HTMLElement): HTMLInputElement[] {
  return [...group.querySelectorAll("input")].filter(({ name }) => name === group.id);
}

export function isSelect(element: HTMLElement): element is HTMLSelectElement {
  return element.localName === "select";
}

/** The options of a `<select>`, or the inputs of a group. */
export function togglesIn(element: HTMLElement): Toggle[] {
  return isSelect(element) ? [...element.options] : inputsIn(element);
}

export function isOn(toggle: Toggle): boolean {
  return "selected" in toggle ? toggle.selected : toggle.checked;
}

/** Whether a toggle is no longer as `setToggle` or the server's HTML left it. */
export function hasFlipped(toggle: Toggle): boolean {
  return isOn(toggle) !== ("selected" in toggle ? toggle.defaultSelected : toggle.defaultChecked);
}

/** Sets the default state too. React does not update that, so the browser's own reset would change the toggle unseen. */
export function setToggle(toggle: Toggle, on: boolean): void {
  if (isOn(toggle) === on && !hasFlipped(toggle)) return;
  Object.assign(
    toggle,
    "selected" in toggle ? { defaultSelected: on, selected: on } : { defaultChecked: on, checked: on },
  );
}

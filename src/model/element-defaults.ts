// A registered element may have a default of its own, such as a select's first option or a `defaultValue` attribute. It
// counts where the form's default values have none, after a reset as at the start.
import { get } from "react-hook-form";
import { KEEP_FIELD_STATE } from "./rhf-assumptions.ts";
import type { Bridge } from "./types.ts";

/** Does to one element what resetting its `<form>` would do. Says whether that has left anything in it. */
function restore(element: Element): boolean {
  if (element.localName === "select") {
    const select = element as HTMLSelectElement;
    for (const option of select.options) option.selected = option.defaultSelected;
    if (!select.multiple && select.selectedIndex < 0) select.selectedIndex = 0;
    return !!select.value;
  }
  const input = element as HTMLInputElement;
  if (input.type === "checkbox" || input.type === "radio") {
    input.checked = input.defaultChecked;
    return input.checked;
  }
  if (input.type === "file" || !input.defaultValue) return false;
  input.value = input.defaultValue;
  return true;
}

/** Call after a reset. React-hook-form reads an element's content only as that is registered [ref-reads-element]. */
export function restoreElementDefaults({ form, registrations }: Bridge): void {
  const values = form.getValues();
  for (const [name, { options, elements }] of registrations) {
    if (get(values, name) !== undefined) continue;
    // An element gets another name when its row moves.
    const current = [...elements].filter((element) => element.isConnected && element.getAttribute("name") === name);
    if (!current.filter(restore).length) continue;
    form.unregister(name, { ...KEEP_FIELD_STATE, keepValue: false, keepTouched: true });
    for (const element of current) form.register(name, options).ref(element);
  }
}

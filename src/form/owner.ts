// Which form a button belongs to by its `form` attribute. The DOM resolves that, as it does for any button.
import { outsideCommands, updateOutsideCommands } from "../core/commands.ts";
import { misuse } from "../core/misuse.ts";
import { later } from "../core/settle.ts";
import type { Node } from "../core/types.ts";

const forms = new WeakMap<object, Node>();

export function registerForm(form: Node): void {
  if (form.element) forms.set(form.element, form);
  if (outsideCommands.size) later(form, () => updateOutsideCommands(form.store!));
}

export function formNamedBy(command: Node): Node | undefined {
  const element = (command.element as HTMLButtonElement | null | undefined)?.form;
  return element ? forms.get(element) : undefined;
}

/** Says whether the browser has made this click for an Enter in an input, and has the form deal with that. */
function passesEnterOn(event: MouseEvent, form: HTMLFormElement): boolean {
  // Enter clicks a form's first submit button, and one that stands before the form comes before its hidden one.
  const focused = form.ownerDocument.activeElement as HTMLInputElement | null;
  const isEnter = event.isTrusted && !event.detail && focused?.localName === "input" && focused.form === form;
  if (isEnter) form.requestSubmit(form.querySelector("button"));
  return isEnter;
}

/** Whether a click on a command with a `form` attribute is a press that it should act on. */
export function isPress(event: MouseEvent, button: HTMLButtonElement): boolean {
  if (button.form) return !(forms.has(button.form) && passesEnterOn(event, button.form));
  misuse(
    `the Command "${button.id}" has form="${button.getAttribute("form")}", but no form has that id. Give it the form's client ID.`,
  );
  return false;
}

// Which form a button belongs to by its `form` attribute. The DOM resolves that, as it does for any button.
import { misuse } from "../core/base/misuse.ts";
import { readKey } from "../core/base/plain-data.ts";
import { onFormCommit } from "../core/lifecycle/commands.ts";
import { handleOf } from "../core/search/handle.ts";
import type { CommandNode, FormNode } from "../core/types.ts";
import { buttonOf } from "../naming/elements.ts";

/** Each form is listed under its element and under its handle. */
const forms = new WeakMap<object, FormNode>();

/** Call after each commit of a form. */
export function registerForm(form: FormNode): void {
  if (form.element) forms.set(form.element, form);
  forms.set(handleOf(form), form);
  onFormCommit(form);
}

export function formFor(elementOrHandle: object): FormNode | undefined {
  return forms.get(elementOrHandle);
}

export function formNamedBy(command: CommandNode): FormNode | undefined {
  const element = buttonOf(command)?.form;
  return element ? forms.get(element) : undefined;
}

/**
 * Enter in an input clicks the form's first submit button, which may be a command that is rendered before the form.
 * This hands such a click to the form's own hidden button, and says whether it has.
 */
function passesEnterOn(event: MouseEvent, form: HTMLFormElement): boolean {
  const focused = form.ownerDocument.activeElement;
  const isEnter =
    event.isTrusted && !event.detail && focused?.localName === "input" && readKey(focused, "form") === form;
  if (isEnter) form.requestSubmit(form.querySelector("button"));
  return isEnter;
}

/** Whether a click on a command with a `form` attribute is a press that it should act on. */
export function isPress(event: MouseEvent, button: HTMLButtonElement): boolean {
  if (button.form) return !(forms.has(button.form) && passesEnterOn(event, button.form));
  misuse("unknownForm", button.id, button.getAttribute("form"));
  return false;
}

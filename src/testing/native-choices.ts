// Chooses in a `<select>`, and in groups of native radio buttons and checkboxes.
import { disabledChoice, takesOneChoice } from "./errors.ts";
import type { Tool } from "./tool.ts";

export interface Choice<E> {
  element: E;
  label: string;
  chosen: boolean;
  disabled: boolean;
}

export interface NativeChoice<E> extends Choice<E> {
  /** The `<select>` that an option is in; `null` for a radio button or checkbox. */
  select: E | null;
  multiple: boolean;
  /** The control is hidden from users, as are those that a widget renders only to post its value. */
  hidden: boolean;
}

/** Runs in the page. */
export function listChoices(root: ParentNode, id: string): NativeChoice<Element>[] {
  const hidden = '[aria-hidden="true"], [hidden]';
  const select = Array.from(root.querySelectorAll("select")).find((element) => element.id === id);
  if (select) {
    return Array.from(select.options, (option) => ({
      element: option,
      select,
      label: option.label.trim(),
      chosen: option.selected,
      disabled: option.matches(":disabled") || select.matches(":disabled"),
      multiple: select.multiple,
      hidden: select.matches(hidden),
    }));
  }
  const inputs = Array.from(
    root.querySelectorAll<HTMLInputElement>('input[type="radio"], input[type="checkbox"]'),
  ).filter((input) => input.name === id);
  // Not `input.labels`: reading that makes WebKitGTK 2.50 crash a few pages later.
  const labels = Array.from((inputs[0]?.getRootNode() as ParentNode | undefined)?.querySelectorAll("label") ?? []);
  const labelOf = new Map(labels.reverse().map((label) => [label.control, label.textContent]));
  return inputs.map((input) => ({
    element: input,
    select: null,
    label: (labelOf.get(input) ?? input.getAttribute("aria-label") ?? input.value).trim(),
    chosen: input.checked,
    disabled: input.matches(":disabled"),
    multiple: input.type === "checkbox",
    hidden: input.matches(hidden),
  }));
}

export function labelsOf(choices: readonly Choice<unknown>[]): string[] {
  return choices.map((choice) => choice.label);
}

/** A label as a user reads it, to whom a no-break space or two spaces look like one space. */
export function collapse(label: string): string {
  return label.replace(/[\s\u200b]+/g, " ").trim();
}

/** The choice that has exactly this label, or else the first whose label differs only in white space. */
export function findChoice<C extends { label: string }>(choices: readonly C[], label: string): C | undefined {
  return (
    choices.find((choice) => choice.label === label) ??
    choices.find((choice) => collapse(choice.label) === collapse(label))
  );
}

/** The labels in `wanted` that none of the choices has. */
export function absentFrom(choices: readonly Choice<unknown>[], wanted: readonly string[]): string[] {
  return wanted.filter((label) => !findChoice(choices, label));
}

export async function chooseNative<E>(
  tool: Tool<E>,
  id: string,
  choices: readonly NativeChoice<E>[],
  wanted: readonly string[],
): Promise<void> {
  const multiple = choices.some((choice) => choice.multiple);
  if (!multiple && wanted.length !== 1) throw takesOneChoice(id, wanted.length);
  const targets = wanted.map((label) => findChoice(choices, label));
  const changes = choices.filter((choice) => (targets.includes(choice) ? !choice.chosen : multiple && choice.chosen));
  const locked = changes.find((choice) => choice.disabled);
  if (locked) throw disabledChoice(id, locked.label);
  for (const { element, select, chosen } of changes) {
    await (select ? tool.toggleOption(select, element, !chosen) : tool.click(element));
  }
}

// Chooses in an ARIA listbox, combobox or radio group, with the clicks and keys of a user.
import type { WidgetPopup } from "./aria-popup.ts";
import type { WidgetState } from "./aria-probes.ts";
import { disabledChoice, listed, notOffered, takesOneChoice } from "./errors.ts";
import { absentFrom, collapse, findChoice, labelsOf } from "./native-choices.ts";

/** Whether one of `labels` stands for the same choice as `label`. White space counts only where it tells choices apart. */
function isAmong<E>({ offered }: WidgetPopup<E>, labels: readonly string[], label: string): boolean {
  const choices = Array.from(offered, (text) => ({ label: text }));
  const resolve = (text: string): string => findChoice(choices, text)?.label ?? collapse(text);
  return labels.map(resolve).includes(resolve(label));
}

function areSame<E>(widget: WidgetPopup<E>, labels: readonly string[], others: readonly string[]): boolean {
  return (
    labels.every((label) => isAmong(widget, others, label)) && others.every((label) => isAmong(widget, labels, label))
  );
}

/** What is chosen, as far as the widget shows at this moment. */
function chosenIn({ choices, chips, multiple, text, isInput }: WidgetState<unknown>): string[] {
  const marked = labelsOf(choices.filter((choice) => choice.chosen));
  // A filtered list may leave out what is chosen.
  if (chips.length > marked.length) return chips;
  if (text && !isInput && choices.length === 0) return [text];
  if (multiple || !text) return marked;
  // The text comes first, since some comboboxes use `aria-selected` for the option that is only highlighted.
  return labelsOf(choices).includes(text) || (isInput && marked.length === 0) ? [text] : marked;
}

function typeSearch<E>({ tool }: WidgetPopup<E>, search: E, text: string): Promise<unknown> {
  return text && tool.typeOver ? tool.typeOver(search, text) : tool.replaceText(search, text);
}

/** Opens the list and waits until it has these labels. Where the widget has a search, types a label that is absent. */
async function showChoices<E>(widget: WidgetPopup<E>, labels: readonly string[]): Promise<void> {
  const isOffered = ({ choices }: WidgetState<E>): boolean =>
    choices.length > 0 && absentFrom(choices, labels).length === 0;
  await widget.open();
  if (isOffered(widget.state)) return;
  const { search, searchText, choices } = widget.state;
  const [query] = absentFrom(choices, labels);
  if (search && query) await typeSearch(widget, search, query);
  if (await widget.waitFor(isOffered)) return;
  const absent = absentFrom(widget.state.choices, labels);
  if (widget.state.search && widget.state.searchText !== searchText) {
    await typeSearch(widget, widget.state.search, searchText);
    await widget.waitFor((state) => state.searchText === searchText);
  }
  if (absent.length === 0) throw new Error(`Facetry: "${widget.id}" has no choices.`);
  throw notOffered(widget.id, absent, [...widget.offered]);
}

/** Opens the list, and works out which labels have to be clicked. */
async function planClicks<E>(widget: WidgetPopup<E>, wanted: readonly string[]): Promise<string[]> {
  await widget.open();
  const { search, choices, chips, text } = widget.state;
  if (!search) await showChoices(widget, wanted);
  else if (choices.length === 0 && chips.length === 0) {
    if (wanted.length === 0 && !text) return [];
    // Only a list says whether it takes several choices.
    if (wanted.length > 0) await showChoices(widget, wanted.slice(0, 1));
  }
  const { state } = widget;
  if (!state.multiple && wanted.length !== 1) throw takesOneChoice(widget.id, wanted.length);
  const chosen = chosenIn(state);
  const added = wanted.filter((label) => !isAmong(widget, chosen, label));
  if (state.multiple) {
    const changes = [...added, ...chosen.filter((label) => !isAmong(widget, wanted, label))];
    return changes.filter((label, index) => !isAmong(widget, changes.slice(0, index), label));
  }
  // The text in an input may only have been typed, so it does not show that there is nothing to do.
  return state.isInput ? [...wanted] : added;
}

function checkEnabled<E>({ id, state }: WidgetPopup<E>, label: string): void {
  if (findChoice(state.choices, label)?.disabled) throw disabledChoice(id, label);
}

async function clickChoices<E>(widget: WidgetPopup<E>, wanted: readonly string[]): Promise<void> {
  const labels = await planClicks(widget, wanted);
  for (const label of labels) checkEnabled(widget, label);
  for (const label of labels) {
    await showChoices(widget, [label]);
    checkEnabled(widget, label);
    await widget.tool.click(findChoice(widget.state.choices, label)!.element);
    await widget.waitFor(
      (state) =>
        widget.isGone ||
        (state.hasPopup && !state.expanded) ||
        isAmong(widget, chosenIn(state), label) === isAmong(widget, wanted, label),
    );
  }
}

/** The labels of what is chosen. A combobox is opened to see, since its own text may be a placeholder or a summary. */
export async function chosenInWidget<E>(widget: WidgetPopup<E>): Promise<string[]> {
  const { hasPopup, isInput, disabled, readOnly, chips, text } = widget.state;
  if (hasPopup && (disabled || readOnly)) return chips.length > 0 || !text ? chips : [text];
  if (isInput) await widget.close();
  await widget.open();
  if (!isInput && !widget.state.search) await widget.waitFor(({ choices }) => choices.length > 0);
  const chosen = chosenIn(widget.state);
  await widget.close();
  return chosen;
}

/** Throws unless the widget, whose popup is closed, holds what is wanted. An app may refuse a choice, or take it late. */
async function verify<E>(widget: WidgetPopup<E>, wanted: readonly string[]): Promise<void> {
  const shownIn = ({ text, chips }: WidgetState<E>): string[] => (text ? [...chips, text] : chips);
  const isShown = (): boolean => widget.isGone || (wanted.length > 0 && areSame(widget, shownIn(widget.state), wanted));
  if (isShown()) return;
  const before = shownIn(widget.state);
  let chosen = await chosenInWidget(widget);
  if (areSame(widget, chosen, wanted)) return;
  if (widget.state.hasPopup && (await widget.waitFor((state) => !areSame(widget, shownIn(state), before)))) {
    if (isShown()) return;
    chosen = await chosenInWidget(widget);
  }
  if (areSame(widget, chosen, wanted)) return;
  throw new Error(
    `Facetry: "${widget.id}" did not take the choice of ${listed(wanted) || "nothing"}. It holds ${listed(chosen) || "nothing"}.`,
  );
}

/** Makes `wanted` the widget's choices, and leaves its popup closed whether or not that could be done. */
export async function chooseInWidget<E>(widget: WidgetPopup<E>, wanted: readonly string[]): Promise<void> {
  if (!(await widget.waitFor(({ disabled }) => !disabled))) throw new Error(`Facetry: "${widget.id}" is disabled.`);
  if (widget.state.readOnly) throw new Error(`Facetry: "${widget.id}" is read-only, so nothing can be chosen in it.`);
  try {
    await clickChoices(widget, wanted);
  } catch (error) {
    // A failure to close must not hide the reason why the choice failed.
    await widget.close().catch(() => undefined);
    throw error;
  }
  const { search, choices } = widget.state;
  const isConfirmed =
    !search && choices.length > 0 && areSame(widget, labelsOf(choices.filter(({ chosen }) => chosen)), wanted);
  await widget.close();
  if (!isConfirmed) await verify(widget, wanted);
}

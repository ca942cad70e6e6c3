// What generated page objects run in the browser. Each generated file holds this function's source, so that the three
// languages behave alike. It must stand alone, so what it shares with `facetry/testing` comes as an argument.
import type { listMessages } from "../../testing/message-probe.ts";

/** `wait` says why the step should be tried again, and `refusal` why it never will succeed. */
type Answer = { value: unknown } | { wait: string } | { refusal: string };

interface Choice {
  element: Element;
  label: string;
  isChosen: boolean;
}

export function answer(
  readMessages: typeof listMessages,
  step: string,
  id: string,
  texts: string[],
  separator: string,
): Answer {
  const [text = ""] = texts;
  const name = id ? JSON.stringify(id) : "The page";
  const all = (selector: string, root: ParentNode = document): Element[] => [...root.querySelectorAll(selector)];
  const idOf = (element: Element): string => element.getAttribute("id") ?? "";
  const quote = (items: string[], limit = 20): string =>
    JSON.stringify(items.slice(0, limit)) + (items.length > limit ? " and " + (items.length - limit) + " more" : "");
  const collapse = (label: string): string => label.replace(/[\s\u200b]+/g, " ").trim();
  const isDisabled = (element: Element): boolean => element.matches(":disabled, [aria-disabled=true]");
  const isTicked = (element: Element): boolean =>
    element.matches(":checked, [aria-checked=true], [aria-selected=true]");

  function stop(result: Answer): never {
    throw result;
  }

  // The page itself has the empty ID. What follows "--" is no segment, even where the separator is "-".
  const isInside = (other: string): boolean =>
    !id || (other.startsWith(id + separator) && !other.startsWith(id + "--"));
  const formIds = (): string[] => all("form[id], form [id]").map(idOf);
  const innerIds = (): string[] => (id ? all("[id]").map(idOf).filter(isInside) : formIds());
  const exists = (): boolean => document.getElementById(id) !== null || innerIds().length > 0;

  function sharedLength(other: string): number {
    let length = 0;
    while (length < id.length && id[length] === other[length]) length++;
    return length;
  }

  function describeMissing(): string {
    const problem = id ? "No element has the ID " + name + ". " : "";
    // The IDs of labels, options and the like would crowd out the others, unless one of their kind is wanted.
    const kind = /--(option-|label$)/.exec(id)?.[0];
    const related = all("[id]")
      .map(idOf)
      .filter((other) => other.split(separator)[0] === id.split(separator)[0]);
    const ids = [...new Set([...formIds(), ...related])].filter(
      (other) => other && (!other.includes("--") || (kind && other.includes(kind))),
    );
    ids.sort((a, b) => sharedLength(b) - sharedLength(a));
    if (ids.length > 0) return problem + "The nearest IDs are " + quote(ids, 10);
    const url = Object.assign(new URL(location.href), { username: "", password: "" }).href;
    return problem + "The page has no client IDs. It is " + url + ", with the title " + JSON.stringify(document.title);
  }

  const describeElementless = (): string =>
    name + " has no element of its own. Use exists(), or one of the parts inside it: " + quote(innerIds(), 10);

  function find(): HTMLInputElement {
    const element = document.getElementById(id) as HTMLInputElement | null;
    return element ?? stop({ wait: exists() ? describeElementless() : describeMissing() });
  }

  // The messages of this part and of those inside it. "None" must not be the answer for a part that is not there.
  function findMessages(): [id: string, texts: string[]][] {
    const shown = readMessages(document).filter(([owner]) => owner === id || isInside(owner));
    return shown.length > 0 || exists() ? shown : stop({ wait: describeMissing() });
  }

  function findCheckbox(): HTMLInputElement {
    const isCheckbox = find().matches("[type=checkbox], [type=radio], [aria-checked]");
    return isCheckbox ? find() : stop({ refusal: name + " is not a checkbox" });
  }

  function findEnabled(): HTMLInputElement {
    return isDisabled(find()) ? stop({ wait: name + " is disabled" }) : find();
  }

  function textOf(element: Element): string {
    const copy = element.cloneNode(true) as Element;
    for (const icon of all("[aria-hidden=true]", copy)) icon.remove();
    return copy.textContent.trim();
  }

  function labelOf(element: Element): string {
    if (element instanceof HTMLOptionElement) return element.label.trim();
    // Reading element.labels makes WebKitGTK 2.50 crash a few pages later.
    const label = all("label").find((each) => (each as HTMLLabelElement).control === element);
    return textOf(label ?? element) || (element.getAttribute("aria-label") ?? "");
  }

  // A combobox that is not a <select> has its options in a popup.
  const hasPopup = (): boolean => find().matches(":not(select):is([role=combobox], [aria-haspopup=listbox])");
  const isOpen = (): boolean => find().matches("[aria-expanded=true]");

  function findChoices(): { choices: Choice[]; isMultiple: boolean } {
    const popupId = find().getAttribute("aria-controls") ?? find().getAttribute("aria-owns") ?? "";
    const list = (hasPopup() && document.getElementById(popupId)) || find();
    const elements = all("option, [role=option], [role=radio], [role=checkbox], [type=radio], [type=checkbox]", list);
    // Widgets keep hidden inputs beside their options, and draw checkboxes inside them.
    const options = elements.filter((each) => !each.matches("[aria-hidden=true], [role=option] *"));
    if (options.length === 0) stop({ wait: name + " has no choices" });
    const multiple = "[multiple], [aria-multiselectable=true], [role=checkbox], [type=checkbox]";
    return {
      choices: options.map((element) => ({ element, label: labelOf(element), isChosen: isTicked(element) })),
      isMultiple: [list, ...all("[role=listbox]", list), ...options].some((each) => each.matches(multiple)),
    };
  }

  // The options to click, so that those with the labels in texts are chosen and no others.
  function findChanges(): Choice[] {
    const { choices, isMultiple } = findChoices();
    if (!isMultiple && texts.length !== 1) stop({ refusal: name + " takes one choice, not " + texts.length });
    const labels = choices.map((choice) => choice.label);
    const choiceFor = (label: string): Choice | undefined =>
      choices.find((each) => each.label === label) ?? choices.find((each) => collapse(each.label) === collapse(label));
    const absent = texts.filter((label) => !choiceFor(label));
    if (absent.length > 0) stop({ wait: name + " does not offer " + quote(absent) + ". It offers " + quote(labels) });
    const wanted = texts.map(choiceFor);
    // In a popup, aria-selected may only mean that the option is highlighted.
    const changes = choices.filter((choice) =>
      wanted.includes(choice) ? !choice.isChosen || (hasPopup() && !isMultiple) : isMultiple && choice.isChosen,
    );
    const locked = changes.find((choice) => isDisabled(choice.element));
    return locked ? stop({ wait: "The choice " + JSON.stringify(locked.label) + " is disabled in " + name }) : changes;
  }

  function setValue(input: HTMLInputElement): void {
    const trial = Object.assign(document.createElement("input"), { type: input.type, value: text });
    if (text && !trial.value)
      stop({ refusal: name + " takes a " + input.type + " in ISO format, not " + quote(texts) });
    // React watches the value property of the element, and would ignore a change that was made through it.
    // WebKit fires focusin for a new value, on which a widget would render and put the old value back.
    const mute = (event: Event): void => event.stopImmediatePropagation();
    addEventListener("focusin", mute, true);
    Reflect.set(HTMLInputElement.prototype, "value", text, input);
    removeEventListener("focusin", mute, true);
    for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
  }

  const steps: Record<string, () => unknown> = {
    element: () => (exists() && !document.getElementById(id) ? stop({ refusal: describeElementless() }) : find()),
    exists,
    text: () => find().textContent.trim(),
    value: () =>
      find().matches("input, textarea, select") ? find().value : stop({ refusal: name + " holds no value" }),
    checked: () => isTicked(findCheckbox()),
    chosen() {
      // A <select> with nothing chosen shows its placeholder, which is an option with an empty value.
      if (find().matches("select:not([multiple])") && find().value === "") return [];
      if (!hasPopup() || isOpen()) return findChoices().choices.flatMap((each) => (each.isChosen ? each.label : []));
      if (find().matches("[data-placeholder]")) return [];
      return [find().matches("input") ? find().value : textOf(find())].filter(Boolean);
    },
    messages() {
      const summary = document.getElementById(id);
      if (summary?.matches("[data-facetry=messages]")) return all("li", summary).map(textOf);
      return findMessages().find(([owner]) => owner === id)?.[1] ?? [];
    },
    // As pairs, since WebDriver keeps no order of keys.
    allMessages: () => findMessages().flatMap(([owner, [first]]) => (first ? [[owner, first]] : [])),
    // A row is known by the IDs inside it.
    rowIds() {
      const rows = new Set<string>();
      for (const element of all("[id]")) {
        if (!idOf(element).startsWith(id + separator)) continue;
        if (element.closest("thead, tfoot, caption")?.parentElement?.id === id) continue;
        const [tail = ""] = idOf(element)
          .slice((id + separator).length)
          .split("--");
        const [segment, ...rest] = tail.split(separator);
        if (segment && (rest.some(Boolean) || /^[0-9]+$/.test(segment))) rows.add(id + separator + segment);
      }
      return [...rows];
    },
    idle() {
      const busy = all("form[data-busy=true], form[aria-busy=true], [data-validating], [data-pending]");
      return busy.length > 0 ? stop({ wait: "The page is still busy: " + quote(busy.map(idOf)) }) : null;
    },
    isAlphanumeric: () => /[\p{L}\p{M}\p{N}]/u.test(text),
    countChanges: () => findChanges().length,

    // The steps below give the element to click or to send keys to, or null if there is nothing to do.
    press: findEnabled,
    check() {
      const box = findCheckbox();
      if (isTicked(box) === (text === "on")) return null;
      if (text === "off" && box.matches("[type=radio], [role=radio], [role=menuitemradio]")) {
        stop({ refusal: name + " is a radio button, which a click cannot clear. Choose another one of its group" });
      }
      return box.matches("[aria-readonly=true]") ? stop({ refusal: name + " is read-only" }) : findEnabled();
    },
    type() {
      const input = findEnabled();
      if (input.readOnly) stop({ refusal: name + " is read-only" });
      if (!input.matches("input, textarea, :read-write") || ["checkbox", "radio"].includes(input.type)) {
        stop({ refusal: name + " takes no text" });
      }
      input.focus();
      // The keys that these inputs take depend on the locale of the browser.
      if (["date", "time", "datetime-local", "month", "week", "color", "range"].includes(input.type)) {
        setValue(input);
        return null;
      }
      // Typing replaces the selection. React does not see the clear command of WebDriver.
      if (input.select) input.select();
      else getSelection()?.selectAllChildren(input);
      return input;
    },
    open: () => (hasPopup() && !isOpen() ? findEnabled() : null),
    change() {
      const option = findChanges()[0]?.element ?? null;
      // A click on a popup that is still sliding in may land on another option.
      const isMoving = document.getAnimations().some(({ effect, playState }) => {
        const isFinite = playState === "running" && effect?.getComputedTiming().endTime !== Infinity;
        return isFinite && (effect as KeyframeEffect).target?.contains(option);
      });
      return isMoving ? stop({ wait: "The choices of " + name + " are still moving" }) : option;
    },
    close: () => (document.getElementById(id) && hasPopup() && isOpen() ? document.activeElement : null),
  };

  try {
    return { value: steps[step]!() };
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    return thrown as Answer;
  }
}

// What generated page objects run in the browser. Each generated file holds this function's source, so that the three
// languages behave alike. It must stand alone, and has no template literal, which TypeScript's copy would have to escape.

/** `wait` says why the step should be tried again, and `refusal` why it never will succeed. */
type Answer = { value: unknown } | { wait: string } | { refusal: string };

interface Choice {
  element: Element;
  label: string;
  isChosen: boolean;
}

export function answer(step: string, id: string, texts: string[]): Answer {
  const [text = ""] = texts;
  const name = JSON.stringify(id);
  const all = (selector: string, root: ParentNode = document): Element[] => [...root.querySelectorAll(selector)];
  const idOf = (element: Element): string => element.getAttribute("id") ?? "";
  const quote = (items: string[]): string => JSON.stringify(items.slice(0, 20));
  const isDisabled = (element: Element): boolean => element.matches(":disabled, [aria-disabled=true]");
  const isTicked = (element: Element): boolean =>
    element.matches(":checked, [aria-checked=true], [aria-selected=true]");

  function stop(result: Answer): never {
    throw result;
  }

  function find(): HTMLInputElement {
    const element = document.getElementById(id) as HTMLInputElement | null;
    if (element) return element;
    const ids = all("form[id], form [id]").map(idOf);
    const others = quote(ids.filter((other) => !other.includes("--")));
    return stop({ wait: "No element has the ID " + name + ". The forms of the page have " + others });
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
    const absent = texts.filter((label) => !labels.includes(label));
    if (absent.length > 0) stop({ wait: name + " does not offer " + quote(absent) + ". It offers " + quote(labels) });
    const wanted = texts.map((label) => choices[labels.indexOf(label)]);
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
    Reflect.set(HTMLInputElement.prototype, "value", text, input);
    for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
  }

  const steps: Record<string, () => unknown> = {
    element: find,
    exists: () => document.getElementById(id) !== null,
    text: () => find().textContent.trim(),
    value: () =>
      find().matches("input, textarea, select") ? find().value : stop({ refusal: name + " holds no value" }),
    checked() {
      const isCheckbox = find().matches("[type=checkbox], [type=radio], [aria-checked]");
      return isCheckbox ? isTicked(find()) : stop({ refusal: name + " is not a checkbox" });
    },
    chosen() {
      if (!hasPopup() || isOpen()) return findChoices().choices.flatMap((each) => (each.isChosen ? each.label : []));
      if (find().matches("[data-placeholder]")) return [];
      return [find().matches("input") ? find().value : textOf(find())].filter(Boolean);
    },
    messages() {
      const message = document.getElementById(id + "--message");
      if (!message) {
        const widget = all("[data-message-for]").find((each) => each.getAttribute("data-message-for") === id);
        return JSON.parse(widget?.getAttribute("data-message-texts") ?? "[]");
      }
      const hasOwnText = [...message.childNodes].some((node) => node instanceof Text && node.data.trim());
      return (hasOwnText ? [message] : [...message.children]).map((each) => each.textContent.trim()).filter(Boolean);
    },
    // A row is known by the IDs inside it. Here, text is the separator.
    rowIds() {
      const rows = new Set<string>();
      for (const element of all("[id]")) {
        if (!idOf(element).startsWith(id + text)) continue;
        if (element.closest("thead, tfoot, caption")?.parentElement?.id === id) continue;
        const [tail = ""] = idOf(element)
          .slice((id + text).length)
          .split("--");
        const [segment, ...rest] = tail.split(text);
        if (segment && (rest.some(Boolean) || /^[0-9]+$/.test(segment))) rows.add(id + text + segment);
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

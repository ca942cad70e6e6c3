// Guarding a form against what the user's pointer does by accident.
import { countUserAction, pressPointer, releasePointer, setRepeatedPress } from "../core/base/user.ts";
import type { Store } from "../core/types.ts";

/** Tells the core of the user's keys and presses, and keeps a double click from hitting two rows. Returns the way to stop. */
export function watchUser(store: Store): () => void {
  let lastClick: { target: EventTarget | undefined; rowEdits: number } | undefined;
  let isKeyHeld = false;

  function press(event: MouseEvent): void {
    // After a context menu or a select's list has opened, the page gets no event for the release.
    if (!event.button && !(event.target instanceof HTMLSelectElement)) pressPointer();
  }

  function beginPress(isRepeated: boolean): void {
    releasePointer();
    setRepeatedPress(isRepeated);
    store.draftBeforePress = store.root.value;
  }

  function keydown({ repeat }: KeyboardEvent): void {
    countUserAction();
    isKeyHeld = repeat;
    beginPress(repeat);
  }

  function click(event: MouseEvent): void {
    // Enter causes a click too, whose `detail` is 0.
    beginPress(event.detail ? event.detail > 1 : isKeyHeld);
    const [target] = event.composedPath();
    // The first click moved the rows, so the second has landed on something that the user did not aim at.
    const isMisaimed =
      event.detail > 1 && lastClick && lastClick.rowEdits !== store.rowEdits && lastClick.target !== target;
    if (isMisaimed) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else lastClick = { target, rowEdits: store.rowEdits };
  }

  const removers: (() => void)[] = [];
  function on<Type extends keyof DocumentEventMap>(
    type: Type,
    listener: (event: DocumentEventMap[Type]) => void,
  ): void {
    document.addEventListener(type, listener, true);
    removers.push(() => document.removeEventListener(type, listener, true));
  }

  on("pointerdown", (event) => {
    countUserAction();
    press(event);
  });
  // On a touch screen, the mouse events that move the focus come after `pointerup`.
  on("mousedown", press);
  // By `mouseup` the browser has chosen what is clicked. A disabled button gets none, so `pointerup` is the fallback.
  on("mouseup", () => releasePointer());
  on("pointerup", () => setTimeout(releasePointer));
  on("pointercancel", () => releasePointer());
  on("keydown", keydown);
  on("keyup", () => (isKeyHeld = false));
  on("click", click);

  return () => {
    removers.forEach((remove) => remove());
    releasePointer();
    setRepeatedPress(false);
  };
}

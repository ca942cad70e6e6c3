// Guarding a form against what the user's pointer does by accident.
import { countUserAction, pressPointer, releasePointer, setRepeatedPress } from "../core/user.ts";
import type { Store } from "../core/types.ts";

/** Tells the core of the user's keys and presses, and keeps a double click from hitting two rows. Gives the way to stop. */
export function watchUser(store: Store): () => void {
  let lastClick: { target: EventTarget | undefined; rowEdits: number } | undefined;
  let isKeyHeld = false;

  function press(event: MouseEvent): void {
    // A context menu or a select's list takes the release for itself.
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
    const isStray =
      event.detail > 1 && lastClick && lastClick.rowEdits !== store.rowEdits && lastClick.target !== target;
    if (isStray) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else lastClick = { target, rowEdits: store.rowEdits };
  }

  const listeners = {
    pointerdown: (event: MouseEvent) => (countUserAction(), press(event)),
    // On a touch screen, the mouse events that move the focus come after `pointerup`.
    mousedown: press,
    // By now the browser has picked what is clicked. A disabled button gets no `mouseup`.
    mouseup: () => releasePointer(),
    pointerup: () => void setTimeout(releasePointer),
    pointercancel: () => releasePointer(),
    keydown,
    keyup: () => (isKeyHeld = false),
    click,
  };
  for (const [type, listener] of Object.entries(listeners)) document.addEventListener(type, listener as never, true);
  return () => {
    for (const [type, listener] of Object.entries(listeners))
      document.removeEventListener(type, listener as never, true);
    releasePointer();
    setRepeatedPress(false);
  };
}

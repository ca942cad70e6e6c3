// What the user is doing, as far as the core has to know. The form's event listeners report it.
import type { Store } from "./types.ts";

let actions = 0;
let afterRelease: (() => void)[] | undefined;

/** How often the user has pressed a key or a button, or changed an input. A higher count says that they have gone on. */
export function userActions(): number {
  return actions;
}

export function countUserAction(): void {
  actions++;
}

export function isTyping({ form }: Store): boolean {
  const editable = "input:not([type=submit], [type=button]), textarea, select, [contenteditable]";
  return !!form?.element?.ownerDocument?.activeElement?.matches(editable);
}

export function pressPointer(): void {
  afterRelease ??= [];
}

export function releasePointer(): void {
  const tasks = afterRelease;
  afterRelease = undefined;
  tasks?.forEach((task) => task());
}

/** Runs `task` now, or when the pointer is released: a button that moves between press and release gets no click. */
export function whenPointerIsUp(task: () => void): void {
  if (afterRelease) afterRelease.push(task);
  else task();
}

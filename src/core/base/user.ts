// What the user is doing, as far as the core has to know. The event listeners in form/pointer.ts report it.

let actions = 0;
let isRepeated = false;
let afterRelease: (() => void)[] | undefined;

/** How often the user has pressed a key or a button, or changed an input. Compare two counts to see if they went on. */
export function userActions(): number {
  return actions;
}

export function countUserAction(): void {
  actions++;
}

/** Whether the press that is being handled is the second of a double click, or comes from a key that is held down. */
export function isRepeatedPress(): boolean {
  return isRepeated;
}

export function setRepeatedPress(value: boolean): void {
  isRepeated = value;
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

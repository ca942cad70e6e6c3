// Drives a rendered view by client ID, as a user would.
import { act } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";

export const user = userEvent.setup({ delay: null, pointerEventsCheck: 0 });

export const query = (clientId: string) => document.getElementById(clientId);

export function byId<E extends HTMLElement = HTMLInputElement>(clientId: string): E {
  const element = query(clientId);
  if (element) return element as E;
  const known = [...document.querySelectorAll("[id]")].map(({ id }) => id);
  throw new Error(`No element has the ID "${clientId}". There are: ${known.join(", ")}`);
}

const controls = () => [...document.querySelectorAll<HTMLInputElement>("input:not([type=hidden]), select, textarea")];

/** The IDs of all inputs, in document order. */
export const inputIds = () => controls().map(({ id }) => id);

/** What all inputs hold, in document order. */
export const texts = () => controls().map(({ value }) => value);

/** Lets every promise chain that is not waiting for the test run to its end. */
export const settle = () => act(() => new Promise<void>((resolve) => setTimeout(resolve)));

/** Replaces an input's text in one edit. */
export async function fill(clientId: string, text: string) {
  const input = byId(clientId);
  await user.click(input);
  input.select();
  if (text) await user.paste(text);
  else await user.clear(input);
  await settle();
}

export async function press(clientId: string) {
  await user.click(byId(clientId));
  await settle();
}

export async function keys(text: string) {
  await user.keyboard(text);
  await settle();
}

/** Picks a select's option by its label. */
export async function choose(clientId: string, label: string) {
  const select = byId<HTMLSelectElement>(clientId);
  const option = [...select.options].find(({ text }) => text === label);
  if (!option) throw new Error(`"${clientId}" has no option "${label}"`);
  await user.selectOptions(select, option);
  await settle();
}

/** Calls into the kit from code, and waits for the result to be on screen. */
export async function run(code: () => unknown) {
  await act(async () => void (await code()));
  await settle();
}

export const messageOf = (clientId: string) => query(`${clientId}--message`)?.textContent;

/** The texts of a `<Message all>`. */
export const messagesOf = (clientId: string) =>
  [...(query(`${clientId}--message`)?.children ?? [])].map(({ textContent }) => textContent);

/** Every `<Message>` on show, by the client ID that it is for. */
export const shown = () =>
  Object.fromEntries(
    [...document.querySelectorAll("[id$='--message']")].map(({ id, textContent }) => [
      id.slice(0, -"--message".length),
      textContent,
    ]),
  );

/** The entries of `<Messages>`. */
export const summary = () => [...document.querySelectorAll("form li")].map(({ textContent }) => textContent);

export const focusedId = () => document.activeElement?.id;

export function deferred<T = void>() {
  let resolve!: (value: T) => void;
  let reject!: (reason: unknown) => void;
  const promise = new Promise<T>((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}

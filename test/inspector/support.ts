// Drives the inspector, which is inside a shadow root.
import { fireEvent, waitFor } from "@testing-library/react";
import { expect } from "vitest";

export const shadow = () => document.querySelector("[data-facetry-inspector]")!.shadowRoot!;
export const all = (selector: string) => [...shadow().querySelectorAll<HTMLElement>(selector)];
export const textsOf = (selector: string) =>
  all(selector).map((element) => element.textContent.replace(/\s+/g, " ").trim());

export const click = (name: string) => fireEvent.click(all("button")[textsOf("button").indexOf(name)]!);
export const enter = (value: string) => fireEvent.change(all("input")[0]!, { target: { value } });

/** Waits for the panel to catch up. */
export const shows = (read: () => unknown, expected: unknown) =>
  waitFor(() => expect(read()).toEqual(expected), { timeout: 10_000 });

export const ids = () => textsOf(".component code");
export const rowOf = (clientId: string) => all(".component")[ids().indexOf(clientId)]?.parentElement;
const within = (clientId: string, selector: string) =>
  [...(rowOf(clientId)?.querySelectorAll(selector) ?? [])].map(({ textContent }) => textContent);
export const layers = (clientId: string) => within(clientId, ".value");
export const notes = (clientId: string) => within(clientId, "small > span");

export const steps = () => textsOf('[aria-label="Steps of the last run"] li');
export const stepsSince = () => textsOf('[aria-label="Checks outside the run"] li');
export const summary = () => textsOf(".summary")[0];

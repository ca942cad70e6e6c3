import type { Args } from "../../stories/support/csf.ts";
import { createStore } from "../store.ts";
import type { Story } from "./catalog.ts";

export interface Action {
  key: number;
  storyId: string;
  name: string;
  time: string;
  args: unknown[];
}

const kept = 100;
let nextKey = 0;

/** The latest actions, oldest first. */
export const actions = createStore<Action[]>([]);

/** A copy of `value` that JSON can hold, so that the log shows it as it was at the call. Methods are left out. */
export function toData(value: unknown, ancestors: unknown[] = []): unknown {
  if (typeof value === "bigint" || typeof value === "symbol" || value instanceof Error) return String(value);
  if (typeof value === "function") return "[function]";
  if (typeof value !== "object" || value === null) return value;
  if (ancestors.includes(value)) return "[circular]";
  if (value instanceof Date) return value.toJSON();
  if (value instanceof File) return `[File ${value.name}]`;
  if ("nativeEvent" in value) return "[event]";
  const copy = (item: unknown): unknown => toData(item, [...ancestors, value]);
  if (Symbol.iterator in value && !("nodeType" in value)) return Array.from(value as Iterable<unknown>, copy);
  if (value instanceof EventTarget) return `[${value.constructor.name}]`;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined && typeof item !== "function");
  return Object.fromEntries(entries.map(([key, item]) => [key, copy(item)]));
}

/** The args that the story declares as actions. Each logs its call, then calls the story's own function, if any. */
export function actionArgs(story: Story): Args {
  const args: Args = {};
  for (const [arg, { action: name }] of Object.entries(story.argTypes)) {
    if (!name) continue;
    const own = story.args[arg];
    args[arg] = (...values: unknown[]): unknown => {
      const time = new Date().toLocaleTimeString();
      const action = { key: nextKey++, storyId: story.id, name, time, args: values.map((value) => toData(value)) };
      actions.set([...actions.get(), action].slice(-kept));
      return typeof own === "function" ? own(...values) : undefined;
    };
  }
  return args;
}

export const clearActions = (storyId: string): void =>
  actions.set(actions.get().filter((action) => action.storyId !== storyId));

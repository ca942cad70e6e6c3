import type { Args, ArgType, ControlType } from "../../stories/support/csf.ts";
import type { Story } from "./catalog.ts";

/** The editor of one arg. */
export interface Control extends Pick<ArgType, "description"> {
  arg: string;
  label: string;
  type: ControlType;
  options: readonly unknown[];
  min?: number;
  max?: number;
  step?: number;
}

function inferType(value: unknown, { options }: ArgType): ControlType | undefined {
  if (options) return "select";
  if (typeof value === "string") return "text";
  if (typeof value === "number") return "number";
  if (typeof value === "boolean") return "boolean";
  return value && typeof value === "object" && !("$$typeof" in value) ? "object" : undefined;
}

export function controlsOf({ args, argTypes }: Pick<Story, "args" | "argTypes">): Control[] {
  return Object.keys({ ...args, ...argTypes }).flatMap((arg) => {
    const argType = argTypes[arg] ?? {};
    const { name = arg, description, options = [], action, control = inferType(args[arg], argType) } = argType;
    if (!control || action) return [];
    return { arg, label: name, description, options, ...(typeof control === "string" ? { type: control } : control) };
  });
}

/** An arg's value as it stands in a link. */
export const formatArg = (value: unknown): string => (typeof value === "string" ? value : JSON.stringify(value));

/** The value that `text` stands for, or `undefined` if the control could not have produced it. */
export function parseArg({ type, options, min = -Infinity, max = Infinity }: Control, text: string): unknown {
  if (options.length > 0) return options.find((option) => formatArg(option) === text);
  if (type === "text") return text;
  if (type === "boolean") return [true, false].find((value) => String(value) === text);
  if (type === "object") {
    try {
      return JSON.parse(text);
    } catch {
      return undefined;
    }
  }
  const number = text.trim() ? Number(text) : NaN;
  return Number.isFinite(number) && number >= min && number <= max ? number : undefined;
}

/** The story's args, with those of a link laid over them. */
export function resolveArgs(story: Pick<Story, "args" | "argTypes">, texts: Record<string, string>): Args {
  const args = { ...story.args };
  for (const control of controlsOf(story)) {
    const value = Object.hasOwn(texts, control.arg) ? parseArg(control, texts[control.arg]!) : undefined;
    if (value !== undefined) args[control.arg] = value;
  }
  return args;
}

// The part of Component Story Format 3 that the playground understands. Storybook reads the same files.
import type { ComponentType, ReactNode } from "react";

/** The args of a component, of a `typeof meta`, or the args type itself. */
type ArgsOf<T> =
  T extends ComponentType<infer Props>
    ? Props
    : T extends { title: string; component: ComponentType<infer Props> }
      ? Props
      : T extends { title: string; render: (args: infer Args, context: never) => ReactNode }
        ? Args
        : T;

export type Args = Record<string, unknown>;

export type ControlType = "boolean" | "text" | "number" | "range" | "select" | "radio" | "inline-radio" | "object";

/** How one arg is shown. Without `control`, its `options` or its initial value pick one. */
export interface ArgType {
  name?: string;
  description?: string;
  control?: false | ControlType | { type: ControlType; min?: number; max?: number; step?: number };
  options?: readonly unknown[];
  /** Makes the arg a function whose calls appear in the action log under this name. */
  action?: string;
}

export interface StoryContext<A = Args> {
  id: string;
  title: string;
  name: string;
  args: A;
  globals: { separator: string; locale: string };
}

/** Wraps a story, which it renders as `<Story />`. */
export type Decorator<A = Args> = (Story: ComponentType, context: StoryContext<A>) => ReactNode;

interface Annotations<A> {
  /** May use hooks. Defaults to the file's `render`, else to its `component` with the args as props. */
  render?: (args: A, context: StoryContext<A>) => ReactNode;
  args?: Partial<A>;
  argTypes?: { [Name in keyof A]?: ArgType };
  decorators?: Decorator<A>[];
  parameters?: { docs?: { description?: { component?: string; story?: string } } };
}

/** A story file's default export. */
export interface Meta<T = Args> extends Annotations<ArgsOf<T>> {
  /** Its place in the tree: "Group/Topic". */
  title: string;
  component?: ComponentType<ArgsOf<T>>;
}

/** A story: any other export of a story file. */
export interface StoryObj<T = Args> extends Annotations<ArgsOf<T>> {
  /** Defaults to the export's name, in words. */
  name?: string;
}

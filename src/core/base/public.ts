// The core's types that the package exports.
import type { Maybe } from "./maybe.ts";

/** How serious a message is. `error` and `fatal` make their component invalid. */
export type Severity = "info" | "warn" | "error" | "fatal";

/** A message as the user sees it. */
export interface MessageData {
  readonly severity: Severity;
  readonly text: string;
}

/** Values whose type a component cannot know, as react-hook-form types them. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyValues = Record<string, any>;

/** What a validator is told besides the value. */
export interface ValidatorContext<Values = AnyValues> {
  /** Aborted when a newer check makes this one pointless. */
  readonly signal: AbortSignal;
  /** The whole form's converted values. */
  readonly values: Values;
}

/** The part of the Standard Schema interface that the kit uses. */
export interface StandardSchema {
  readonly "~standard": {
    readonly validate: (value: unknown) => Maybe<{
      readonly issues?:
        | readonly {
            readonly message: string;
            readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
          }[]
        | undefined;
    }>;
  };
}

/** Returns a message for a bad value and nothing for a good one, or is a Standard Schema. */
export type Validator<T> =
  // A method's parameters are compared loosely, so a validator may name the type of the values that it expects.
  { check(value: T, context: ValidatorContext): Maybe<string | undefined | void> }["check"] | StandardSchema;

/** One validator, or several that all run. */
export type Validate<T> = Validator<T> | readonly Validator<T>[];

/** What `onValueChange` is called with. `oldValue` is the committed value. */
export interface ValueChange<T> {
  readonly oldValue: T;
  readonly newValue: T;
}

/** A value that differs from the one last saved. A list whose rows were added, removed or moved is one change. */
export interface Change extends ValueChange<unknown> {
  readonly path: string;
}

/** What `onEdit` is told besides the value. */
export interface EditContext {
  /** Searches from the place of the input. */
  readonly find: Find;
}

/** Edits a repeat's list. Calls apply at once and in order. */
export interface Rows<T> {
  append(item: T): void;
  insert(index: number, item: T): void;
  remove(index: number): void;
  move(from: number, to: number): void;
  swap(a: number, b: number): void;
  /** Gives a row a new item. The row keeps its state. */
  update(index: number, item: T): void;
  /** Rows follow their `rowKey`, else the identity of their item, else their position. */
  replace(items: readonly T[]): void;
  sort(compare: (a: T, b: T) => number): void;
  /** Moves a row to another list, with its text, messages and flags. `toIndex` defaults to the end. */
  transfer(index: number, otherRows: Rows<T>, toIndex?: number): void;
}

/** A component as seen from outside. Its properties always give the current state. */
export interface Handle<T = unknown> {
  readonly id: string;
  readonly clientId: string;
  readonly kind:
    "root" | "form" | "container" | "region" | "composite" | "repeat" | "row" | "input" | "command" | "constraint";
  /** The draft value that the component is bound to. */
  readonly value: T;
  /** That value's dotted path from the form. `undefined` if it is not one of a form's values. */
  readonly path: string | undefined;
  /** A value in the component differs from its default, or an input in it holds text that does not convert. */
  readonly dirty: boolean;
  /** Neither the component nor anything inside it shows an error. */
  readonly valid: boolean;
  readonly messages: readonly MessageData[];
  /** Only a repeat has these. */
  readonly rows?: Rows<T extends readonly (infer Item)[] ? Item : unknown>;
  /** Gives the component a new value. An input whose value this sets loses the text that was typed into it. */
  set(value: T): void;
  /** Focuses the component, its default target, or the first input inside it. */
  focus(): void;
  /** Validates the component and all inside it, and shows the messages. Commits nothing. */
  validate(): Promise<boolean>;
  /** Returns the inputs in the component to their committed values, and clears their messages. */
  reset(): void;
  /** Re-renders the component, and calls the `useOnRefresh` callbacks inside it. */
  refresh(): void;
  /** The component that a composite publishes under this name. */
  target(name: string): Handle | undefined;
}

/** Finds components by search expression. */
export interface Find {
  <T = unknown>(expression: string): Handle<T> | undefined;
  /** Every match, in document order. */
  all<T = unknown>(expression: string): Handle<T>[];
}

/** `T` with everything optional at any depth, as values are when unrendered inputs go unchecked. */
export type DeepPartial<T> = T extends Date | Blob | ((...args: never[]) => unknown)
  ? T
  : T extends readonly unknown[]
    ? { [K in keyof T]: DeepPartial<T[K]> }
    : T extends object
      ? { [K in keyof T]?: DeepPartial<T[K]> }
      : T;

/** What an action is told besides the values. */
export interface Submission {
  /** What differs from the values of the last successful `onSubmit`, or from the default values. */
  readonly changes: readonly Change[];
  /** The paths of invalid edits in unrendered inputs. The action has their last committed values. */
  readonly withheld: readonly string[];
  /** Searches from the place of the command, or from inside the form. */
  readonly find: Find;
  /** Shows a message until the next run: at the component that `for` finds, else at the form. Defaults to `info`. */
  addMessage(message: { text: string; severity?: Severity; for?: string }): void;
}

/** An action may return `errors` by dotted path, with `""` for the form itself. Anything else is ignored. */
export type Action<Values> = (values: Values, submission: Submission) => unknown;

import type { AriaAttributes, ForwardedRef, ReactNode } from "react";
import type { Converter } from "../core/base/converter.ts";
import type { EditContext, MessageData, Validate, ValueChange } from "../core/base/public.ts";
import type { Hints } from "../core/base/rule.ts";
import type { PartProps } from "../naming/props.ts";
import type { Codec } from "../schema/types.ts";

/** The props that every input takes. `T` is its value, and `Raw` what its widget holds. */
export interface InputOptions<T = unknown, Raw = string> extends PartProps {
  /** The dotted path of its value. With only an `id` it is unbound: validated, but not part of the values. */
  name?: string;
  /** An unbound input's first value. */
  defaultValue?: T;
  /** What default messages call it. Defaults to its `Label`'s text, else to its name in words. */
  label?: string;
  /** Defaults to one that suits the schema's type. */
  converter?: Converter<T, Raw> | Codec<T>;
  /** Blank, or only spaces, fails. */
  required?: boolean;
  /** All of these run, in order, unless the input is blank. */
  validate?: Validate<T>;
  /** While the user types, waits this many milliseconds before running validators and the schema. */
  debounce?: number;
  /** It is checked before the others, and if it fails they are not checked at all. */
  immediate?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
  /** Called during a run, if the input is valid and differs from its committed value. */
  onValueChange?: (change: ValueChange<T>) => void;
  /** Called each time the user's edit has converted, valid or not. It is not called when code sets the value. */
  onEdit?: (value: T, context: EditContext) => void;
  /** Shows the converter's own spelling once the user has left the input: `1200` becomes `1,200.00`. */
  reformat?: boolean;
  requiredMessage?: string;
  converterMessage?: string;
  validatorMessage?: string;
  /** Merged with the ids of its messages. */
  "aria-describedby"?: string;
  /** A group merges it with the id of its `Label`. */
  "aria-labelledby"?: string;
  /** Used while the input has no error. */
  "aria-invalid"?: AriaAttributes["aria-invalid"];
  /** Used unless `required` or the schema makes the input required. */
  "aria-required"?: AriaAttributes["aria-required"];
}

/** What `useInput` needs to know of a widget. The defaults describe a text box. */
export interface Widget<T = unknown, Raw = string, E = HTMLElement> {
  /** What it holds when it is empty. Defaults to `""`. */
  blank?: Raw;
  /** An `<input>`'s type, which decides on the default converter. A widget that posts files needs `"file"`. */
  type?: string;
  /** Used unless the input is given one. `null` says that what the widget holds is the value itself. */
  converter?: Converter<T, Raw> | null;
  /** Whether a value, which the widget holds as `raw`, is on offer. One that is not gets a message. */
  offers?(value: T, raw: Raw): boolean;
  /**
   * What it would hold, given what a browser posted under its name, or `raw` itself if that is no change.
   * By default `blank` decides: the first text for `""`, all texts for a list, and for `false` whether there is any.
   * With the type `"file"` it is the first file, or all of them for a list. An empty file input comes as a nameless file.
   */
  decode?(posted: readonly (string | File)[], raw: Raw): Raw;
  /** What its element holds if that is not `raw`, as after autofill without an event. Else `undefined`. */
  read?(element: E, raw: Raw): Raw | undefined;
  /** Called after each render, to bring in line with `raw` what React does not control. */
  write?(element: E, raw: Raw): void;
  /** `<label for>` cannot name it, so it needs `aria-labelledby`. */
  isGroup?: boolean;
  /** Gets the element that is given to the input's `ref`. */
  ref?: ForwardedRef<E>;
}

/** A widget, and where it comes from. */
export interface KnownWidget<T, Raw, E> extends Widget<T, Raw, E> {
  /** The app has described it to `useInput`, and renders its elements. */
  isCustom?: boolean;
  /** A group's legend, if that is text. */
  legend?: string | undefined;
}

/** What else a widget can depend on. */
export interface WidgetContext {
  clientId: string;
  /** What the schema says of the items, if the value is a list. */
  itemHints: Hints | undefined;
}

/** The attributes of an input's focusable element. */
export interface InputAttributes extends AriaAttributes {
  id: string;
  name: string;
  disabled?: boolean;
  "data-invalid"?: "";
  "data-dirty"?: "";
  "data-touched"?: "";
  "data-validating"?: "";
  /** The client ID, while a `useInput` widget has messages. A widget may put it on another element than `id`. */
  "data-message-for"?: string;
  /** The texts of those messages as a JSON array, so that tests can read them however the widget draws them. */
  "data-message-texts"?: string;
  /** Lets the kit's stylesheet tell these states from those of other libraries. */
  "data-facetry"?: string;
}

/** What an element or a widget needs to be an input. A key that would be `undefined` is left out. */
export type SpreadProps<Raw, E> = Omit<InputAttributes, "data-facetry"> & {
  readOnly?: boolean;
  /** Takes the focusable element, or a wrapper around the element that has the `id`. */
  ref(element: E | null): void;
  /** Takes a change event, or what the widget now holds. */
  onChange(change: Raw | { readonly target: unknown }): void;
  onBlur(): void;
} & ([Raw] extends [boolean] ? { checked: boolean } : { value: Raw });

/** What `useInput` returns. */
export interface InputState<T = unknown, Raw = string, E = HTMLElement> {
  readonly clientId: string;
  readonly rendered: boolean;
  /** What the widget should hold: what was entered, else the formatted value. */
  readonly raw: Raw;
  /** The draft value. */
  readonly value: T | undefined;
  readonly messages: readonly MessageData[];
  /** The text of its first error. */
  readonly error: string | undefined;
  readonly invalid: boolean;
  /** The input is required by its props or by the schema. */
  readonly required: boolean;
  readonly dirty: boolean;
  readonly touched: boolean;
  readonly validating: boolean;
  /** To spread on a native element or a widget: `attributes`, `ref`, the handlers, and `value` or `checked`. */
  readonly props: SpreadProps<Raw, E>;
  /** `id`, `name`, `disabled`, and the ARIA and data attributes. */
  readonly attributes: InputAttributes;
  /** Give it the focusable element, or anything with a `focus` method. */
  readonly ref: (element: E | null) => void;
  onChange(raw: Raw): void;
  onBlur(): void;
}

export interface NativeInputState<T, Raw, E> extends Omit<InputState<T, Raw, E>, "props" | "error"> {
  /** `"off"` where Back could put the element's content into another row. */
  readonly autoComplete: string | undefined;
  /** To render right after the element. In server HTML it leads the label of a composite there. */
  readonly relay: ReactNode;
}

/** Tells `Field` which of the kit's inputs it is given, so that it can type the other props. The key is never set. */
export interface Branded<Name extends string> {
  readonly "~input"?: Name;
}

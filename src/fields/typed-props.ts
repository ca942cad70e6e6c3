// The props of components whose `name` is a path in a schema, and whose other props follow the value there.
import type { AnyValues } from "../core/base/public.ts";
import type { CheckboxProps } from "../inputs/Checkbox.tsx";
import type { CheckboxGroupProps } from "../inputs/CheckboxGroup.tsx";
import type { Primitive } from "../inputs/choices.ts";
import type { InputProps } from "../inputs/Input.tsx";
import type { RadioGroupProps } from "../inputs/RadioGroup.tsx";
import type { SelectProps } from "../inputs/Select.tsx";
import type { TextareaProps } from "../inputs/Textarea.tsx";
import type { InputOptions } from "../inputs/types.ts";
import type { RepeatProps } from "../repeat/Repeat.tsx";
import type { ListProps } from "../repeat/use-repeat.tsx";
import type { FormSchema, InputOf, OutputOf } from "../schema/types.ts";
import type { DataTableProps } from "../table/DataTable.tsx";
import type { FieldOptions, InputName, PropsOf, Without } from "./field-props.ts";
import type { Checked, ValueAt } from "./paths.ts";

/** The type of the draft value at a path. A `z.coerce` field accepts `unknown`, so its output type is used instead. */
export type Draft<S extends FormSchema, Path extends string> = NoInfer<
  unknown extends ValueAt<InputOf<S>, Path> ? ValueAt<OutputOf<S>, Path> : OrAny<ValueAt<InputOf<S>, Path>>
>;

/** A wrong name gives one error. Its value is `any`, so that the other props do not add theirs. */
type OrAny<Value> = [Value] extends [never] ? AnyValues[string] : Value;

/** `Draft` without `null` and `undefined`, which validators and converters never get. */
export type Filled<S extends FormSchema, Path extends string> = Exclude<Draft<S, Path>, null | undefined>;

export type ItemOf<List> = unknown extends List
  ? List
  : List extends readonly (infer Item)[] | ReadonlySet<infer Item>
    ? Item
    : unknown;

interface Named<S extends FormSchema, Path extends string, Kind = unknown> {
  /** A dotted path in the schema, or `"."` for the schema's whole value. */
  name: Checked<InputOf<S>, Path, Kind>;
}

/** An input's props, bound to a path. The two listeners also get empty values, so they take a `Draft`. */
type Bound<Props, S extends FormSchema, Path extends string, Kind = unknown> = Named<S, Path, Kind> &
  Omit<Props, "name" | "defaultValue" | Listener | "optionValue"> &
  Pick<InputOptions<Draft<S, Path>>, Listener>;

type Listener = "onValueChange" | "onEdit";

/** A container's props. Without a `name`, the container is bound to the schema's whole value. */
export type Around<Props, S extends FormSchema, Path extends string, Kind = unknown> = Partial<Named<S, Path, Kind>> &
  Omit<Props, "name" | "items">;

export type List = readonly unknown[];

/** The value of an input that offers several choices at once. */
type Several = List | ReadonlySet<unknown>;

/** The option props for a value. An option is the value itself or, for a primitive, an object that `optionValue` maps. */
type Offering<Value, Option> = [Value] extends [Primitive]
  ? { optionValue?: (option: Option) => Value } & NoInfer<Identified<Value, Option>>
  : { optionValue?: (option: Option) => Primitive; options?: readonly (Value | null)[] };

/** `optionValue` may be left out only if the option is the value, or has it as its `id` or `value`. */
type Identified<Value, Option> = [Option] extends [Value | null | { id: Value } | { value: Value }]
  ? unknown
  : { options?: readonly object[]; optionValue: unknown };

type IsList<Value> = [Value] extends [Several] ? true : false;

export type Offered<Value> = Value extends Several ? ItemOf<Value> : Value;

/** The option props of a `Select`, which has to be `multiple` if its value is a list. */
type Selecting<Value, Option> =
  IsList<Value> extends true ? Offering<ItemOf<Value>, Option> & { multiple: true } : Offering<Value, Option>;

export type BoundInput<S extends FormSchema, Path extends string> = Bound<InputProps<Filled<S, Path>>, S, Path>;

export type BoundTextarea<S extends FormSchema, Path extends string> = Bound<TextareaProps<Filled<S, Path>>, S, Path>;

/** Whether a schema makes a boolean of text at this path, as `z.stringbool` does. */
type IsWorded<S extends FormSchema, Path extends string> = [Filled<S, Path>, ValueAt<OutputOf<S>, Path>] extends [
  string,
  boolean | null | undefined,
]
  ? [ValueAt<OutputOf<S>, Path>] extends [never]
    ? false
    : true
  : false;

export type BoundCheckbox<S extends FormSchema, Path extends string> =
  IsWorded<S, Path> extends true
    ? Bound<Omit<CheckboxProps, "validate"> & ValueProps<S, Path>, S, Path, string>
    : Bound<CheckboxProps, S, Path, boolean>;

export type BoundSelect<S extends FormSchema, Path extends string, Option> = Bound<
  SelectProps<Option, IsList<Filled<S, Path>>, Filled<S, Path>>,
  S,
  Path
> &
  Selecting<Filled<S, Path>, Option>;

export type BoundRadioGroup<S extends FormSchema, Path extends string, Option> = Bound<
  RadioGroupProps<Option, Filled<S, Path>>,
  S,
  Path
> &
  Offering<Filled<S, Path>, Option>;

export type BoundCheckboxGroup<S extends FormSchema, Path extends string, Option> = Bound<
  CheckboxGroupProps<Option, Filled<S, Path>>,
  S,
  Path,
  Several
> &
  Offering<ItemOf<Filled<S, Path>>, Option>;

/** `Props`, with those of `Typed` in place of its own. It gains none that it did not have. */
type Replacing<Props, Typed> = Omit<Props, "name" | keyof Typed> & Pick<Typed, keyof Props & keyof Typed>;

type RowProps<Item> = Pick<ListProps<Item>, "validate" | "rowKey" | "rowLabel" | "filter" | "ref">;

/** The props of a component that `fieldsOf` was given. Those that it has from the kit follow the value too. */
export type BoundOwn<Props, S extends FormSchema, Path extends string> = Props extends unknown
  ? "validateRows" extends keyof Props
    ? Partial<Named<S, Path, List>> &
        Replacing<Omit<Props, "items">, RowProps<ItemOf<Filled<S, Path>>> & RowContent<Props, ItemOf<Filled<S, Path>>>>
    : NameAsIn<Props, S, Path> & Replacing<Props, "validatorMessage" extends keyof Props ? ValueProps<S, Path> : object>
  : never;

type RowContent<Props, Item> = "rowProps" extends keyof Props
  ? Pick<DataTableProps<Item>, "rowProps">
  : Pick<RepeatProps<Item>, "children">;

type ValueProps<S extends FormSchema, Path extends string> = Pick<InputOptions<Filled<S, Path>>, "validate"> &
  Pick<InputOptions<Draft<S, Path>>, Listener>;

/** The `name`, which is optional only if it is so in `Props`. */
type NameAsIn<Props, S extends FormSchema, Path extends string> = Props extends { name: unknown }
  ? Named<S, Path>
  : Partial<Named<S, Path>>;

type LabelFor<Props> = Omit<Props, "label">;

/** The props that a `Field` passes to its control. */
export type BoundControl<
  As,
  S extends FormSchema,
  Path extends string,
  Option,
  Name = InputName<As>,
> = Name extends "Input"
  ? LabelFor<BoundInput<S, Path>>
  : Name extends "Textarea"
    ? LabelFor<BoundTextarea<S, Path>>
    : Name extends "Checkbox"
      ? LabelFor<BoundCheckbox<S, Path>>
      : Name extends "Select"
        ? LabelFor<BoundSelect<S, Path, Option>>
        : Name extends "RadioGroup"
          ? LabelFor<BoundRadioGroup<S, Path, Option>>
          : Name extends "CheckboxGroup"
            ? LabelFor<BoundCheckboxGroup<S, Path, Option>>
            : BoundOwn<Without<PropsOf<As>, keyof FieldOptions>, S, Path>;

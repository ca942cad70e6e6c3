import type { ReactNode } from "react";
import { Checkbox, type CheckboxProps } from "../inputs/Checkbox.tsx";
import { CheckboxGroup, type CheckboxGroupProps } from "../inputs/CheckboxGroup.tsx";
import type { Primitive } from "../inputs/choices.ts";
import { Input, type InputProps } from "../inputs/Input.tsx";
import { RadioGroup, type RadioGroupProps } from "../inputs/RadioGroup.tsx";
import { Select, type SelectProps } from "../inputs/Select.tsx";
import { Textarea, type TextareaProps } from "../inputs/Textarea.tsx";
import type { InputOptions } from "../inputs/types.ts";
import { NamingContainer, type NamingContainerProps } from "../naming/NamingContainer.tsx";
import { Region, type RegionProps } from "../naming/Region.tsx";
import { Repeat, type RepeatProps } from "../repeat/Repeat.tsx";
import type { InputOf, OutputOf, Schema } from "../schema/types.ts";
import { DataTable, type DataTableProps } from "../table/DataTable.tsx";
import type { Checked, ValueAt } from "./paths.ts";

/** The type of the draft value at a path. A `z.coerce` field accepts `unknown`, so its output type is used instead. */
type Draft<S extends Schema, Path extends string> = NoInfer<
  unknown extends ValueAt<InputOf<S>, Path> ? ValueAt<OutputOf<S>, Path> : ValueAt<InputOf<S>, Path>
>;

/** `Draft` without `null` and `undefined`, which validators and converters never get. */
type Filled<S extends Schema, Path extends string> = Exclude<Draft<S, Path>, null | undefined>;

type ItemOf<List> = List extends readonly (infer Item)[] ? Item : unknown;

interface Named<S extends Schema, Path extends string, Kind = unknown> {
  /** A dotted path in the schema, or `"."` for the schema's whole value. */
  name: Checked<InputOf<S>, Path, Kind>;
}

/** An input's props, bound to a path. `onValueChange` also gets empty values, so it takes a `Draft`. */
type Bound<Props, S extends Schema, Path extends string, Kind = unknown> = Named<S, Path, Kind> &
  Omit<Props, "name" | "defaultValue" | "onValueChange" | "optionValue"> &
  Pick<InputOptions<Draft<S, Path>>, "onValueChange">;

/** A container's props. Without a `name`, the container is bound to the schema's whole value. */
type Around<Props, S extends Schema, Path extends string, Kind = unknown> = Partial<Named<S, Path, Kind>> &
  Omit<Props, "name" | "items">;

type List = readonly unknown[];

/** The option props for a value. An option is the value itself or, for a primitive, an object that `optionValue` maps. */
type Offering<Value, Option> = [Value] extends [Primitive]
  ? { optionValue?: (option: Option) => Value } & NoInfer<Identified<Value, Option>>
  : { optionValue?: (option: Option) => Primitive; options?: readonly (Value | null)[] };

/** `optionValue` may be left out only if the option is the value, or has it as its `id` or `value`. */
type Identified<Value, Option> = [Option] extends [Value | null | { id: Value } | { value: Value }]
  ? unknown
  : { options?: readonly object[]; optionValue: unknown };

type IsList<Value> = [Value] extends [List] ? true : false;

type Offered<Value> = Value extends List ? Value[number] : Value;

/** The option props of a `Select`, which has to be `multiple` if its value is a list. */
type Selecting<Value, Option> =
  IsList<Value> extends true ? Offering<ItemOf<Value>, Option> & { multiple: true } : Offering<Value, Option>;

/** The components that take a `name`, typed for one schema. */
export interface Fields<S extends Schema> {
  Input<Path extends string>(props: Bound<InputProps<Filled<S, Path>>, S, Path>): ReactNode;
  Checkbox<Path extends string>(props: Bound<CheckboxProps, S, Path, boolean>): ReactNode;
  Textarea<Path extends string>(props: Bound<TextareaProps<Filled<S, Path>>, S, Path>): ReactNode;
  Select<Path extends string, const Option = Offered<Filled<S, Path>>>(
    props: Bound<SelectProps<Option, IsList<Filled<S, Path>>, Filled<S, Path>>, S, Path> &
      Selecting<Filled<S, Path>, Option>,
  ): ReactNode;
  RadioGroup<Path extends string, const Option = Filled<S, Path>>(
    props: Bound<RadioGroupProps<Option, Filled<S, Path>>, S, Path> & Offering<Filled<S, Path>, Option>,
  ): ReactNode;
  CheckboxGroup<Path extends string, const Option = ItemOf<Filled<S, Path>>>(
    props: Bound<CheckboxGroupProps<Option, Filled<S, Path>>, S, Path, List> &
      Offering<ItemOf<Filled<S, Path>>, Option>,
  ): ReactNode;
  NamingContainer<Path extends string = ".">(props: Around<NamingContainerProps<Filled<S, Path>>, S, Path>): ReactNode;
  Region<Path extends string = ".">(props: Around<RegionProps<Filled<S, Path>>, S, Path>): ReactNode;
  Repeat<Path extends string = ".">(props: Around<RepeatProps<ItemOf<Filled<S, Path>>>, S, Path, List>): ReactNode;
  DataTable<Path extends string = ".">(
    props: Around<DataTableProps<ItemOf<Filled<S, Path>>>, S, Path, List>,
  ): ReactNode;
}

/**
 * The kit's own components, with `name` typed to a schema's paths and their other props to the value there.
 * Names are relative, so inside a row or a composite use the fields of its schema: `fieldsOf(Line)`.
 */
export function fieldsOf<S extends Schema>(_schema: S): Fields<S> {
  const inputs = { Input, Textarea, Checkbox, Select, RadioGroup, CheckboxGroup };
  return { ...inputs, NamingContainer, Region, Repeat, DataTable } as Fields<S>;
}

import type { ReactNode } from "react";
import { Checkbox } from "../inputs/Checkbox.tsx";
import { CheckboxGroup } from "../inputs/CheckboxGroup.tsx";
import { Input } from "../inputs/Input.tsx";
import { RadioGroup } from "../inputs/RadioGroup.tsx";
import { Select } from "../inputs/Select.tsx";
import { Textarea } from "../inputs/Textarea.tsx";
import type { Branded } from "../inputs/types.ts";
import { NamingContainer, type NamingContainerProps } from "../naming/NamingContainer.tsx";
import { Region, type RegionProps } from "../naming/Region.tsx";
import { Repeat, type RepeatProps } from "../repeat/Repeat.tsx";
import { useRowKeys } from "../repeat/use-row-keys.ts";
import type { FormSchema, InputOf } from "../schema/types.ts";
import { DataTable, type DataTableProps } from "../table/DataTable.tsx";
import type { Component, FieldOptions, PropsOf } from "./field-props.ts";
import { Field } from "./Field.tsx";
import type { Checked } from "./paths.ts";
import type {
  Around,
  BoundCheckbox,
  BoundCheckboxGroup,
  BoundControl,
  BoundInput,
  BoundOwn,
  BoundRadioGroup,
  BoundSelect,
  BoundTextarea,
  Draft,
  Filled,
  ItemOf,
  List,
  Offered,
} from "./typed-props.ts";
import { usePath } from "./use-path.ts";
import { useValue } from "./use-value.ts";

/** A name from the form, which starts with `/`, cannot be checked: the schema may be that of a row. */
type HookName<S extends FormSchema, Path extends string> = Path extends `/${string}` ? Path : Checked<InputOf<S>, Path>;

type HookValue<S extends FormSchema, Path extends string> = Path extends `/${string}` ? unknown : Draft<S, Path>;

/** The components and hooks that take a `name`, typed for one schema. */
export interface Fields<S extends FormSchema> {
  Field<Path extends string, As extends Component = typeof Input, const Option = Offered<Filled<S, Path>>>(
    props: FieldOptions & { as?: As } & BoundControl<As, S, Path, Option>,
  ): ReactNode;
  Input: (<Path extends string>(props: BoundInput<S, Path>) => ReactNode) & Branded<"Input">;
  Checkbox: (<Path extends string>(props: BoundCheckbox<S, Path>) => ReactNode) & Branded<"Checkbox">;
  Textarea: (<Path extends string>(props: BoundTextarea<S, Path>) => ReactNode) & Branded<"Textarea">;
  Select: (<Path extends string, const Option = Offered<Filled<S, Path>>>(
    props: BoundSelect<S, Path, Option>,
  ) => ReactNode) &
    Branded<"Select">;
  RadioGroup: (<Path extends string, const Option = Filled<S, Path>>(
    props: BoundRadioGroup<S, Path, Option>,
  ) => ReactNode) &
    Branded<"RadioGroup">;
  CheckboxGroup: (<Path extends string, const Option = ItemOf<Filled<S, Path>>>(
    props: BoundCheckboxGroup<S, Path, Option>,
  ) => ReactNode) &
    Branded<"CheckboxGroup">;
  NamingContainer<Path extends string = ".">(props: Around<NamingContainerProps<Filled<S, Path>>, S, Path>): ReactNode;
  Region<Path extends string = ".">(props: Around<RegionProps<Filled<S, Path>>, S, Path>): ReactNode;
  Repeat<Path extends string = ".">(props: Around<RepeatProps<ItemOf<Filled<S, Path>>>, S, Path, List>): ReactNode;
  DataTable<Path extends string = ".">(
    props: Around<DataTableProps<ItemOf<Filled<S, Path>>>, S, Path, List>,
  ): ReactNode;
  useValue<Path extends string = ".", Result = HookValue<S, Path>>(
    name?: HookName<S, Path>,
    select?: (value: HookValue<S, Path>) => Result,
  ): NoInfer<Result>;
  usePath<Path extends string = ".">(name?: HookName<S, Path>): string;
  useRowKeys<Path extends string = ".">(
    name?: Path extends `/${string}` ? Path : Checked<InputOf<S>, Path, List>,
  ): (string | number)[];
}

/** The components that `fieldsOf` was given. Each keeps its own properties, such as a composite's `Facet`. */
type OwnFields<S extends FormSchema, Own> = {
  [Name in keyof Own]: (<Path extends string = ".">(props: BoundOwn<PropsOf<Own[Name]>, S, Path>) => ReactNode) &
    Pick<Own[Name], keyof Own[Name]>;
};

/**
 * The kit's components and hooks, with `name` typed to a schema's paths and their other props to the value there.
 * Names are relative, so inside a row or a composite use the fields of its schema: `fieldsOf(Line)`.
 */
export function fieldsOf<S extends FormSchema>(schema: S): Fields<S>;
/** Also types the `name` of the given components, such as the app's own or the virtual lists. */
export function fieldsOf<S extends FormSchema, Own extends Record<string, Component>>(
  schema: S,
  components: Own,
): Omit<Fields<S>, keyof Own> & OwnFields<S, Own>;
export function fieldsOf(_schema: FormSchema, components?: object): object {
  const inputs = { Field, Input, Textarea, Checkbox, Select, RadioGroup, CheckboxGroup };
  const hooks = { useValue, usePath, useRowKeys };
  return { ...inputs, NamingContainer, Region, Repeat, DataTable, ...hooks, ...components };
}

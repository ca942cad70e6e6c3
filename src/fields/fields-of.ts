import type { ReactNode } from "react";
import { Checkbox, type CheckboxProps } from "../inputs/Checkbox.tsx";
import { Input, type InputProps } from "../inputs/Input.tsx";
import { Select, type SelectProps } from "../inputs/Select.tsx";
import type { InputOptions } from "../inputs/use-input.ts";
import { NamingContainer, type NamingContainerProps } from "../naming/NamingContainer.tsx";
import { Region, type RegionProps } from "../naming/Region.tsx";
import { Repeat, type RepeatProps } from "../repeat/Repeat.tsx";
import type { InputOf, OutputOf, Schema } from "../schema/types.ts";
import type { Checked, ValueAt } from "./paths.ts";

/** The draft at a path. A coerced field accepts anything, and its input converts to what it gives. */
type Draft<S extends Schema, Path extends string> = NoInfer<
  unknown extends ValueAt<InputOf<S>, Path> ? ValueAt<OutputOf<S>, Path> : ValueAt<InputOf<S>, Path>
>;

/** Validators and converters never see a blank. */
type Filled<S extends Schema, Path extends string> = Exclude<Draft<S, Path>, null | undefined>;

type ItemOf<List> = List extends readonly (infer Item)[] ? Item : unknown;

interface Named<S extends Schema, Path extends string, Kind = unknown> {
  /** A dotted path in the schema, or `"."` for its value itself. */
  name: Checked<InputOf<S>, Path, Kind>;
}

/** An input's props, bound to a path. `onValueChange` is also told of blanks. */
type Bound<Props, S extends Schema, Path extends string, Kind = unknown> = Named<S, Path, Kind> &
  Omit<Props, "name" | "defaultValue" | "onValueChange"> &
  Pick<InputOptions<Draft<S, Path>>, "onValueChange">;

/** A container's props. Without a `name`, it is about the schema's value itself. */
type Around<Props, S extends Schema, Path extends string, Kind = unknown> = Partial<Named<S, Path, Kind>> &
  Omit<Props, "name" | "items">;

type List = readonly unknown[];

/** The components that take a `name`, typed for one schema. */
export interface Fields<S extends Schema> {
  Input<Path extends string>(props: Bound<InputProps<Filled<S, Path>>, S, Path>): ReactNode;
  Checkbox<Path extends string>(props: Bound<CheckboxProps, S, Path, boolean>): ReactNode;
  Select<Path extends string>(props: Bound<SelectProps<Filled<S, Path>>, S, Path>): ReactNode;
  NamingContainer<Path extends string = ".">(props: Around<NamingContainerProps<Filled<S, Path>>, S, Path>): ReactNode;
  Region<Path extends string = ".">(props: Around<RegionProps<Filled<S, Path>>, S, Path>): ReactNode;
  Repeat<Path extends string = ".">(props: Around<RepeatProps<ItemOf<Filled<S, Path>>>, S, Path, List>): ReactNode;
}

/**
 * The kit's own components, with `name` typed to a schema's paths and their other props to the value there.
 * Names are relative, so inside a row or a composite use the fields of its schema: `fieldsOf(Line)`.
 */
export function fieldsOf<S extends Schema>(_schema: S): Fields<S> {
  return { Input, Checkbox, Select, NamingContainer, Region, Repeat } as unknown as Fields<S>;
}

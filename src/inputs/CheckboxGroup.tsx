import { forwardRef, type ReactNode } from "react";
import type { Branded } from "./types.ts";
import { useGroup, type GroupProps } from "./use-group.tsx";

/** The props of a `CheckboxGroup` among `Option`s whose value is a `T`. */
export type CheckboxGroupProps<Option = unknown, T = Option[]> = GroupProps<Option, T, string[]>;

/** A `<fieldset>` with a labelled checkbox for each option. Its value lists the checked ones, in the options' order. */
export const CheckboxGroup = forwardRef<HTMLFieldSetElement, CheckboxGroupProps<unknown, unknown>>(
  function CheckboxGroup(props, ref) {
    return useGroup("checkbox", props, ref);
  },
) as (<Option = unknown, T = Option[]>(props: CheckboxGroupProps<Option, T>) => ReactNode) & Branded<"CheckboxGroup">;

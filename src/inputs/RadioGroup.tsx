import { forwardRef, type ReactNode } from "react";
import type { Branded } from "./types.ts";
import { useGroup, type GroupProps } from "./use-group.tsx";

/** The props of a `RadioGroup` among `Option`s whose value is a `T`. */
export type RadioGroupProps<Option = unknown, T = Option> = GroupProps<Option, T, string>;

/** A `<fieldset>` with a labelled radio button for each option. Its value is the checked one. */
export const RadioGroup = forwardRef<HTMLFieldSetElement, RadioGroupProps>(function RadioGroup(props, ref) {
  return useGroup("radio", props, ref);
}) as (<Option = unknown, T = Option>(props: RadioGroupProps<Option, T>) => ReactNode) & Branded<"RadioGroup">;

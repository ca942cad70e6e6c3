import { forwardRef, type ReactNode, type Ref } from "react";
import { renderChoices, type Choice, type ChoiceProps } from "./choices.ts";
import type { NativeProps } from "./native.ts";
import type { Branded, InputOptions } from "./types.ts";
import { useChoice } from "./use-choice.ts";

/** The props of a `Select` among `Option`s whose value is a `T`. */
export interface SelectProps<Option = unknown, Multiple extends boolean = false, T = Chosen<Option, Multiple>>
  extends InputOptions<T, Chosen<string, Multiple>>, ChoiceProps<Option>, Omit<NativeProps<"select">, "multiple"> {
  /** Makes the value a list. */
  multiple?: Multiple;
  /** The text of the blank option. Without it, a required select has that option only until something is chosen. */
  placeholder?: string;
  ref?: Ref<HTMLSelectElement>;
}

export type Chosen<Option, Multiple> = Multiple extends true ? Option[] : Option;

const renderOption = ({ key, label, disabled }: Choice): ReactNode => (
  <option key={key} value={key} disabled={disabled}>
    {label}
  </option>
);

const renderGroup = (heading: string, content: ReactNode, key: string): ReactNode => (
  <optgroup key={key} label={heading}>
    {content}
  </optgroup>
);

/** A `<select>` among its `options`, its `<option>` children, or the members of the schema's enum. */
export const Select = forwardRef<HTMLSelectElement, SelectProps<unknown, boolean>>(function Select(props, ref) {
  const { placeholder, children, ...rest } = props;
  const multiple = !!props.multiple;
  // `{list?.map(…)}` gives no children while the list is loading.
  const own = "children" in props ? { options: undefined, ...rest } : rest;
  const { input, offer, chosen, element } = useChoice(own, { multiple, ref, children });
  if (!input.rendered) return null;

  const [key = ""] = chosen;
  const isStale = !multiple && !!key && !offer.choices.has(key) && !offer.guess;
  const canClear = !input.required || placeholder !== undefined || !!offer.guess;
  const hasBlank = !multiple && !offer.choices.has("") && (canClear || !key || isStale);
  return (
    <>
      <select aria-readonly={props.readOnly} {...element} value={multiple ? chosen : isStale ? "" : key}>
        {/* A value that is no longer offered shows as this hidden option, so that choosing the blank one fires a change. */}
        {isStale && !input.required && (
          <option value="" hidden>
            {placeholder}
          </option>
        )}
        {hasBlank && <option value="">{placeholder}</option>}
        {children === undefined ? renderChoices(offer, renderOption, renderGroup) : children}
      </select>
      {input.relay}
    </>
  );
}) as (<Option = unknown, Multiple extends boolean = false, T = Chosen<Option, Multiple>>(
  props: SelectProps<Option, Multiple, T>,
) => ReactNode) &
  Branded<"Select">;

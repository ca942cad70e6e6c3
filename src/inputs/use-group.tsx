// What `CheckboxGroup` and `RadioGroup` render.
import { useState, type ForwardedRef, type ReactNode, type Ref } from "react";
import { optionId } from "../core/base/ids.ts";
import { IS_REACT_18 } from "../naming/react-version.ts";
import { renderChoices, type Choice, type ChoiceProps } from "./choices.ts";
import type { NativeProps } from "./native.ts";
import { inputsIn } from "./toggles.ts";
import type { InputOptions } from "./types.ts";
import { useChoice } from "./use-choice.ts";

/** The props that both groups take. Those that the kit has no use for go to the `<fieldset>`. */
export interface GroupProps<Option, T, Raw>
  extends InputOptions<T, Raw>, ChoiceProps<Option>, Omit<NativeProps<"fieldset">, "children"> {
  /** Names the group with a `<legend>`, in place of a `Label`. If it is text, default messages use it too. */
  legend?: ReactNode;
  ref?: Ref<HTMLFieldSetElement>;
}

/** Changes are handled at the fieldset, but React warns of a controlled input without a handler. */
const ignore = (): void => {};

const renderGroup = (heading: string, content: ReactNode, key: string): ReactNode => (
  <fieldset key={key}>
    <legend>{heading}</legend>
    {content}
  </fieldset>
);

/**
 * Keeps the choice that a user has made in server HTML. As React 18 hydrates a radio button, it sets `defaultChecked`
 * again, which checks the server's choice unless `checked` has been assigned. React 19 assigns that itself.
 */
function pinServerRadios(clientId: string): void {
  const group = typeof document === "undefined" ? null : document.getElementById(clientId);
  for (const radio of group ? inputsIn(group) : []) {
    const { checked } = radio;
    radio.checked = checked;
  }
}

export function useGroup<Raw>(
  type: "checkbox" | "radio",
  props: GroupProps<unknown, unknown, Raw>,
  ref: ForwardedRef<HTMLFieldSetElement>,
): ReactNode {
  const legendText = typeof props.legend === "string" ? props.legend : undefined;
  const { legend, label = legendText, ...rest } = props;
  const multiple = type === "checkbox";
  const labelled = { ...rest, label };
  const { input, offer, chosen, element, separator } = useChoice(labelled, {
    multiple,
    ref,
    isGroup: true,
    legend: legendText,
  });
  // An effect would be too late, since React hydrates the elements before it commits.
  useState(() => IS_REACT_18 && !multiple && pinServerRadios(element.id));
  if (!input.rendered) return null;

  // ARIA has these states for a radio group, but not for a plain group, where the checkboxes carry what they can.
  const { name, autoComplete, "aria-required": required, "aria-invalid": invalid, ...fieldset } = element;
  const states = { "aria-invalid": invalid, "aria-readonly": props.readOnly };
  const renderOne = ({ key, label: text, disabled }: Choice): ReactNode => (
    <label key={key}>
      <input
        id={optionId(input.clientId, key, separator)}
        type={type}
        name={name}
        form={props.form}
        autoComplete={autoComplete}
        value={key}
        checked={multiple ? chosen.includes(key) : key === input.raw}
        disabled={disabled}
        onChange={ignore}
        {...(multiple && states)}
      />
      {text}
    </label>
  );
  return (
    <>
      <fieldset
        data-choices=""
        {...(!multiple && { role: "radiogroup", "aria-required": required, ...states })}
        {...fieldset}
        data-facetry="choices"
      >
        {legend != null && <legend>{legend}</legend>}
        {renderChoices(offer, renderOne, renderGroup)}
      </fieldset>
      {input.relay}
    </>
  );
}

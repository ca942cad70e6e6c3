// Adding a repeat's `rowLabel` to the accessible names of the inputs and commands in its rows.
//
// The label needs no element of its own, which would upset `:last-child` and its kin. It goes into the control's
// `aria-label`, after the control's own name. A control that other elements name lists itself after those in its
// `aria-labelledby`. That needs the `aria-label` too: without one, WebKit reads an input's value in its place.
import { createContext } from "react";

/** The labels of the rows around a component, from the inside out. It is empty outside repeats with a `rowLabel`. */
export const RowLabelContext = createContext("");

export interface NameAttributes {
  "aria-label": string;
  "aria-labelledby"?: string | undefined;
}

/** What names a control without its row: the IDs of other elements, else a text. */
export interface OwnName {
  labelledBy?: string | null | undefined;
  text?: string | null | undefined;
}

/** The attributes that name the control `id` by its own name and then its row's. `undefined` if it has no name. */
export function nameInRow(id: string, { labelledBy, text }: OwnName, rowLabel: string): NameAttributes | undefined {
  const ids: string[] = labelledBy?.match(/\S+/g) ?? [];
  if (ids.length && !ids.includes(id)) return { "aria-labelledby": [...ids, id].join(" "), "aria-label": rowLabel };
  if (!text?.trim()) return undefined;
  return { "aria-labelledby": labelledBy ?? undefined, "aria-label": `${text.trim()} ${rowLabel}` };
}

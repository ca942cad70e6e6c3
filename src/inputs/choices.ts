// Turning `options` into a list of choices, each with the text that stands for it in HTML.
import type { ReactNode } from "react";
import { misuse, misuseError } from "../core/base/misuse.ts";
import { addToGroup } from "../core/base/plain-data.ts";
import type { Hints } from "../core/base/rule.ts";

export type Primitive = string | number | bigint | boolean;

/** The props of the inputs that offer a choice. `Option` is an object or a primitive. */
export interface ChoiceProps<Option> {
  /** The value is the chosen option itself, unless the schema takes a primitive. Defaults to the schema's enum. */
  options?: readonly Option[];
  /** Tells an option from the others. Defaults to an object's `id`, else its `value`, and to a primitive itself. */
  optionValue?: (option: Option) => Primitive;
  /** Defaults to an object's `label`, `name` or `title`, else to `optionValue`. */
  optionLabel?: (option: Option) => ReactNode;
  /** The heading of the group that an option is in, if any. */
  optionGroup?: (option: Option) => string | undefined;
  /** A disabled option cannot be chosen, but stays chosen if it is. */
  optionDisabled?: (option: Option) => boolean | undefined;
}

export interface Choice {
  /** The option's `value` attribute. `""` stands for no value. */
  key: string;
  value: unknown;
  label?: ReactNode;
  group?: string | undefined;
  disabled?: boolean | undefined;
}

/** What an input offers. */
export interface Offer {
  choices: ReadonlyMap<string, Choice>;
  keyOf(value: unknown): string;
  /** The value for a key that is not in `choices`. It is set if components may render more options than the kit can see. */
  guess?(key: string): unknown;
}

type Fields = Partial<Record<"id" | "value" | "label" | "name" | "title", Primitive>>;

const isRecord = (value: unknown): value is Fields => typeof value === "object" && !!value && !(value instanceof Date);

export const asKey = (value: unknown): string => (value instanceof Date ? value.toJSON() : String(value ?? ""));

export function byKey(choices: readonly Choice[], clientId: string): Map<string, Choice> {
  const map = new Map<string, Choice>();
  for (const choice of choices) {
    if (!map.has(choice.key)) map.set(choice.key, choice);
    else {
      misuse("duplicateOption", clientId, choice.key);
    }
  }
  return map;
}

/** What an input's `options`, or else its schema, offer. For a list of values, `hints` are those of one item. */
export function offerOf(props: ChoiceProps<unknown>, hints: Hints | undefined, clientId: string): Offer {
  const { optionValue, optionLabel, optionGroup, optionDisabled } = props;
  // `options={undefined}` is a list that is still loading.
  if (!("options" in props) && !hints?.options) {
    misuse("noOptions", clientId);
  }
  const identify = (option: unknown): unknown => {
    if (option == null) return option;
    return optionValue ? optionValue(option) : isRecord(option) ? (option.id ?? option.value) : option;
  };
  const takesPrimitive = !!hints && !/object|array|other/.test(hints.type);

  const list = (props.options ?? hints?.options ?? []).map((option): Choice => {
    const identity = identify(option);
    if (isRecord(option) && (identity === undefined || isRecord(identity))) {
      throw misuseError("optionsWithoutValue", clientId);
    }
    const key = asKey(identity);
    const fields = isRecord(option) ? option : {};
    return {
      key,
      value: takesPrimitive && isRecord(option) ? identity : option,
      label: optionLabel ? optionLabel(option) : (fields.label ?? fields.name ?? fields.title ?? key),
      group: optionGroup?.(option),
      disabled: optionDisabled?.(option),
    };
  });
  return {
    choices: byKey(list, clientId),
    keyOf: (value) =>
      isRecord(value) ? asKey(identify(value)) : (list.find((choice) => choice.value === value)?.key ?? asKey(value)),
  };
}

/** Renders choices in order. Those of one group go together, at the place of the first of them. */
export function renderChoices(
  { choices }: Offer,
  renderOne: (choice: Choice) => ReactNode,
  renderGroup: (heading: string, content: ReactNode, key: string) => ReactNode,
): ReactNode[] {
  const places = new Map<string | Choice, ReactNode[]>();
  for (const choice of choices.values()) addToGroup(places, choice.group || choice, renderOne(choice));
  // The prefix keeps a group's React key apart from those of the options.
  return Array.from(places, ([place, content]) =>
    typeof place === "string" ? renderGroup(place, content, `\0${place}`) : content[0],
  );
}

// Turning `options` into a list of choices, each with the text that stands for it in HTML.
import type { ReactNode } from "react";
import { misuse, misuseError } from "../core/misuse.ts";
import type { Hints } from "../core/rule.ts";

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
  /** Its `value` attribute. `""` stands for no value. */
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
  /** The value for a key that has no choice, if the choices may not be all. */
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
      misuse(
        `"${clientId}" has two options with the value "${choice.key}", so a choice between them would be lost. Remove one, or give an optionValue that tells them apart.`,
      );
    }
  }
  return map;
}

/** `hints` are those of one chosen value. */
export function offerOf(props: ChoiceProps<unknown>, hints: Hints | undefined, clientId: string): Offer {
  const { optionValue, optionLabel, optionGroup, optionDisabled } = props;
  // `options={undefined}` is a list that is still loading.
  if (!("options" in props) && !hints?.options) {
    misuse(`"${clientId}" has nothing to choose from. Give it options, or bind it to an enum in the schema.`);
  }
  const identify = (option: unknown): unknown => {
    if (option == null) return option;
    return optionValue ? optionValue(option) : isRecord(option) ? (option.id ?? option.value) : option;
  };
  const takesPrimitive = !!hints && !/object|array|other/.test(hints.type);

  const list = (props.options ?? hints?.options ?? []).map((option): Choice => {
    const identity = identify(option);
    if (isRecord(option) && (identity === undefined || isRecord(identity))) {
      throw misuseError(
        `"${clientId}" cannot tell its options apart. Give it an optionValue that returns a string or a number.`,
      );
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

/** Draws choices in order, those of one group together where the first of them stands. */
export function drawChoices(
  { choices }: Offer,
  drawOne: (choice: Choice) => ReactNode,
  drawGroup: (heading: string, content: ReactNode, key: string) => ReactNode,
): ReactNode[] {
  const places = new Map<string | Choice, ReactNode[]>();
  for (const choice of choices.values()) {
    const place = choice.group || choice;
    if (!places.has(place)) places.set(place, []);
    places.get(place)!.push(drawOne(choice));
  }
  return Array.from(places, ([place, drawn]) =>
    typeof place === "string" ? drawGroup(place, drawn, `\0${place}`) : drawn[0],
  );
}

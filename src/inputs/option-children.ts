// What a `Select` offers when its options are written out as children.
import { Children, Fragment, isValidElement, type ReactNode } from "react";
import { converterFor } from "../converters/defaults.ts";
import type { Hints } from "../core/base/rule.ts";
import { asKey, byKey, type Choice, type Offer } from "./choices.ts";
import { bySpelling } from "../core/base/line-breaks.ts";

interface OptionProps {
  value?: unknown;
  disabled?: boolean;
  children?: ReactNode;
}

/** An option's text, with its white space collapsed as a browser does. */
const textOf = (content: ReactNode): string =>
  Children.toArray(content)
    .join("")
    .replace(/[\t\n\f\r ]+/g, " ")
    .replace(/^ | $/g, "");

/** The member of an enum that has this key, else the only one whose key differs just in its line breaks. */
function memberFor(key: string, members: readonly unknown[]): unknown {
  const keys = members.map(asKey);
  const [spelling = key, other] = bySpelling(keys).get(key) ?? [];
  return members[keys.indexOf(other ? key : spelling)];
}

/** An option's text is read as the schema's type, in the same way as a hidden input's. */
export function offerOfChildren(children: ReactNode, hints: Hints | undefined, clientId: string): Offer {
  const converter = converterFor(hints, "hidden");
  const valueOf = (key: string): unknown =>
    memberFor(key, hints?.options ?? []) ?? (converter ? converter.parse(key, { locale: "en" }) : key);

  const choices: Choice[] = [];
  let hasComponents = false;
  const visit = (content: ReactNode, isInDisabledGroup?: boolean): void =>
    Children.forEach(content, (child) => {
      if (!isValidElement<OptionProps>(child)) return;
      const { value, disabled = isInDisabledGroup, children: inner } = child.props;
      if (child.type === "option") {
        const key = asKey(value ?? textOf(inner));
        choices.push({
          key,
          disabled: disabled || isInDisabledGroup,
          // The text is converted only when the option is chosen, so one of the wrong type gives a message and no crash.
          get value() {
            return hints ? valueOf(key) : (value ?? key);
          },
        });
      } else if (child.type === Fragment || typeof child.type === "string") visit(inner, disabled);
      else hasComponents = true;
    });
  visit(children);

  return {
    choices: byKey(choices, clientId),
    keyOf: asKey,
    guess: hasComponents ? valueOf : undefined,
  };
}

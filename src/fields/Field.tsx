import { forwardRef, useContext, type ElementType, type ReactNode } from "react";
import { idForName, joinId } from "../core/base/ids.ts";
import { misuseError } from "../core/base/misuse.ts";
import { inWords } from "../core/messages/format.ts";
import { Input } from "../inputs/Input.tsx";
import type { InputOptions } from "../inputs/types.ts";
import { Label } from "../messages/Label.tsx";
import { Message } from "../messages/Message.tsx";
import { NamingContext } from "../naming/context.ts";
import { isRendered } from "../naming/props.ts";
import type { FieldComponent, FieldOptions } from "./field-props.ts";

type AnyFieldProps = FieldOptions & Omit<InputOptions, "label"> & { as?: ElementType; "aria-label"?: string };

function isShown(content: ReactNode): boolean {
  return !!content || content === 0;
}

function joinIds(...ids: (string | false | undefined)[]): string | undefined {
  return ids.filter(Boolean).join(" ") || undefined;
}

/** A label, a control, a hint and a message, wired for screen readers. The control is `as`, by default an `Input`. */
export const Field = forwardRef<unknown, AnyFieldProps>(function Field(props, ref) {
  const { as: Control = Input, label: givenLabel, hint, className, style, hidden, rendered, ...control } = props;
  const { prefix, settings } = useContext(NamingContext);
  const { name } = props;
  const id = props.id ?? (name === undefined ? undefined : idForName(name, settings.separator));
  if (id === undefined) throw misuseError("namelessField", prefix);
  // An unrendered input draws nothing, and tells searches that its id is no typo.
  if (!isRendered(props)) return <Input id={id} rendered={false} />;

  const clientId = joinId(prefix, id, settings.separator);
  const hasAriaName = props["aria-label"] ?? props["aria-labelledby"];
  const label = givenLabel === undefined && !hasAriaName ? inWords(name ?? id) : givenLabel;
  return (
    <div data-facetry="field" className={className} style={style} hidden={hidden}>
      {isShown(label) && <Label for={id}>{label}</Label>}
      <Control
        {...control}
        // A control of the app's own may be a plain function, to which React 18 cannot give a ref.
        {...(ref && { ref })}
        // `<label for>` does not name a group, or a widget that is made of `<div>`s.
        aria-labelledby={joinIds(isShown(label) && `${clientId}--label`, props["aria-labelledby"])}
        aria-describedby={joinIds(isShown(hint) && `${clientId}--hint`, props["aria-describedby"])}
      />
      {isShown(hint) && (
        <span data-facetry="hint" id={`${clientId}--hint`}>
          {hint}
        </span>
      )}
      <Message for={id} />
    </div>
  );
}) as FieldComponent;

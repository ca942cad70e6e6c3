import { useRef, type ReactNode } from "react";
import type { Converter } from "../core/converter.ts";
import { misuse, quoted } from "../core/misuse.ts";
import { clientIdOf, closestOfKind, notify } from "../core/node.ts";
import type { Validate, ValueChange } from "../core/public.ts";
import { useLink } from "../naming/use-link.ts";
import { useAttachment } from "../naming/use-node.ts";
import type { Codec } from "../schema/types.ts";

/** The props of an `Attach`. */
export interface AttachProps<T = unknown> {
  /** One of the composite's targets. Defaults to the first. */
  for?: string;
  rendered?: boolean;
  /** Runs after the target's own validators. */
  validate?: Validate<T>;
  /** Is called after the target's own. */
  onValueChange?: (change: ValueChange<T>) => void;
  /** This and the props below take the place of the target's own. */
  converter?: Converter<T> | Codec<T>;
  required?: boolean;
  requiredMessage?: string;
  converterMessage?: string;
  validatorMessage?: string;
}

/** As a child of a composite, adds validators, a converter or a listener to a component that the composite publishes. */
export function Attach<T = unknown>(props: AttachProps<T>): ReactNode {
  const link = useLink("attach", "", props.for);
  const shown = useRef(props);
  useAttachment(link, props, () => {
    const { converter, required } = shown.current;
    if (converter !== props.converter || required !== props.required) link.targets?.forEach(notify);
    shown.current = props;
  });

  const composite = closestOfKind(link, "composite");
  const names = composite?.targetNames ?? [];
  if (!composite) misuse(`the Attach in "${clientIdOf(link.parent!)}" must be a child of a composite.`);
  else if (props.for === undefined ? !names.length : !names.includes(props.for)) {
    misuse(
      `${composite.title} "${clientIdOf(composite)}" has no target "${props.for ?? ""}" to attach to. Its targets are ${quoted(names)}.`,
    );
  }
  return null;
}

import { useRef, type ReactNode } from "react";
import type { Converter } from "../core/base/converter.ts";
import { misuse } from "../core/base/misuse.ts";
import type { EditContext, Validate, ValueChange } from "../core/base/public.ts";
import { createTargeting } from "../core/search/links.ts";
import { clientIdOf, closestOfKind, notify } from "../core/tree/node.ts";
import type { AttachNode, Placement } from "../core/types.ts";
import { useLink } from "../naming/use-link.ts";
import { useMountedNode } from "../naming/use-node.ts";
import type { Codec } from "../schema/types.ts";

/** The props of an `Attach`. */
export interface AttachProps<T = unknown> {
  /** One of the composite's targets. Defaults to the first. */
  for?: string;
  rendered?: boolean;
  /** Runs after the target's own validators. */
  validate?: Validate<T>;
  /** Called after the target's own `onValueChange`. */
  onValueChange?: (change: ValueChange<T>) => void;
  /** Called after the target's own `onEdit`. Its `find` searches from the place of the `Attach`'s composite. */
  onEdit?: (value: T, context: EditContext) => void;
  /** This and the props below take the place of the target's own. */
  converter?: Converter<T> | Codec<T>;
  required?: boolean;
  requiredMessage?: string;
  converterMessage?: string;
  validatorMessage?: string;
}

function createAttach(placement: Placement, target: string | undefined): AttachNode {
  return createTargeting("attach", placement, { for: target });
}

/** As a child of a composite, adds validators, a converter or a listener to a component that the composite publishes. */
export function Attach<T = unknown>(props: AttachProps<T>): ReactNode {
  const link = useLink(createAttach, "", props.for);
  const shown = useRef(props);
  useMountedNode(link, props, () => {
    const { converter, required } = shown.current;
    // An input reads these two while it renders.
    if (converter !== props.converter || required !== props.required) link.targets.forEach(notify);
    shown.current = props;
  });

  const composite = closestOfKind(link, "composite");
  const names = [...(composite?.published.keys() ?? [])];
  if (!composite) misuse("attachOutsideComposite", clientIdOf(link.parent));
  else if (props.for === undefined ? !names.length : !names.includes(props.for)) {
    misuse("unknownAttachTarget", composite.title, clientIdOf(composite), props.for ?? "", names);
  }
  return null;
}

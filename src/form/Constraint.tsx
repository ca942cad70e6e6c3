import type { ReactNode } from "react";
import { relink } from "../core/links.ts";
import { misuse } from "../core/misuse.ts";
import type { Validate } from "../core/public.ts";
import type { PartProps } from "../naming/props.ts";
import { useNode } from "../naming/use-node.ts";

/** The props of a `Constraint`. */
export interface ConstraintProps<T extends unknown[] = unknown[]> extends PartProps {
  /** A search expression for the inputs. It is skipped while one of them is unrendered or disabled. */
  for: string;
  /** Gets the inputs' values, in the order of `for`. */
  validate: Validate<T>;
  /** Replaces the text of its messages. */
  validatorMessage?: string;
}

/**
 * Checks a few inputs together as soon as those have passed. It renders nothing.
 * Its message shows at the last input, or in a `Message` that is for the constraint's own id.
 */
export function Constraint<T extends unknown[] = unknown[]>(props: ConstraintProps<T>): ReactNode {
  const { node, clientId } = useNode("constraint", props, (created) => (created.relink = relink), props.for);
  if (!node.store) misuse(`the Constraint "${clientId}" for "${props.for}" is outside a Form. Put it in one.`);
  return null;
}

import type { ReactNode } from "react";
import { misuse } from "../core/base/misuse.ts";
import type { Validate } from "../core/base/public.ts";
import { createTargeting } from "../core/search/links.ts";
import type { ConstraintNode, Placement } from "../core/types.ts";
import type { PartProps } from "../naming/props.ts";
import { useNode } from "../naming/use-node.ts";
import { checkConstraint } from "./check-constraint.ts";

/** The props of a `Constraint`. */
export interface ConstraintProps<T extends unknown[] = unknown[]> extends PartProps {
  /** A search expression for the inputs. It is skipped while one of them is unrendered or disabled. */
  for: string;
  /** Gets the inputs' values, in the order of `for`. */
  validate: Validate<T>;
  /** Replaces the text of its messages. */
  validatorMessage?: string;
}

function createConstraint(placement: Placement, props: ConstraintNode["props"]): ConstraintNode {
  return Object.assign(createTargeting("constraint", placement, props), { validateTargets: checkConstraint });
}

/**
 * Checks a few inputs together as soon as those have passed. It renders nothing.
 * Its message shows at the last input, or in a `Message` that is for the constraint's own id.
 */
export function Constraint<T extends unknown[] = unknown[]>(props: ConstraintProps<T>): ReactNode {
  const { node, clientId } = useNode("constraint", props, createConstraint, props.for);
  if (!node.store) misuse("constraintOutsideForm", clientId, props.for);
  return null;
}

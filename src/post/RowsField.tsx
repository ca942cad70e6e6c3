import { type ReactNode } from "react";
import { subscribeToMessages } from "../core/messages/messages.ts";
import type { FormNode } from "../core/types.ts";
import { useIsomorphicLayoutEffect, useRerender } from "../naming/effects.ts";
import { rowsFieldName, rowsFieldValue } from "./protocol.ts";

interface RowsFieldProps {
  form: FormNode;
  /** The form's client ID. */
  name: string;
  /** The form may be posted without JavaScript, so the field has to be in its HTML. */
  isPosted: boolean;
}

/** Tells a server where each row came from, so that fields with no input stay with their own row. */
export function RowsField({ form, name, isPosted }: RowsFieldProps): ReactNode {
  const [, rerender] = useRerender();
  const { store, root } = form;

  // The message listeners are called when rows move too.
  useIsomorphicLayoutEffect(
    () => (isPosted ? subscribeToMessages(root, rerender) : undefined),
    [root, isPosted, rerender],
  );

  return isPosted ? <input type="hidden" name={rowsFieldName(name)} value={rowsFieldValue(store)} /> : null;
}

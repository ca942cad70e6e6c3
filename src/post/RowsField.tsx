import { useReducer, type ReactNode } from "react";
import type { Node } from "../core/types.ts";
import { increment, useCommit } from "../naming/use-node.ts";
import { rowsFieldName, rowsFieldValue } from "./protocol.ts";

interface RowsFieldProps {
  form: Node;
  /** The form's client ID. */
  name: string;
  /** The form may be posted without JavaScript, so the field has to be in its HTML. */
  isPosted: boolean;
}

/** Tells a server where each row came from, so that fields with no input stay with their own row. */
export function RowsField({ form, name, isPosted }: RowsFieldProps): ReactNode {
  const [, rerender] = useReducer(increment, 0);
  const store = form.store!;

  useCommit(() => {
    if (isPosted) {
      const readers = (form.root.readers ??= new Set()).add(rerender);
      return () => void readers.delete(rerender);
    }
    const complete = (event: Event): void => {
      if (event.target !== form.element || !store.sinceSave.size) return;
      (event as FormDataEvent).formData.set(rowsFieldName(name), rowsFieldValue(store));
    };
    document.addEventListener("formdata", complete, true);
    return () => document.removeEventListener("formdata", complete, true);
  }, [form, store, name, isPosted]);

  return isPosted ? <input type="hidden" name={rowsFieldName(name)} value={rowsFieldValue(store)} /> : null;
}

import { misuseError } from "../core/base/misuse.ts";
import type { Handle } from "../core/base/public.ts";
import { clientIdOf, isInput } from "../core/tree/node.ts";
import type { ViewNode } from "../core/types.ts";
import { formFor } from "../form/owner.ts";
import { storeOf } from "../model/use-composite-form.ts";
import type { FormState, StoredState } from "../post/state.ts";
import { captureEdits } from "./edits.ts";
import { captureMessages, componentsOf } from "./messages.ts";
import { pack } from "./pack.ts";
import { captureValues } from "./values.ts";

/** A message about a password may quote it, and would be wrong about the blank input anyway. */
function captureMessagesWithoutSecrets(nodes: readonly ViewNode[]): ReturnType<typeof captureMessages> {
  const secrets = new Set(nodes.filter((node) => node.kind === "input" && node.cell.isSecret).map(clientIdOf));
  const { notes, links, summaries } = captureMessages(nodes);
  return {
    notes: notes.filter(({ at }) => !secrets.has(at)),
    links,
    summaries: summaries.map(([key, items]) => [key, items.filter(({ target = "" }) => !secrets.has(target))]),
  };
}

/**
 * A form's rows, text and messages as JSON, which `<Form state>` takes. Passwords and files are left out.
 * `form` is what `useCompositeForm` or `useFormContext` returned, the `<form>` element, or the form's handle.
 */
export function captureState(form: { readonly control: object } | HTMLFormElement | Handle): FormState {
  const node = formFor(form) ?? storeOf(form)?.form;
  if (!node) throw misuseError("nothingToCapture");
  const { store } = node;
  const nodes = componentsOf(node);
  const state: StoredState = {
    ...captureValues(store),
    ...captureEdits(store, nodes.filter(isInput)),
    submitted: store.submitted,
    ...captureMessagesWithoutSecrets(nodes),
  };
  return { version: 1, form: clientIdOf(node), data: pack(state) };
}

// Runs a submit of the whole form inside react-hook-form's `handleSubmit`, so that `isSubmitting`, `submitCount` and
// `isSubmitSuccessful` follow it.
import type { FieldErrors } from "react-hook-form";
import { attempt } from "../core/base/maybe.ts";
import { report } from "../core/messages/report.ts";
import { checkInNextCall, queueUpdateAfterCheck } from "./form-state.ts";

import { UNSUCCESSFUL_SUBMIT } from "./rhf-assumptions.ts";
import type { Bridge } from "./types.ts";

/** A `Form`'s `onSubmit`. One that was made by the kit's `handleSubmit` carries the `onInvalid` given there. */
interface OnSubmit {
  (...args: never): unknown;
  onInvalid?(errors: FieldErrors): unknown;
}

/** Runs `check` in the resolver and, if that passes, `action` in the submit handler. `action` says whether it succeeded. */
export async function runInHandleSubmit(
  bridge: Bridge,
  check: () => Promise<boolean>,
  action: () => Promise<boolean>,
): Promise<void> {
  const { store, form } = bridge;
  bridge.values.flushDirty();
  bridge.keepsIsValidFor = undefined;
  bridge.errors.forgetMoves();
  const { replacements } = store;
  let isValid = false;
  let wasHandled = false;

  async function handler(): Promise<void> {
    const onSubmit: OnSubmit | undefined = store.form?.props.onSubmit;
    const onInvalid = onSubmit?.onInvalid;
    wasHandled = true;
    bridge.isInAction = isValid;
    const result = isValid
      ? action()
      : attempt(
          () => onInvalid?.(form.getErrors()),
          (error) => report(store, error),
        );
    bridge.isInAction = false;
    const hasSucceeded = (await result) === true;
    // The action's errors have to be in `formState` before this handler ends [success-follows-errors].
    bridge.errors.publish();
    // A failed action leaves no error if all that it returned were about values that have changed since.
    if (isValid && !hasSucceeded && !Object.keys(form.getErrors()).length) throw UNSUCCESSFUL_SUBMIT;
  }

  // Any reset during the check cancels the submit [reset-drops-submit]. Try again unless it has replaced the draft.
  while (!wasHandled && replacements === store.replacements) {
    checkInNextCall(bridge, async () => (isValid = await check()));
    await form
      .handleSubmit(handler, handler)()
      .catch((error: unknown) => (error === UNSUCCESSFUL_SUBMIT ? undefined : Promise.reject(error)));
  }
  queueUpdateAfterCheck(bridge);
}

// Keeps `formState.isValidating` and `validatingFields` set while an input waits for an async check. React-hook-form sets
// them for the names that its resolver is called with, until that returns [validating-follows-resolver].
import { isPromise } from "../core/base/maybe.ts";
import { isBranch } from "../core/base/plain-data.ts";
import type { InputNode, ViewNode } from "../core/types.ts";
import { boundPathOf } from "../core/values/cell.ts";
import { NAMELESS_ERROR } from "./rhf-assumptions.ts";
import type { Bridge } from "./types.ts";

/** Resolves when a component has no pending check. A check that is overtaken by a newer one does not count as ended. */
export async function whenChecked(node: ViewNode): Promise<void> {
  while (isPromise(node.check?.result)) await node.check.result;
}

/** Has react-hook-form validate an input's name, with a resolver that only waits for the check. */
export async function flagUntilChecked(bridge: Bridge, input: InputNode, onEnd: () => void): Promise<void> {
  const name = boundPathOf(input);
  // `trigger` with a name would clear the errors that are nested below that name.
  const hasNestedErrors =
    isBranch(input.cell.value) && (bridge.registered.has(input) || bridge.store.options.wholeSchema);
  if (!name || hasNestedErrors || !isPromise(input.check?.result)) return;
  bridge.nextHandler = async () => {
    await whenChecked(input);
    return () => ({ ...(!bridge.isValid && NAMELESS_ERROR), ...bridge.errors.tree() });
  };
  await bridge.form.trigger(name);
  onEnd();
}

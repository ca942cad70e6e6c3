// A validator that sets a value each time has itself called again without end. This stops it before the page freezes.
import { after, type Maybe } from "./maybe.ts";
import { misuseError } from "./misuse.ts";
import type { Store } from "./types.ts";
import { userActions } from "./user.ts";
import { report } from "./validators.ts";

export const MAX_ROUNDS = 1000;

export function reportLoop(store: Store): void {
  report(
    store,
    misuseError("validation does not end, because the values change each time. Do not set values in a validator."),
  );
}

/**
 * Runs one round of the validation that goes on between runs. After too many in a row during which the values changed,
 * it reports that and runs no more, until the user does something.
 */
export function guardRound<T>(store: Store, round: () => Maybe<T>): Maybe<T | undefined> {
  if (store.overtaken?.userActions !== userActions()) store.overtaken = { userActions: userActions(), rounds: 0 };
  const { overtaken, revision } = store;
  if (overtaken.rounds >= MAX_ROUNDS) return undefined;
  return after(round(), (result) => {
    if (revision !== store.revision) {
      if (++overtaken.rounds === MAX_ROUNDS) reportLoop(store);
    } else if (overtaken.rounds < MAX_ROUNDS) overtaken.rounds = 0;
    return result;
  });
}

// A validator that sets a value each time it runs causes endless validation. This stops it before the page freezes.
import { after, type Maybe } from "../base/maybe.ts";
import { misuseError } from "../base/misuse.ts";
import { userActions } from "../base/user.ts";
import { report } from "../messages/report.ts";
import type { Store } from "../types.ts";

export const MAX_ROUNDS = 1000;

export function reportLoop(store: Store): void {
  report(store, misuseError("endlessValidation"));
}

/**
 * Runs one round of the validation that goes on between runs. After too many rounds in a row during which the values
 * changed, it reports that and runs no more, until the user does something.
 */
export function guardRound<T>(store: Store, round: () => Maybe<T>): Maybe<T | undefined> {
  if (store.unstableRounds?.userActions !== userActions())
    store.unstableRounds = { userActions: userActions(), count: 0 };
  const { unstableRounds, revision } = store;
  if (unstableRounds.count >= MAX_ROUNDS) return undefined;
  return after(round(), (result) => {
    if (revision !== store.revision) {
      if (++unstableRounds.count === MAX_ROUNDS) reportLoop(store);
    } else if (unstableRounds.count < MAX_ROUNDS) unstableRounds.count = 0;
    return result;
  });
}

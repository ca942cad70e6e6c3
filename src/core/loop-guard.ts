// A validator that sets a value each time has itself called again without end. This stops it before the page freezes.
import { misuseError } from "./misuse.ts";
import type { Store } from "./types.ts";
import { userActions } from "./user.ts";
import { report } from "./validators.ts";

export const MAX_ROUNDS = 1000;
/** Most bursts are a few rounds long, and are not worth a timer. */
const TIMED_FROM = 20;

export function reportLoop(store: Store): void {
  report(
    store,
    misuseError("validation does not end, because the values change each time. Do not set values in a validator."),
  );
}

/** Counts a round of validation. Says `false` once too many have passed with no pause and no action of the user. */
export function mayValidateAgain(store: Store): boolean {
  if (store.burst?.userActions !== userActions()) store.burst = { userActions: userActions(), rounds: 0 };
  const { burst } = store;
  if (++burst.rounds === TIMED_FROM) setTimeout(() => (burst.rounds = 0));
  if (burst.rounds === MAX_ROUNDS) reportLoop(store);
  return burst.rounds < MAX_ROUNDS;
}

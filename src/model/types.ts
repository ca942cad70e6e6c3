import type { FieldErrors, FieldValues, FormState, UseFormReturn } from "react-hook-form";
import type { Store } from "../core/types.ts";
import type { Errors } from "./errors.ts";
import type { Registered } from "./registered.ts";
import type { ResolverCall } from "./rhf-assumptions.ts";
import type { Values } from "./values.ts";

/** Handles one call of the resolver, and resolves with a function that returns the errors. */
export type CallHandler = (call: ResolverCall) => Promise<() => FieldErrors>;

/** A store, the react-hook-form instance that it is kept in sync with, and the state that this takes. */
export interface Bridge {
  readonly store: Store;
  /** React-hook-form's own methods, not the kit's replacements for them. */
  readonly form: UseFormReturn;
  readonly values: Values;
  readonly errors: Errors;
  readonly registered: Registered;
  /** Every name that `register` has been given. React-hook-form writes at these without going through the kit. */
  readonly registeredNames: Set<string>;
  /** Loads the `values` option if React has committed a new one, without waiting for the effect that does so. */
  loadValuesOption?(): void;

  isListening?: boolean;
  /** React-hook-form's last notification of its state. Each notification is a new object. */
  formState?: Partial<FormState<FieldValues>>;
  /** The user has changed a registered input. */
  hasTyped?: boolean;

  /** Handles the resolver's next call, which the kit itself is about to cause. */
  nextHandler?: CallHandler | undefined;
  /** How many of the kit's own checks are running inside the resolver. */
  pendingChecks: number;
  /** The last call for the whole form that react-hook-form made by itself. */
  lastCall?: ResolverCall;
  /** Someone reads `formState.isValid`. Until then the kit does not compute it. */
  needsIsValid?: boolean;

  /** An update of `formState` is waiting in a microtask. */
  isQueued?: boolean;
  /** The kit's messages may have changed since they were last copied to `formState.errors`. */
  hasNewErrors?: boolean;
  /** The store's `revision` when `isValid` was last computed. Unset if it has to be computed again. */
  checkedRevision?: number | undefined;

  /** A submit is calling its action at this moment. The async rest of the action does not count. */
  isInAction?: boolean;
}

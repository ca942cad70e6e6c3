import type { FieldErrors, FieldValues, FormState, RegisterOptions, UseFormReturn } from "react-hook-form";
import type { InputNode, Store } from "../core/types.ts";
import type { Errors } from "./errors.ts";
import type { Registered } from "./registered.ts";
import type { ResolverCall } from "./rhf-assumptions.ts";
import type { Values } from "./values.ts";
import type { Watchers } from "./watchers.ts";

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
  readonly watchers: Watchers;
  /** What `register` has been given, by name. React-hook-form writes at these names without going through the kit. */
  readonly registrations: Map<
    string,
    { readonly options?: RegisterOptions | undefined; readonly elements: Set<Element> }
  >;
  /** The inputs that are waiting for an async check. */
  readonly validatingInputs: Set<InputNode>;
  /** Loads the `values` option if React has committed a new one, without waiting for the effect that does so. */
  loadValuesOption?(): void;

  /** The last commit had another `schema` object than the one before it. */
  hadNewSchema?: boolean;

  isListening?: boolean;
  /** React-hook-form's last notification of its state. Each notification is a new object. */
  formState?: Partial<FormState<FieldValues>>;
  /** The user has changed a registered input. */
  hasTyped?: boolean;
  /** React-hook-form is handling a registered input's change or blur at this moment. */
  isInEvent?: boolean;
  /** A name has been registered that has no stand-in yet. */
  hasNewInputs?: boolean;

  /** Handles the resolver's next call, which the kit itself is about to cause. */
  nextHandler?: CallHandler | undefined;
  /** How many of the kit's own checks are running inside the resolver. */
  pendingChecks: number;
  /** The last call for the whole form that react-hook-form made by itself. */
  lastCall?: ResolverCall;
  /** Someone reads `formState.isValid`. Until then the kit does not compute it. */
  needsIsValid?: boolean;
  /** `formState.isValid` as react-hook-form last told it. */
  isValid?: boolean | undefined;
  /** What the kit last found it should be. */
  computedIsValid?: boolean;
  /** The draft after a call with `keepIsValid`. `isValid` stays as it is until the draft changes or is validated. */
  keepsIsValidFor?: unknown;

  /** An update of `formState` is waiting in a microtask. */
  isQueued?: boolean;
  /** The kit's messages may have changed since they were last copied to `formState.errors`. */
  hasNewErrors?: boolean;
  /** The store's `revision` when `isValid` was last computed. Unset if it has to be computed again. */
  checkedRevision?: number | undefined;

  /** A submit is calling its action at this moment. The async rest of the action does not count. */
  isInAction?: boolean;
}

// Keeps a store and a react-hook-form instance in agreement.
import { set, type FieldErrors, type FieldValues, type Resolver, type UseFormReturn } from "react-hook-form";
import { adopt } from "../core/draft.ts";
import { errorsOf } from "../core/errors.ts";
import { restart } from "../core/reset.ts";
import { createStore } from "../core/store.ts";
import type { Store } from "../core/types.ts";
import { share } from "../core/values.ts";
import { adapt } from "../schema/adapt.ts";

export interface Bridge {
  readonly store: Store;
  readonly resolver: Resolver;
  /** The methods that have to go through the kit. */
  readonly methods: Partial<UseFormReturn>;
  /** Starts listening to react-hook-form, and returns the function that stops it. */
  listen(): () => void;
}

export function createBridge(form: UseFormReturn): Bridge {
  const store = createStore(share(undefined, form.getValues()), adapt);
  let unsubscribe: (() => void) | undefined;
  let validate: (() => Promise<boolean>) | undefined;

  const pull = (values: FieldValues = form.getValues()): void =>
    adopt(store, store.root, share(store.root.value, values));
  const subscribe = (): void => {
    unsubscribe = form.subscribe({ formState: { values: true }, callback: ({ values }) => pull(values) });
  };

  store.model = {
    write(path, value) {
      // While anyone listens to all values, each `setValue` clones them all.
      const wasListening = !!unsubscribe;
      unsubscribe?.();
      if (path) form.setValue(path, value, { shouldDirty: true });
      else form.setValues(value as FieldValues, { shouldDirty: true });
      if (wasListening) subscribe();
    },
    touch: (path) => form.setValue(path, form.getValues(path), { shouldTouch: true }),
    pull,
    report() {},
    async submit(check, act) {
      validate = check;
      await form.handleSubmit(act)();
    },
  };

  return {
    store,
    async resolver(values) {
      const check = validate;
      validate = undefined;
      if (!check || (await check())) return { values, errors: {} };
      const errors: FieldErrors = {};
      for (const [path, message] of Object.entries(errorsOf(store)))
        set(errors, path || "form", { type: "validate", message });
      return { values: {}, errors };
    },
    methods: {
      reset(values, options) {
        form.reset(values, options);
        const next = share(store.root.value, form.getValues());
        restart(store, { values: next, initial: next });
      },
    },
    listen() {
      subscribe();
      pull();
      return () => {
        unsubscribe?.();
        unsubscribe = undefined;
      };
    },
  };
}

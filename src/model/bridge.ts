// Keeps a store and a react-hook-form instance in agreement.
import {
  get,
  type FieldErrors,
  type FieldValues,
  type Resolver,
  type ResolverOptions,
  type UseFormReturn,
} from "react-hook-form";
import { checker } from "../core/check.ts";
import { markChanged } from "../core/draft.ts";
import { cellAt } from "../core/errors.ts";
import { guardRound } from "../core/loop-guard.ts";
import { attempt } from "../core/maybe.ts";
import { blur } from "../core/recheck.ts";
import { isInput } from "../core/rule-at.ts";
import { later } from "../core/settle.ts";
import { createStore } from "../core/store.ts";
import type { Store } from "../core/types.ts";
import { report } from "../core/validators.ts";
import { hasPassed, invalidateCell } from "../core/verdict.ts";
import { adapt } from "../schema/adapt.ts";
import { linkErrors, type Errors } from "./errors.ts";
import { protectInstances } from "./instances.ts";
import { linkRegistered, type Registered } from "./registered.ts";
import { linkValues, type Values } from "./values.ts";

export interface Bridge {
  readonly store: Store;
  readonly values: Values;
  readonly errors: Errors;
  readonly registered: Registered;
  readonly resolver: Resolver;
  /** Every name that `register` has been given. React-hook-form writes at these by itself. */
  readonly registeredNames: Set<string>;
  /** How many times react-hook-form has told of its state. */
  events: number;
  /** A submit's action is being called. */
  isActing?: boolean;
  /** Loads the `values` option if React has committed a new one, without waiting for the effect that does so. */
  loadValuesOption?(): void;
  /** Starts listening to react-hook-form. It never stops: a hidden `Activity` can still be reset. */
  listen(): void;
  /** Has react-hook-form validate, by running `check` in the kit. Gives what that said. */
  trigger(check?: () => Promise<boolean>): Promise<boolean>;
}

/** What a resolver has to return for a form that is invalid but shows no error. No field has this name. */
const UNSEEN: FieldErrors = { "": { type: "validate" } };

/** Thrown to make `isSubmitSuccessful` false for a failed action whose errors were all out of date. */
const UNSUCCESSFUL = {};

export function createBridge(form: UseFormReturn, defaults: FieldValues): Bridge {
  // The kit never changes values in place, so it needs no copy of its own.
  const store = createStore(defaults, adapt);
  const values = linkValues(store, form);
  const registered = linkRegistered(store);
  const errors = linkErrors(
    store,
    form,
    (node) => Array.isArray(node.cell!.value) && node.kind === "region" && registered.has(node),
  );
  /** Answers the resolver's next call, which the bridge itself is about to cause. */
  let answer: ((options: ResolverOptions<FieldValues>) => Promise<() => FieldErrors>) | undefined;
  let asking = 0;
  let latest: unknown;
  let isListening = false;
  let hasTyped = false;
  let isReported = false;
  let isQueued = false;
  /** React-hook-form calls the resolver by itself only if someone reads `isValid`. Until then, none is worked out. */
  let wantsValid = false;
  let shownValid: boolean | undefined;
  let judged = -1;

  /** Whether a submit would pass. Verdicts are remembered, so this checks only what has changed. */
  async function isValid(): Promise<boolean> {
    for (;;) {
      const { form: top, revision } = store;
      if (!top?.attached) return false;
      const check = checker({ store, covers: () => true, isSilent: true, isTyping: true });
      const verdict = await guardRound(store, () => check(top));
      if (!verdict || revision === store.revision) return !!verdict && hasPassed(verdict);
    }
  }

  function catchUp(): void {
    if (isQueued) return;
    isQueued = true;
    queueMicrotask(async () => {
      isQueued = false;
      if (asking) return;
      registered.prune();
      if (isReported) errors.publish();
      isReported = false;
      if (!wantsValid || judged === store.revision || store.validating) return;
      judged = store.revision;
      const result = await isValid();
      if (result === shownValid) return;
      // Validating no names changes `isValid` and nothing else.
      answer = async () => () => (result ? {} : UNSEEN);
      void form.trigger([]);
    });
  }

  /** Makes the resolver's next call run `check`. Errors go over in one piece, as its result. */
  function prepare(check: () => Promise<unknown>): void {
    answer = async (options) => {
      asking++;
      try {
        if (options.names!.length) values.take();
        registered.learn(options, true);
        await check();
        return errors.tree;
      } finally {
        asking--;
      }
    };
  }

  /** React-hook-form wants `isValid`, or a registered input or a field array has changed or lost the focus. */
  async function answerUnasked(options: ResolverOptions<FieldValues>): Promise<() => FieldErrors> {
    const [name, ...others] = options.names as string[];
    const isField = name && !others.length;
    if (!isField) latest = options;
    // The call may come while React renders, and comes once for each input that mounts.
    await undefined;
    const isTouched = isField && form.getFieldState(name).isTouched;
    // With a single registered input, only what went before tells a call for `isValid` from one for that input.
    wantsValid ||= !isField || !(isTouched || hasTyped || store.submitted);
    if (isField || latest === options) {
      const isKnown = isField && registered.fields.has(cellAt(store, name));
      if (name) values.take(isField ? name : "");
      if (!isKnown) registered.learn(options, false);
      store.flush();
    }
    const input = isTouched && cellAt(store, name).nodes.find(isInput);
    if (input) blur(input);
    const isPassed = wantsValid && (await isValid());
    return () => (isPassed ? {} : { ...UNSEEN, ...errors.tree() });
  }

  function onFieldChange(name: string): void {
    hasTyped = true;
    if (!registered.fields.has(cellAt(store, name))) void bridge.trigger();
    // A file input's value stays the same object, and `deps` names values whose rules read this one.
    for (const path of [name, registered.fields.get(cellAt(store, name))?.deps ?? []].flat()) {
      const cell = cellAt(store, path);
      invalidateCell(store, cell);
      markChanged(store, cell);
    }
    later(store.form, store.flush);
  }

  store.model = {
    write: values.write,
    touch(path) {
      values.touch(path);
      if (bridge.registeredNames.has(path)) protectInstances(form, path);
      form.setValue(path, form.getValues(path), { shouldTouch: true });
    },
    pull() {
      values.recount();
      if (store.validating && !asking && registered.fields.size) void bridge.trigger();
    },
    report() {
      isReported = true;
      catchUp();
    },
    changed: catchUp,
    async submit(check, act) {
      bridge.listen();
      values.recount();
      const { replacements } = store;
      let isPassed = false;
      let hasFinished = false;
      const finish = async (): Promise<void> => {
        const { onInvalid } = (store.form!.props.onSubmit ?? {}) as { onInvalid?(errors: FieldErrors): unknown };
        hasFinished = true;
        bridge.isActing = isPassed;
        const result = isPassed
          ? act()
          : attempt(
              () => onInvalid?.(form.getErrors()),
              (error) => report(store, error),
            );
        bridge.isActing = false;
        const hasSucceeded = (await result) === true;
        // `isSubmitSuccessful` goes by the errors that are there now.
        errors.publish();
        if (isPassed && !hasSucceeded && !Object.keys(form.getErrors()).length) throw UNSUCCESSFUL;
      };
      // React-hook-form drops a submit that a reset overtakes. That is right only if the reset has replaced the draft.
      while (!hasFinished && replacements === store.replacements) {
        prepare(async () => (isPassed = await check()));
        await form
          .handleSubmit(finish, finish)()
          .catch((error: unknown) => (error === UNSUCCESSFUL ? undefined : Promise.reject(error)));
      }
      judged = -1;
      catchUp();
    },
  };

  const bridge: Bridge = {
    store,
    values,
    errors,
    registered,
    registeredNames: new Set(),
    events: 0,
    async resolver(_values, _context, options) {
      const respond = answer ?? answerUnasked;
      answer = undefined;
      const read = await respond(options);
      return {
        values: {},
        // Read at the moment that it is stored, so that it cannot undo a `setError` in between.
        get errors() {
          return read();
        },
      };
    },
    async trigger(check) {
      let isPassed = true;
      prepare(async () => check && (isPassed = await check()));
      await form.trigger();
      judged = -1;
      catchUp();
      return isPassed;
    },
    listen() {
      if (isListening) return;
      isListening = true;
      let shown: unknown;
      values.listen(onFieldChange);
      form.subscribe({
        formState: { errors: true, touchedFields: true, defaultValues: true },
        callback(state) {
          const { name } = state;
          bridge.events++;
          shownValid = state.isValid;
          if (name && get(state.touchedFields, name) === true) values.touch(name);
          if (shown === state.errors) return;
          shown = state.errors;
          // A field array tells of its errors' new places before it tells of its values.
          if (name && Array.isArray(form.getValues(name)) && registered.fields.size) values.take(name);
          errors.take();
        },
      });
    },
  };
  return bridge;
}

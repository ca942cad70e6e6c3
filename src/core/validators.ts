// Calling the user's validators.
import { after, all, attempt, isPromise, type Maybe } from "./maybe.ts";
import type { StandardSchema, Validate, Validator, ValidatorContext } from "./public.ts";
import type { Issue, Key } from "./rule.ts";
import type { Fault } from "./texts.ts";
import type { Check, Store } from "./types.ts";
import { NONE } from "./values.ts";

export function report(store: Store, error: unknown): void {
  (store.form?.props.onError ?? console.error)(error);
}

/** What a check that threw amounts to. An overtaken one is expected to throw, on its signal. */
export function crashed(store: Store, check: Pick<Check, "stale">, error: unknown): Issue {
  if (!check.stale) report(store, error);
  return { code: "checkFailed", path: NONE };
}

export function validatorsOf(validate: Validate<never> | undefined): readonly Validator<never>[] {
  return validate ? [validate].flat().filter(Boolean) : NONE;
}

function callStandard(store: Store, schema: StandardSchema, value: unknown): Maybe<readonly Issue[]> {
  const rule = store.adapt(schema);
  if (rule) return after(rule.check(value), ({ issues }) => issues);
  return after(schema["~standard"].validate(value), ({ issues = [] }) =>
    issues.map((issue) => ({
      // The kit's own rules name a default message, which is worded in the view's locale.
      ...((issue as { fault?: Fault }).fault ?? { text: issue.message }),
      path: issue.path?.map((step) => (typeof step === "object" ? step.key : step) as Key) ?? NONE,
    })),
  );
}

/** Runs all validators, in order, and gives their issues in that order. */
export function runValidators(
  store: Store,
  check: Check,
  validators: readonly Validator<never>[],
  value: unknown,
): Maybe<readonly Issue[]> {
  if (!validators.length) return NONE;
  const context: ValidatorContext = {
    get signal() {
      check.controller ??= new AbortController();
      if (check.stale) check.controller.abort();
      return check.controller.signal;
    },
    get values() {
      return store.root.value as object;
    },
  };
  const call = (validator: Validator<never>): Maybe<readonly Issue[]> =>
    "~standard" in validator
      ? callStandard(store, validator, value)
      : after(validator(value as never, context), (text) =>
          text && typeof text === "string" ? [{ text, path: NONE }] : NONE,
        );
  const results = validators.map((validator) =>
    attempt(
      () => call(validator),
      (error) => [crashed(store, check, error)],
    ),
  );
  if (results.some(isPromise)) check.isAsync = true;
  return after(all(results), (lists) => lists.flat());
}

/** Puts a component's own wording in place of a fault's. */
export function reworded<T extends Fault>(fault: T, text: string | undefined): T {
  return text === undefined || fault.code === "checkFailed" ? fault : { ...fault, text };
}

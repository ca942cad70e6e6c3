// Calling the validators that the app gives in `validate` props.
import { after, all, attempt, isPromise, type Maybe } from "../base/maybe.ts";
import { NONE } from "../base/plain-data.ts";
import type { StandardSchema, Validate, Validator, ValidatorContext } from "../base/public.ts";
import type { Issue } from "../base/rule.ts";
import { isStandardSchema, runStandardSchema } from "../base/standard-schema.ts";
import type { ErrorInfo } from "../base/texts.ts";
import { crashed } from "../messages/report.ts";
import { markAsync, signalOf } from "../results/cache.ts";
import type { Check, Store, ValidatedNode } from "../types.ts";
import { attachmentsOf } from "../values/edits.ts";

export function validatorsOf(validate: Validate<unknown> | undefined): readonly Validator<unknown>[] {
  return validate ? [validate].flat().filter(Boolean) : NONE;
}

/** A component's own validators, followed by those of its `Attach` components. */
export function allValidatorsOf(node: ValidatedNode): readonly Validator<unknown>[] {
  const own = validatorsOf(node.props.validate);
  const attachments = attachmentsOf(node);
  return attachments.length ? [...own, ...attachments.flatMap(({ validate }) => validatorsOf(validate))] : own;
}

function callStandardSchema(store: Store, schema: StandardSchema, value: unknown): Maybe<readonly Issue[]> {
  const rule = store.adapt(schema);
  return after(rule ? rule.check(value) : runStandardSchema(schema, value), ({ issues }) => issues);
}

/** Runs all validators, in order, and returns their issues in that order. */
export function runValidators(
  store: Store,
  check: Check,
  validators: readonly Validator<unknown>[],
  value: unknown,
): Maybe<readonly Issue[]> {
  if (!validators.length) return NONE;
  const context: ValidatorContext = {
    get signal() {
      return signalOf(check);
    },
    get values() {
      return store.root.value as object;
    },
  };
  const call = (validator: Validator<unknown>): Maybe<readonly Issue[]> =>
    isStandardSchema(validator)
      ? callStandardSchema(store, validator, value)
      : after(validator(value, context), (text) => (text && typeof text === "string" ? [{ text, path: NONE }] : NONE));
  const results = validators.map((validator) =>
    attempt(
      () => call(validator),
      (error) => [crashed(store, check, error)],
    ),
  );
  if (results.some(isPromise)) markAsync(check);
  return after(all(results), (lists) => lists.flat());
}

/** Gives an error the text of a prop such as `validatorMessage`. A validator that threw keeps its own message. */
export function withText<T extends ErrorInfo>(error: T, text: string | undefined): T {
  return text === undefined || error.code === "checkFailed" ? error : { ...error, text };
}

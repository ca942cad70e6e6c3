// Turns the rules given to `register`, such as `required` and `pattern`, into a validator that the kit can run.
import { createFormControl, type FieldValues } from "react-hook-form";
import type { StandardSchema } from "../core/base/public.ts";
import type { Store } from "../core/types.ts";
import { errorInfoOf } from "../schema/field-errors.ts";
import { fieldArrayNamesOf, type Registration } from "./rhf-assumptions.ts";

const RULES = ["required", "min", "max", "minLength", "maxLength", "pattern", "validate"] as const;

export function hasRules(registration: Registration): boolean {
  return RULES.some((rule) => registration[rule] !== undefined);
}

/** The real form has a resolver and so ignores rules. A temporary form with one field runs them [rules-without-resolver]. */
export function validatorOf(store: Store, registration: Registration, isFieldArray: boolean): StandardSchema {
  // Behind a Suspense fallback an input has lost its `mount`. With that copied, its rules would be skipped.
  const { name, validate, mount, ...rules } = registration;
  const validators = Object.entries(typeof validate === "function" ? { validate } : (validate ?? {}));
  const check = async (value: unknown): Promise<{ issues: { message: string }[] }> => {
    const temporary = createFormControl({ criteriaMode: store.options.criteriaMode });
    // The `minLength` and `maxLength` of a field array count its rows.
    if (isFieldArray) fieldArrayNamesOf(temporary).add(name);
    // A `validate` function gets the real form's values, not those of the temporary one.
    const bound = validators.map(([key, call]) => [key, () => call(value, store.root.value as FieldValues)]);
    temporary.register(name, { ...rules, value, validate: Object.fromEntries(bound) });
    await temporary.trigger(name);
    const state = temporary.getFieldState(isFieldArray ? `${name}.root` : name);
    if (!state.error) return { issues: [] };
    // The core reads an issue's `fault` in place of its `message`.
    const issue = { message: "", fault: errorInfoOf({ ...state.error, ref: undefined }) };
    return { issues: [issue] };
  };
  return { "~standard": { validate: check } };
}

// A parameter's text to its value: the same steps as an input's.
import { ConversionError, type Converter } from "../core/converter.ts";
import { after, attempt } from "../core/maybe.ts";
import type { Validate } from "../core/public.ts";
import { createStore } from "../core/store.ts";
import { crashed, runValidators, validatorsOf } from "../core/validators.ts";
import { NONE } from "../core/values.ts";
import { adapt } from "../schema/adapt.ts";
import { startJob, type Job, type Outcome } from "./job.ts";

/** A link must mean the same to all who open it, whatever their language. This locale has ISO dates and a decimal point. */
export const URL_LOCALE = "en-CA";

/** The conversions that a view shows, so that components with the same converter share one load. */
export type Conversions = WeakMap<object, Map<string, Job>>;

/** `place` tells one page's parameter from another's: the next page must not be given what this one loaded. */
export function convertOnce(conversions: Conversions, converter: Converter<unknown>, place: string, text: string): Job {
  const jobs = conversions.get(converter) ?? new Map<string, Job>();
  const key = JSON.stringify([place, text]);
  const job: Job =
    jobs.get(key) ??
    startJob(
      (check) =>
        attempt<Outcome>(
          () =>
            after(converter.parse(text, { locale: URL_LOCALE, signal: check.controller!.signal }), (value) => ({
              value,
              faults: value == null ? [{ code: "invalid" }] : NONE,
            })),
          (error) => ({
            faults: [error instanceof ConversionError ? error.fault : crashed(createStore({}, adapt), check, error)],
          }),
        ),
      () => jobs.get(key) === job && jobs.delete(key),
    );
  conversions.set(converter, jobs.set(key, job));
  return job;
}

export function validateOnce(validate: Validate<never>, name: string, value: unknown): Job {
  const store = createStore({ [name]: value }, adapt);
  return startJob((check) =>
    after(runValidators(store, check, validatorsOf(validate), value), (faults) => ({ value, faults })),
  );
}

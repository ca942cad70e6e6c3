// Converts and validates a parameter's text, in the same steps as an input's.
import { ConversionError, type Converter } from "../core/base/converter.ts";
import { after, attempt, type Maybe } from "../core/base/maybe.ts";
import { NONE } from "../core/base/plain-data.ts";
import type { Validate } from "../core/base/public.ts";
import { createStore } from "../core/lifecycle/store.ts";
import { crashed } from "../core/messages/report.ts";
import { runValidators, validatorsOf } from "../core/validation/validators.ts";
import { adapt } from "../schema/adapt.ts";
import { startJob, type Job, type Outcome, type Run } from "./job.ts";

/** A link must mean the same to all who open it, whatever their language. This locale has ISO dates and a decimal point. */
export const URL_LOCALE = "en-CA";

/** A cache of the conversions in use, by converter, so that components with the same converter share one load. */
export type Conversions = WeakMap<object, Map<string, Job>>;

export function convert(converter: Converter<unknown>, text: string, run: Run): Maybe<Outcome> {
  return attempt<Outcome>(
    () =>
      after(converter.parse(text, { locale: URL_LOCALE, signal: run.controller.signal }), (value) => ({
        value,
        errors: value == null ? [{ code: "invalid" }] : NONE,
      })),
    (error) => ({
      errors: [error instanceof ConversionError ? error.fault : crashed(createStore({}, adapt), run, error)],
    }),
  );
}

export function validateValue(validate: Validate<never>, name: string, value: unknown, run: Run): Maybe<Outcome> {
  const store = createStore({ [name]: value }, adapt);
  return after(runValidators(store, run, validatorsOf(validate), value), (errors) => ({ value, errors }));
}

/** Starts or reuses a conversion. `place` is the path and the name, so that no page reuses what another one loaded. */
export function convertOnce(conversions: Conversions, converter: Converter<unknown>, place: string, text: string): Job {
  const jobs = conversions.get(converter) ?? new Map<string, Job>();
  const key = JSON.stringify([place, text]);
  const job: Job =
    jobs.get(key) ??
    startJob(
      (run) => convert(converter, text, run),
      () => jobs.get(key) === job && jobs.delete(key),
    );
  conversions.set(converter, jobs.set(key, job));
  return job;
}

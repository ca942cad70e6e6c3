// View parameters while a server decodes a post. The server keeps their results, waits for them and renders again.
import type { Converter } from "../core/base/converter.ts";
import { isPromise, type Maybe } from "../core/base/maybe.ts";
import type { Validate } from "../core/base/public.ts";
import type { ServerHost } from "../core/types.ts";
import { validatorsOf } from "../core/validation/validators.ts";
import { fixedJob, type Job, type Outcome } from "./job.ts";
import { convert, validateValue } from "./reading.ts";

/** A load that broke says nothing about the parameter. The page may have got its value, and shown more inputs for it. */
function rejectIfBroken(name: string, result: Maybe<Outcome>): Maybe<Outcome> {
  if (!isPromise(result)) return result;
  return result.then((outcome) => {
    if (!outcome.errors.some(({ code }) => code === "checkFailed")) return outcome;
    throw new Error(
      `Facetry: loading the view parameter "${name}" threw an error, which has been logged. A part of the form may depend on it, so the post was not processed. For a text that has no value, throw a ConversionError.`,
    );
  });
}

export function convertForPost(
  host: ServerHost,
  converter: Converter<unknown>,
  place: string,
  name: string,
  text: string,
): Job {
  return fixedJob(
    host.load({
      subject: JSON.stringify([place, text]),
      owner: converter,
      source: String(converter.parse),
      work: (run) => rejectIfBroken(name, convert(converter, text, run)),
    }),
  );
}

export function validateForPost(host: ServerHost, validate: Validate<never>, name: string, converted: Outcome): Job {
  const functions = validatorsOf(validate).filter((validator) => typeof validator === "function");
  return fixedJob(
    host.load({
      subject: converted,
      owner: validate,
      source: functions.join(),
      work: (run) => rejectIfBroken(name, validateValue(validate, name, converted.value, run)),
    }),
  );
}

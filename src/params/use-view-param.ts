import { useContext } from "react";
import type { Converter } from "../core/converter.ts";
import type { MessageData, Validate } from "../core/public.ts";
import { word, type Fault } from "../core/texts.ts";
import { reworded } from "../core/validators.ts";
import { NONE } from "../core/values.ts";
import { inWords } from "../core/wording.ts";
import { NamingContext } from "../naming/context.ts";
import { asConverter } from "../schema/codec.ts";
import type { Codec } from "../schema/types.ts";
import type { Outcome } from "./job.ts";
import { pairsOf, textsOf, withChanges } from "./query.ts";
import { convertOnce, URL_LOCALE, validateOnce } from "./reading.ts";
import { useJob } from "./use-job.ts";
import { useSource } from "./ViewLocation.tsx";

/** How `useViewParam` reads a parameter. A new converter or validator takes effect with the next value. */
export interface ViewParamOptions<T = string> {
  /** May load an entity. It fails by throwing `ConversionError` or by giving `null`. Without one the value is text. */
  converter?: Converter<T> | Codec<T>;
  /** All of these run, in order, on the converted value. */
  validate?: Validate<NoInfer<T>>;
  /** A missing or blank parameter fails, unless there is a `default`. */
  required?: boolean;
  /** The value of a missing or blank parameter. It is not validated, and `set` leaves it out of the URL. */
  default?: NoInfer<T>;
  /** What default messages call it. Defaults to its name in words. */
  label?: string;
  requiredMessage?: string;
  converterMessage?: string;
  validatorMessage?: string;
}

/** What `useViewParam` returns. Checking `status` narrows `value` and `message`. */
export type ViewParam<T> = (
  | { readonly status: "ready"; readonly value: T; readonly message: undefined }
  | { readonly status: "pending"; readonly value: undefined; readonly message: undefined }
  | { readonly status: "failed"; readonly value: undefined; readonly message: string }
) & {
  /** The text in the URL, or `undefined` if it has none. */
  readonly text: string | undefined;
  /** Every message. `message` is the text of the first. */
  readonly messages: readonly MessageData[];
  /** Puts a value in the URL, or with `null` removes the parameter. It adds to the history unless told to `replace`. */
  set(value: T | null | undefined, options?: { replace?: boolean }): void;
  /** A link to this page with this value, and the other parameters as they are. */
  href(value: T | null | undefined): string;
  /** Converts and validates the same text again, as after a load that failed. */
  reload(): void;
};

const AS_TEXT: Converter<unknown> = { parse: (text) => text, format: String };

function failure(fault: Fault, text?: string): Outcome {
  return { faults: [reworded(fault, text)] };
}

/** The outcome when there is not exactly one text to convert. */
function withoutText(texts: readonly (string | undefined)[], options: ViewParamOptions<unknown>): Outcome | undefined {
  if (texts.length > 1) return failure({ code: "repeated" });
  if (texts.includes(undefined)) return failure({ code: "invalid" }, options.converterMessage);
  if (texts[0]?.trim()) return undefined;
  const isMissing = options.required && options.default === undefined;
  return isMissing ? failure({ code: "required" }, options.requiredMessage) : { value: options.default, faults: NONE };
}

/** A query parameter as a typed value. It is converted and validated when its text changes, and at no other time. */
export function useViewParam<T = string>(
  name: string,
  options: ViewParamOptions<T> & ({ required: true } | { default: NoInfer<T> }),
): ViewParam<T>;
export function useViewParam<T = string>(name: string, options?: ViewParamOptions<T>): ViewParam<T | undefined>;
export function useViewParam(name: string, options: ViewParamOptions<unknown> = {}): ViewParam<unknown> {
  const { pathname, search, conversions, change } = useSource();
  const { settings } = useContext(NamingContext);
  const { validate } = options;
  const converter = asConverter(options.converter ?? AS_TEXT);
  const texts = textsOf(search ?? "", name);
  const [text] = texts;
  const decided = search === undefined ? undefined : withoutText(texts, options);

  const key = search === undefined || decided ? undefined : JSON.stringify([name, text]);
  const [converted, reload] = useJob(key, () => convertOnce(conversions, converter, `${pathname}?${name}`, text!));
  const candidate = validate && !converted?.faults.length ? converted : undefined;
  const [validated] = useJob(candidate, () => validateOnce(validate!, name, candidate!.value));

  const outcome = decided ?? (candidate ? validated : converted);
  const wording = decided ? undefined : candidate ? options.validatorMessage : options.converterMessage;
  const messages = (outcome?.faults ?? NONE).map((fault) => ({
    severity: "error",
    text: word(reworded(fault, wording), options.label ?? inWords(name), settings),
  }));
  const format = (value: unknown): string | null =>
    value == null || value === "" ? null : converter.format(value, { locale: URL_LOCALE });
  const changesFor = (value: unknown): Record<string, string | null> => ({
    [name]: format(value) === format(options.default) ? null : format(value),
  });

  return {
    status: !outcome ? "pending" : messages.length ? "failed" : "ready",
    value: messages.length ? undefined : outcome?.value,
    message: messages[0]?.text,
    messages,
    text,
    set: (value, { replace = false } = {}) => change(changesFor(value), replace),
    href: (value) => withChanges(pairsOf(search ?? ""), changesFor(value)) || "?",
    reload,
  } as ViewParam<unknown>;
}

import { useContext } from "react";
import type { Converter } from "../core/base/converter.ts";
import type { MessageData, Validate } from "../core/base/public.ts";
import { formatText, type ErrorInfo } from "../core/base/texts.ts";
import { withText } from "../core/validation/validators.ts";
import { NONE } from "../core/base/plain-data.ts";
import { inWords } from "../core/messages/format.ts";
import { NamingContext, ParentContext } from "../naming/context.ts";
import { asConverter } from "../schema/codec.ts";
import type { Codec } from "../schema/types.ts";
import { convertForPost, validateForPost } from "./for-post.ts";
import { startJob, type Outcome } from "./job.ts";
import { pairsOf, textsOf, withChanges } from "./query.ts";
import { convertOnce, URL_LOCALE, validateValue } from "./reading.ts";
import { useJob } from "./use-job.ts";
import { useSource } from "./ViewLocation.tsx";

/** How `useViewParam` reads a parameter. A new converter or validator takes effect with the next value. */
export interface ViewParamOptions<T = string> {
  /** Turns the text into a value, and may load it. Fails by throwing `ConversionError` or giving `null`. Default: text. */
  converter?: Converter<T> | Codec<T>;
  /** Validators, which all run, in order, on the converted value. */
  validate?: Validate<NoInfer<T>>;
  /** A missing or blank parameter fails, unless there is a `default`. */
  required?: boolean;
  /** The value of a missing or blank parameter. The default is not validated, and `set` leaves it out of the URL. */
  default?: NoInfer<T>;
  /** What default messages call the parameter. Defaults to its name in words. */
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
  /** Puts a value in the URL, or with `null` removes the parameter. Adds a history entry unless `replace` is set. */
  set(value: T | null | undefined, options?: { replace?: boolean }): void;
  /** A link to this page with this value, and the other parameters as they are. */
  href(value: T | null | undefined): string;
  /** Converts and validates the same text again, as after a load that failed. */
  reload(): void;
};

const AS_TEXT: Converter<unknown> = { parse: (text) => text, format: String };

function failure(error: ErrorInfo, text?: string): Outcome {
  return { errors: [withText(error, text)] };
}

/** The outcome when there is not exactly one text to convert. */
function withoutText(texts: readonly (string | undefined)[], options: ViewParamOptions<unknown>): Outcome | undefined {
  if (texts.length > 1) return failure({ code: "repeated" });
  if (texts.includes(undefined)) return failure({ code: "invalid" }, options.converterMessage);
  if (texts[0]?.trim()) return undefined;
  const isMissing = options.required && options.default === undefined;
  return isMissing ? failure({ code: "required" }, options.requiredMessage) : { value: options.default, errors: NONE };
}

/** The three fields of a `ViewParam` that its `status` narrows. */
type StateOf<Param> = Param extends ViewParam<unknown> ? Pick<Param, "status" | "value" | "message"> : never;

function stateOf(outcome: Outcome | undefined, [first]: readonly MessageData[]): StateOf<ViewParam<unknown>> {
  if (!outcome) return { status: "pending", value: undefined, message: undefined };
  if (first) return { status: "failed", value: undefined, message: first.text };
  return { status: "ready", value: outcome.value, message: undefined };
}

/** A query parameter as a typed value. Conversion and validation run when its text changes, not on each render. */
export function useViewParam<T = string>(
  name: string,
  options: ViewParamOptions<T> & ({ required: true } | { default: NoInfer<T> }),
): ViewParam<T>;
export function useViewParam<T = string>(name: string, options?: ViewParamOptions<T>): ViewParam<T | undefined>;
export function useViewParam(name: string, options: ViewParamOptions<unknown> = {}): ViewParam<unknown> {
  const { pathname, search, conversions, change } = useSource();
  const { settings } = useContext(NamingContext);
  const { host } = useContext(ParentContext).root;
  const { validate } = options;
  const converter = asConverter(options.converter ?? AS_TEXT);
  const texts = textsOf(search ?? "", name);
  const [text] = texts;
  const decided = search === undefined ? undefined : withoutText(texts, options);

  const place = `${pathname}?${name}`;
  const [converted, reload] = useJob(
    decided || text === undefined
      ? undefined
      : {
          key: JSON.stringify([name, text]),
          start: () =>
            host
              ? convertForPost(host, converter, place, name, text)
              : convertOnce(conversions, converter, place, text),
        },
  );
  const candidate = validate && !converted?.errors.length ? converted : undefined;
  const [validated] = useJob(
    validate &&
      candidate && {
        key: candidate,
        start: () =>
          host
            ? validateForPost(host, validate, name, candidate)
            : startJob((run) => validateValue(validate, name, candidate.value, run)),
      },
  );

  const outcome = decided ?? (candidate ? validated : converted);
  const customMessage = decided ? undefined : candidate ? options.validatorMessage : options.converterMessage;
  const messages = (outcome?.errors ?? NONE).map((error): MessageData => ({
    severity: "error",
    text: formatText(withText(error, customMessage), options.label ?? inWords(name), settings),
  }));
  const format = (value: unknown): string | null =>
    value == null || value === "" ? null : converter.format(value, { locale: URL_LOCALE });
  const changesFor = (value: unknown): Record<string, string | null> => ({
    [name]: format(value) === format(options.default) ? null : format(value),
  });

  return {
    ...stateOf(outcome, messages),
    messages,
    text,
    set: (value, { replace = false } = {}) => change(changesFor(value), replace),
    href: (value) => withChanges(pairsOf(search ?? ""), changesFor(value)) || "?",
    reload,
  };
}

import type { Maybe } from "./maybe.ts";
import type { Fault } from "./texts.ts";

/** What a converter is told besides the text or value. */
export interface ConverterContext {
  /** The `ViewRoot`'s locale, a BCP 47 tag. */
  readonly locale: string;
  /** Given to `parse`: aborted when newer text makes this conversion pointless. */
  readonly signal?: AbortSignal;
}

/**
 * Turns what an input holds (text, unless `Raw` says otherwise) into a value, and back.
 * Inputs deal with blanks themselves: `parse` never gets blank text, nor `format` a `null` or `undefined`.
 */
export interface Converter<T, Raw = string> {
  /** Fails by throwing `ConversionError`. May be async. */
  parse(text: Raw, context: ConverterContext): Maybe<T | null>;
  format(value: T, context: ConverterContext): Raw;
}

/** Thrown by a converter's `parse` when the text cannot be read. Its message is shown to the user. */
export class ConversionError extends Error {
  override name = "ConversionError";
  /** @internal */
  readonly fault: Fault;

  /** Takes the message itself, or the `code` of a default message with an `example` of text that would be accepted. */
  constructor(message: string | Pick<Fault, "code" | "example"> = {}) {
    const fault: Fault = typeof message === "string" ? { text: message } : message;
    super(fault.text ?? fault.code);
    this.fault = fault;
  }
}

/** A placeholder for content that a browser does not expose, such as half a date. No converter of the kit accepts it. */
export const UNREADABLE = "\uffff";

/** What a default message can mention. Each text uses the few that apply to it. */
export interface TextParams {
  /** The input's label. */
  label: string;
  /** The bound that was crossed, formatted for the locale. */
  limit?: string;
  /** That bound as a number, for plurals. */
  count?: number;
  /** Text that would have been accepted. */
  example?: string;
}

/** A message template with `{label}`, `{limit}` and `{example}` placeholders, or a function of them. */
export type Text = string | ((params: TextParams) => string);

export const english = {
  required: "{label} is required",
  invalid: "{label} is not valid",
  choice: "Choose one of the options for {label}",
  integer: "{label} must be a whole number, such as {example}",
  number: "{label} must be a number, such as {example}",
  precision: "{label} has too many digits: use at most 15, such as {example}",
  rounding: "{label} must be rounded, for example to {example}",
  severalNumbers: "{label} holds more than one number. Enter only one, such as {example}",
  separator: "{label} has a point or comma that could mark decimals or thousands. Write it like {example}",
  currency: "{label} seems to be in another currency. Write it like {example}",
  percent: "{label} is not a percentage. Enter it without a percent sign, such as {example}",
  date: "{label} must be a date, such as {example}",
  year: "{label} needs a four-digit Gregorian year, as in {example}",
  day: "{label} must be a date that exists, such as {example}",
  ambiguousDate: "{label} has a day and month that can be read in two ways. Write it like {example}",
  weekday: "{label} has a weekday that does not match the date",
  timeZone: "{label} has a time whose day depends on the time zone. Enter only the date, such as {example}",
  format: "{label} must look like {example}",
  minLength: "{label} must be {limit} or more characters long",
  maxLength: "{label} must be {limit} or fewer characters long",
  minItems: "{label} must have {limit} or more entries",
  maxItems: "{label} must have {limit} or fewer entries",
  exactLength: "{label} must be exactly {limit} characters long",
  exactItems: "The number of entries in {label} must be {limit}",
  fileType: "{label} must be a file of this type: {example}",
  minFileSize: "{label} must be a file of at least {limit} bytes",
  maxFileSize: "{label} must be a file of at most {limit} bytes",
  min: "{label} must be at least {limit}",
  max: "{label} must be at most {limit}",
  above: "{label} must be more than {limit}",
  below: "{label} must be less than {limit}",
  multipleOf: "{label} must be a multiple of {limit}",
  equal: "{label} does not match",
  ordered: "{label} is out of order",
  allOrNone: "{label} is needed too: fill in all of these or none",
  atLeastOne: "Fill in at least one of these",
  unique: "{label} is used more than once",
  repeated: "{label} is given more than once",
  checkFailed: "{label} could not be checked. Try again",
  actionFailed: "That failed. What you entered is still here, so you can try again",
  deleted: "This row was deleted elsewhere. Remove it, or submit again to keep it",
  savedTwice: "This row may have been saved already. Remove it if it is there twice, or submit again to keep it",
  unchecked: "{label} comes from your draft and has not been checked. Go to it, or submit again to leave it out",
  stale: "Nothing was saved, because the list has changed since this page was loaded. Check it, and submit again",
  lostRow: "{label} was not saved. You had entered: {example}",
  unsentRow: "{label} has changes, but is not on this page. Show it, or undo its changes",
  remadeRow: "{label} could not be rebuilt just as you added it. Check it, and submit again",
  lockedRows: "The rows of {label} cannot be added, removed or moved. Check them, and submit again",
  form: "This form",
  row: "Row {limit}",
  errorCount: "Errors to correct: {limit}",
  rowAdded: "{label} added",
  rowRemoved: "{label} removed",
  rowMoved: "{label} moved to position {limit}",
  rowTransferred: "{label} moved to {example}",
  rowsChanged: "{label} changed. Number of rows: {limit}",
};

/** These codes are optional, so that a translation that lacks them still compiles. English is used for them then. */
type OptionalCode =
  | "severalNumbers"
  | "separator"
  | "currency"
  | "percent"
  | "ambiguousDate"
  | "weekday"
  | "timeZone"
  | "exactLength"
  | "exactItems"
  | "fileType"
  | "minFileSize"
  | "maxFileSize"
  | "deleted"
  | "savedTwice"
  | "unchecked"
  | "stale"
  | "lostRow"
  | "unsentRow"
  | "remadeRow"
  | "lockedRows"
  | "errorCount"
  | "rowAdded"
  | "rowRemoved"
  | "rowMoved"
  | "rowTransferred"
  | "rowsChanged";

/** The kit's default messages, by cause. */
export type Texts = Record<Exclude<keyof typeof english, OptionalCode>, Text> & Partial<Record<OptionalCode, Text>>;

/** What is wrong with a value: either a ready `text`, or the `code` of a default message with its parameters. */
export interface Fault {
  text?: string | undefined;
  code?: keyof Texts;
  limit?: number | bigint | Date | string;
  example?: string;
}

/** The text of an error, in the view's language. `label` is what the text calls the input. */
export function formatText(
  error: ErrorInfo,
  label: string,
  { texts, locale }: { texts?: Partial<Texts>; locale: string },
): string {
  if (error.text !== undefined) return error.text;
  const { limit, example } = error;
  const params: TextParams = {
    label,
    example,
    count: Number(limit),
    limit:
      limit instanceof Date
        ? limit.toLocaleDateString(locale, { timeZone: "UTC" })
        : typeof limit === "string"
          ? limit
          : limit?.toLocaleString(locale, { maximumFractionDigits: 20 }),
  };
  const code = error.code ?? "invalid";
  const text = texts?.[code] ?? english[code];
  return typeof text === "string"
    ? text.replace(/{(\w+)}/g, (_, name: keyof TextParams) => String(params[name] ?? ""))
    : text(params);
}

/** The kit's name for a `Fault`. The published declarations keep the original name. */
export type ErrorInfo = Fault;

// Reading react-hook-form's nested errors, as `formState` holds them and as a resolver returns them.
import type { FieldError } from "react-hook-form";
import { isBranch, isObject, readKey } from "../core/base/plain-data.ts";
import type { LocatedError } from "../core/types.ts";

export type ErrorsByName = Map<string, FieldError>;

/** Tells an error from a group of errors. A group may have fields named `type` or `message`, but those hold objects. */
function isFieldError(entry: { type?: unknown; message?: unknown }): entry is FieldError {
  return [entry.type, entry.message].some((part) => part !== undefined && typeof part !== "object");
}

function holdsErrors(entry: unknown): entry is object {
  return isBranch(entry) && (isFieldError(entry) || Object.values(entry).some(holdsErrors));
}

/** Each error under its dotted name, without the errors nested in it and with its `ref` emptied. Other fields stay. */
export function flattenErrors(tree: object, byName: ErrorsByName = new Map(), name = ""): ErrorsByName {
  const isError = isFieldError(tree);
  const fields: Record<string, unknown> = {};
  if (isError) byName.set(name, fields as FieldError);
  for (const [key, inner] of Object.entries(tree)) {
    if (isError && key === "ref") fields.ref = undefined;
    else if (isError && (key === "types" || !holdsErrors(inner))) fields[key] = inner;
    else if (isObject(inner)) flattenErrors(inner, byName, name ? `${name}.${key}` : key);
  }
  return byName;
}

/** What the kit shows for an error of a resolver or of a rule given to `register`. The error itself is kept with it. */
export function errorInfoOf(original: FieldError): LocatedError {
  const { type, message } = original;
  const text = typeof message === "string" && message ? message : undefined;
  return { text, code: type === "required" ? "required" : "invalid", original };
}

/**
 * Splits an error's name into the path of its value and the rest. A list's own error is named `lines.root`, and one of the
 * form `root` or `root.server`. Further down, `root` is an ordinary key if the `values` have it.
 */
export function splitErrorName(name: string, values: unknown): { path: string[]; suffix: string } {
  const keys = name ? name.split(".") : [];
  let value = values;
  const end = keys.findIndex((key) => {
    const isValue = isObject(value) && key in value;
    value = readKey(value, key);
    return key === "root" && !isValue;
  });
  const path = end < 0 ? keys : keys.slice(0, end);
  return { path, suffix: name.slice(path.join(".").length) };
}

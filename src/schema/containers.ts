// Schemas whose value has children: objects, records, arrays and tuples.
import { after, isPromise } from "../core/base/maybe.ts";
import type { Key } from "../core/base/rule.ts";
import { perSchema } from "./anatomy.ts";
import { isCounted, isLenient, leaf, run, type Part, type Walk } from "./part.ts";
import type { Schema } from "./types.ts";
import {
  $ZodAsyncError,
  $ZodNonOptional,
  $ZodOptional,
  defOf,
  failed,
  internalsOf,
  passed,
  regexes,
  util,
  type DefOf,
  type RawIssue,
  type Result,
} from "./zod-internals.ts";

type Entries = Record<Key, unknown>;

/** Splits an object, record, array or tuple into its children. `split` adds the container's own checks. */
export function splitContainer(schema: Schema, value: unknown, walk: Walk): Part {
  const def = defOf(schema);
  const input = walk.fillMissing ? (value ?? (def.type === "array" || def.type === "tuple" ? [] : {})) : value;
  if (def.type === "array" && Array.isArray(input)) return splitArray(def, input);
  if (def.type === "tuple" && Array.isArray(input)) return splitTuple(schema, def, input, walk);
  if (def.type === "object" && util.isObject(input)) return splitObject(schema, def, input, walk);
  if (def.type === "record" && util.isPlainObject(input)) return splitRecord(schema, def, input, walk);
  return wrongType(schema, value);
}

/** The part for a value that is not the container that its schema expects. zod itself supplies the issue. */
export function wrongType(schema: Schema, value: unknown): Part {
  return leaf(value, true, () =>
    after(internalsOf(schema).parse(passed(value), {}), ({ issues }) => failed(value, issues)),
  );
}

/** zod treats a missing key differently from an `undefined` one. This schema gives zod's result for a missing key. */
const whenMissing = perSchema((innerType): Schema => {
  const { optin, optout } = internalsOf(innerType);
  if (optin) return optout ? new $ZodOptional({ type: "optional", innerType }) : innerType;
  const required: DefOf<"nonoptional"> = { type: "nonoptional", innerType, ofInput: true };
  return new $ZodNonOptional(required);
});

function splitArray({ element }: DefOf<"array">, value: unknown[]): Part {
  // Copy the list, or `readonly` would freeze the caller's own, and a transform could sort it in place.
  const close = (outputs: unknown[]): Result => passed(outputs.slice());
  return { value, keys: undefined, runsNoUserCode: true, constrained: false, child: () => element, close };
}

function splitTuple(inst: Schema, { items, rest }: DefOf<"tuple">, value: unknown[], walk: Walk): Part {
  const tooLong = !rest && value.length > items.length && !isLenient(walk);
  const optionalFrom = items.findLastIndex((item) => !internalsOf(item).optout) + 1;
  return {
    value,
    keys: Array.from({ length: Math.max(items.length, value.length) }, (_, index) => index),
    runsNoUserCode: true,
    constrained: tooLong,
    child(key) {
      const item = items[+key];
      if (!item) return rest ?? undefined;
      return +key >= value.length && (internalsOf(item).optin ? +key >= optionalFrom : !rest)
        ? whenMissing(item)
        : item;
    },
    close(outputs) {
      if (tooLong) {
        return failed(value, [{ code: "too_big", origin: "array", maximum: items.length, input: value, inst }]);
      }
      // As in zod, the output ends at the first item that may stay missing and has no default.
      const from = Math.max(value.length, optionalFrom);
      let end = items.findIndex((item, index) => index >= from && internalsOf(item).optin === "optional");
      if (end < 0) end = outputs.length;
      const staysMissing = (index: number): boolean => {
        const item = items[index];
        return outputs[index] === undefined && (!!(item && internalsOf(item).optout) || !isCounted(walk, [index]));
      };
      while (end > value.length && staysMissing(end - 1)) end--;
      return passed(outputs.slice(0, end));
    },
  };
}

/** Assigning to `__proto__` would replace the output's prototype. */
function isSafe(key: Key): boolean {
  return key !== "__proto__";
}

const namedKeys = perSchema(({ shape }: DefOf<"object">) => Object.keys(shape).filter(isSafe));

function splitObject(schema: Schema, def: DefOf<"object">, value: Entries, walk: Walk): Part {
  const { shape, catchall } = def;
  const extras = catchall ? Object.keys(value).filter((key) => !Object.hasOwn(shape, key)) : [];
  const strict = catchall && defOf(catchall).type === "never" && !isLenient(walk);
  const unknownKeys = strict ? extras : [];
  const keys = catchall && !strict ? [...namedKeys(def), ...extras.filter(isSafe)] : namedKeys(def);
  return {
    value,
    keys,
    runsNoUserCode: true,
    constrained: unknownKeys.length > 0,
    child(key) {
      if (!Object.hasOwn(shape, key)) return !strict && Object.hasOwn(value, key) ? catchall : undefined;
      return key in value ? shape[key] : whenMissing(shape[key]!);
    },
    close(outputs) {
      const output: Entries = {};
      keys.forEach((key, index) => {
        const item = outputs[index];
        if (item !== undefined || key in value || isAlwaysSet(shape[key]!)) output[key] = item;
      });
      return withUnknownKeys(unknownKeys, schema, value, passed(output));
    },
  };
}

/** Whether zod puts this schema's key in the output even when the key was missing and its default is `undefined`. */
function isAlwaysSet(schema: Schema): boolean {
  const { optin, optout } = internalsOf(schema);
  return optin === "defaulted" && !optout;
}

function splitRecord(schema: Schema, def: DefOf<"record">, value: Entries, walk: Walk): Part {
  const { keyType, valueType } = def;
  const members = internalsOf(keyType).values;
  const expected = members && !def.partial ? Array.from(members, String) : [];
  const readKey = (key: Key): Result => {
    const result = run(keyType, key, { ...walk, counts: undefined });
    if (isPromise(result)) throw new $ZodAsyncError();
    return result;
  };

  /** Each accepted key's name in the output, which the key schema may have transformed. */
  const names = new Map<string, Key>();
  const keys: string[] = [];
  const unknownKeys: string[] = [];
  const issues: RawIssue[] = [];
  for (const key of new Set([...expected, ...Object.keys(value)])) {
    if (!isSafe(key)) {
      if (expected.length && def.mode !== "loose" && !isLenient(walk)) unknownKeys.push(key);
      continue;
    }
    const isValidated = walk.untrusted || isCounted(walk, [key]);
    let name = readKey(key);
    if (name.issues.length && regexes.number.test(key)) name = readKey(+key);
    if (!name.issues.length) names.set(key, name.value as Key);
    if (!name.issues.length || def.mode === "loose" || !isValidated) keys.push(key);
    else if (members) unknownKeys.push(key);
    else issues.push({ ...name.issues[0], code: "invalid_key", origin: "record", path: [key] } as RawIssue);
  }

  return {
    value,
    keys,
    runsNoUserCode: true,
    constrained: unknownKeys.length + issues.length > 0,
    child: (key) => (names.has(String(key)) ? valueType : undefined),
    close(outputs) {
      const output: Entries = {};
      keys.forEach((key, index) => {
        const name = names.get(key) ?? key;
        const present = outputs[index] !== undefined || key in value || isCounted(walk, [key]);
        if (present && isSafe(name)) output[name] = outputs[index];
      });
      return withUnknownKeys(unknownKeys, schema, value, { value: output, issues: [...issues] });
    },
  };
}

/** Adds zod's issue for keys that a strict container does not know. */
function withUnknownKeys(keys: string[], inst: Schema, input: Entries, result: Result): Result {
  if (keys.length) result.issues.push({ code: "unrecognized_keys", keys, input, inst, continue: true });
  return result;
}

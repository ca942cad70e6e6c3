import {
  $ZodAsyncError,
  $ZodNonOptional,
  $ZodOptional,
  regexes,
  util,
  type $ZodArrayDef,
  type $ZodNonOptionalDef,
  type $ZodObjectDef,
  type $ZodRecordDef,
  type $ZodTupleDef,
} from "zod/v4/core";
import { isPromise } from "../core/maybe.ts";
import type { Key } from "../core/rule.ts";
import { defOf, perSchema } from "./anatomy.ts";
import { counted, failed, lenient, passed, run, whole, type Part, type Result, type Walk } from "./part.ts";
import type { Schema } from "./types.ts";

type Entries = Record<Key, unknown>;

/** Takes an object, record, array or tuple apart. Its own checks are not included. */
export function splitContainer(schema: Schema, value: unknown, walk: Walk): Part {
  const def = defOf(schema);
  const input = walk.standIn ? (value ?? (def.type === "array" || def.type === "tuple" ? [] : {})) : value;
  if (def.type === "array" && Array.isArray(input)) return splitArray(def, input);
  if (def.type === "tuple" && Array.isArray(input)) return splitTuple(schema, def, input, walk);
  if (def.type === "object" && util.isObject(input)) return splitObject(schema, def, input, walk);
  if (def.type === "record" && util.isPlainObject(input)) return splitRecord(schema, def, input, walk);
  return misfit(schema, value);
}

export function misfit(schema: Schema, value: unknown): Part {
  return whole(value, true, () => failed(value, (schema._zod.parse(passed(value), {}) as Result).issues));
}

/** With `ofInput`, it is the input that must be there, whatever the inner schema makes of `undefined`. */
export type NonOptionalDef = $ZodNonOptionalDef & { ofInput?: boolean };

/** zod tells a missing key from an `undefined` one. This is the schema that gives its verdict on a missing one. */
const whenMissing = perSchema((innerType): Schema => {
  const { optin, optout } = innerType._zod;
  if (!optin) return new $ZodNonOptional({ type: "nonoptional", innerType, ofInput: true } as NonOptionalDef);
  return optout ? new $ZodOptional({ type: "optional", innerType }) : innerType;
});

function splitArray({ element }: $ZodArrayDef, value: unknown[]): Part {
  // The copy keeps `readonly`, or a transform that sorts, away from the caller's list.
  const close = (outputs: unknown[]): Result => passed(outputs.slice());
  return { value, keys: undefined, plain: true, constrained: false, child: () => element, close };
}

function splitTuple(inst: Schema, { items, rest }: $ZodTupleDef, value: unknown[], walk: Walk): Part {
  const tooLong = !rest && value.length > items.length && !lenient(walk);
  const optionalFrom = items.findLastIndex((item) => !item._zod.optout) + 1;
  return {
    value,
    keys: Array.from({ length: Math.max(items.length, value.length) }, (_, index) => index),
    plain: true,
    constrained: tooLong,
    child(key) {
      const item = items[+key];
      if (!item) return rest ?? undefined;
      return +key >= value.length && (item._zod.optin ? +key >= optionalFrom : !rest) ? whenMissing(item) : item;
    },
    close(outputs) {
      if (tooLong) {
        return failed(value, [{ code: "too_big", origin: "array", maximum: items.length, input: value, inst }]);
      }
      // As in zod, the output ends at the first item that may stay missing and has no default.
      const from = Math.max(value.length, optionalFrom);
      let end = items.findIndex((item, index) => index >= from && item._zod.optin === "optional");
      if (end < 0) end = outputs.length;
      const staysMissing = (index: number): boolean =>
        outputs[index] === undefined && (!!items[index]?._zod.optout || !counted(walk, [index]));
      while (end > value.length && staysMissing(end - 1)) end--;
      return passed(outputs.slice(0, end));
    },
  };
}

function isSafe(key: Key): boolean {
  return key !== "__proto__";
}

const namedKeys = perSchema((schema) => Object.keys((defOf(schema) as $ZodObjectDef).shape).filter(isSafe));

function splitObject(schema: Schema, { shape, catchall }: $ZodObjectDef, value: Entries, walk: Walk): Part {
  const extras = catchall ? Object.keys(value).filter((key) => !Object.hasOwn(shape, key)) : [];
  const strict = catchall && defOf(catchall).type === "never" && !lenient(walk);
  const strays = strict ? extras : [];
  const keys = catchall && !strict ? [...namedKeys(schema), ...extras.filter(isSafe)] : namedKeys(schema);
  return {
    value,
    keys,
    plain: true,
    constrained: strays.length > 0,
    child(key) {
      if (!Object.hasOwn(shape, key)) return !strict && Object.hasOwn(value, key) ? catchall : undefined;
      return key in value ? shape[key] : whenMissing(shape[key]!);
    },
    close(outputs) {
      const output: Entries = {};
      keys.forEach((key, index) => {
        const item = outputs[index];
        if (item !== undefined || key in value || alwaysSet(shape[key]!)) output[key] = item;
      });
      return refuse(strays, schema, value, passed(output));
    },
  };
}

function alwaysSet({ _zod }: Schema): boolean {
  return _zod.optin === "defaulted" && !_zod.optout;
}

function splitRecord(schema: Schema, def: $ZodRecordDef, value: Entries, walk: Walk): Part {
  const { keyType, valueType } = def;
  const members = keyType._zod.values;
  const expected = members && !def.partial ? Array.from(members, String) : [];
  const readKey = (key: Key): Result => {
    const result = run(keyType, key, { ...walk, counts: undefined });
    if (isPromise(result)) throw new $ZodAsyncError();
    return result;
  };

  /** The name in the output of each key that is accepted. */
  const names = new Map<string, Key>();
  const keys: string[] = [];
  const strays: string[] = [];
  const issues: object[] = [];
  for (const key of new Set([...expected, ...Object.keys(value)])) {
    if (!isSafe(key)) {
      if (expected.length && def.mode !== "loose" && !lenient(walk)) strays.push(key);
      continue;
    }
    const own = walk.wary || counted(walk, [key]);
    let name = readKey(key);
    if (name.issues.length && regexes.number.test(key)) name = readKey(+key);
    if (!name.issues.length) names.set(key, name.value as Key);
    if (!name.issues.length || def.mode === "loose" || !own) keys.push(key);
    else if (members) strays.push(key);
    else issues.push({ ...name.issues[0], code: "invalid_key", origin: "record", path: [key] });
  }

  return {
    value,
    keys,
    plain: true,
    constrained: strays.length + issues.length > 0,
    child: (key) => (names.has(String(key)) ? valueType : undefined),
    close(outputs) {
      const output: Entries = {};
      keys.forEach((key, index) => {
        const name = names.get(key) ?? key;
        const present = outputs[index] !== undefined || key in value || counted(walk, [key]);
        if (present && isSafe(name)) output[name] = outputs[index];
      });
      return refuse(strays, schema, value, { value: output, issues: [...issues] as Result["issues"] });
    },
  };
}

/** Adds zod's issue for keys that a strict container does not know. */
function refuse(keys: string[], inst: Schema, input: Entries, result: Result): Result {
  if (keys.length) result.issues.push({ code: "unrecognized_keys", keys, input, inst, continue: true });
  return result;
}

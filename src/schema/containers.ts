// Schemas whose value has children: objects, arrays and tuples. Records are in records.ts.
import { after } from "../core/base/maybe.ts";
import { optionalOf, perSchema } from "./anatomy.ts";
import { holdsNothing, isSafe, withUnknownKeys, type Entries } from "./entries.ts";
import { inputsOf } from "./inputs.ts";
import { isCounted, isLenient, leaf, type Part, type Walk } from "./part.ts";
import { splitRecord } from "./records.ts";
import type { Schema } from "./types.ts";
import { $ZodNonOptional, behaviour, defOf, failed, internalsOf, passed, util } from "./zod-internals.ts";
import type { DefOf, Result } from "./zod-internals.ts";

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
  if (optin) return optout && behaviour().ignoresErrorsOfMissing ? optionalOf(innerType) : innerType;
  if (!behaviour().refusesMissingKeys) return innerType;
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

const namedKeys = perSchema(({ shape }: DefOf<"object">) => Object.keys(shape).filter(isSafe));

function splitObject(schema: Schema, def: DefOf<"object">, value: Entries, walk: Walk): Part {
  const { shape, catchall } = def;
  const refusesExtras = !!catchall && defOf(catchall).type === "never";
  const strict = refusesExtras && !isLenient(walk);
  // An input on a key that the value lacks is validated too.
  const given = catchall && new Set([...Object.keys(value), ...(refusesExtras ? [] : inputsOf(walk).keys())]);
  const extras = [...(given ?? [])].filter((key) => !Object.hasOwn(shape, key));
  const unknownKeys = strict ? extras : [];
  const keys = catchall && !strict ? [...namedKeys(def), ...extras.filter(isSafe)] : namedKeys(def);
  return {
    value,
    keys,
    runsNoUserCode: true,
    constrained: unknownKeys.length > 0,
    child(key) {
      if (!Object.hasOwn(shape, key)) return !strict && given?.has(String(key)) ? catchall : undefined;
      return key in value ? shape[key] : whenMissing(shape[key]!);
    },
    close(outputs) {
      const output: Entries = {};
      keys.forEach((key, index) => {
        const item = outputs[index];
        const field = Object.hasOwn(shape, key) && shape[key];
        if (key in value || (field ? item !== undefined || isAlwaysSet(field) : !holdsNothing(item)))
          output[key] = item;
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

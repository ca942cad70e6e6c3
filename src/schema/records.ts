// Records, whose keys come from the value, from the key's schema, and in a form also from the inputs.
import { isPromise } from "../core/base/maybe.ts";
import type { Key } from "../core/base/rule.ts";
import { optionalOf } from "./anatomy.ts";
import { holdsNothing, isSafe, withUnknownKeys, type Entries } from "./entries.ts";
import { inputsOf } from "./inputs.ts";
import { isPartial } from "./keys.ts";
import { isCounted, isLenient, run, type Part, type Walk } from "./part.ts";
import type { Schema } from "./types.ts";
import { $ZodAsyncError, internalsOf, regexes, type DefOf, type RawIssue, type Result } from "./zod-internals.ts";

export function splitRecord(schema: Schema, def: DefOf<"record">, value: Entries, walk: Walk): Part {
  const { keyType, valueType } = def;
  const members = internalsOf(keyType).values;
  const expected = members && !def.partial ? Array.from(members, String) : [];
  const inputs = inputsOf(walk);
  /** A blank input in a partial record stands for a missing key. */
  const mayBeLeftOut = (key: Key): boolean => inputs.has(String(key)) && isPartial(def);
  const readKey = (key: Key): Result => {
    const result = run(keyType, key, { ...walk, counts: undefined, origin: undefined });
    if (isPromise(result)) throw new $ZodAsyncError();
    return result;
  };

  /** Each accepted key's name in the output, which the key schema may have transformed. */
  const names = new Map<string, Key>();
  const keys: string[] = [];
  const unknownKeys: string[] = [];
  const issues: RawIssue[] = [];
  for (const key of new Set([...expected, ...Object.keys(value), ...inputs.keys()])) {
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

  const isPresent = (key: string, output: unknown): boolean => {
    if (key in value) return output !== undefined || !mayBeLeftOut(key);
    return expected.length ? output !== undefined || isCounted(walk, [key]) : !holdsNothing(output);
  };

  return {
    value,
    keys,
    runsNoUserCode: true,
    constrained: unknownKeys.length + issues.length > 0,
    child(key) {
      if (!names.has(String(key))) return undefined;
      return mayBeLeftOut(key) ? optionalOf(valueType) : valueType;
    },
    close(outputs) {
      const output: Entries = {};
      keys.forEach((key, index) => {
        const name = names.get(key) ?? key;
        if (isSafe(name) && isPresent(key, outputs[index])) output[name] = outputs[index];
      });
      return withUnknownKeys(unknownKeys, schema, value, { value: output, issues: [...issues] });
    },
  };
}

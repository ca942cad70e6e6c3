// Discriminated unions. The value of the discriminator, called the tag, picks the option.
import { baseSchemasOf, perSchema, unionOf } from "./anatomy.ts";
import { defaultReaderOf } from "./blanks.ts";
import { splitUntaggedUnion } from "./branches.ts";
import { wrongType } from "./containers.ts";
import { isSafe, type Entries } from "./entries.ts";
import { inputsOf, withInputs } from "./inputs.ts";
import { childrenOf, namesOf } from "./keys.ts";
import { isCounted, type Part, type Walk } from "./part.ts";
import { $ZodLiteral, defOf, failed, internalsOf, passed, util } from "./zod-internals.ts";
import type { DefOf, DiscriminatedUnion } from "./zod-internals.ts";

/** The schema for a tag that matches no option. It fails with the union's own message. */
const tagSchemaOf = perSchema((union: DiscriminatedUnion) => {
  const { discriminator, error } = defOf(union);
  const options = [...internalsOf(union).propValues[discriminator]!].filter((tag) => tag !== undefined);
  return new $ZodLiteral({
    type: "literal",
    values: options,
    error: (issue: object) => error?.({ ...issue, code: "invalid_union", errors: [], discriminator, options }),
  });
});

export function splitTaggedUnion(schema: DiscriminatedUnion, def: DefOf<"union">, value: unknown, walk: Walk): Part {
  const { discriminator } = defOf(schema);
  const given = walk.fillMissing ? (value ?? {}) : value;
  if (!util.isObject(given)) return wrongType(schema, value);
  const input =
    given[discriminator] == null ? (withInputs(given, walk, (key) => key === discriminator) as Entries) : given;
  let tag: unknown = input[discriminator];
  // An input shows the tag's default, so that picks the option.
  if (tag === undefined && inputsOf(walk).has(discriminator)) {
    tag = defaultReaderOf(unionOf(childrenOf(schema, discriminator)))?.();
  }
  const [match, otherMatch] = def.options.filter((option) => internalsOf(option).propValues?.[discriminator]?.has(tag));
  if (match && !otherMatch) return walk.split(match, input, walk);
  return def.unionFallback ? splitUntaggedUnion(schema, def, value, walk) : splitUnmatched(schema, input, walk);
}

/**
 * With no option chosen, the tag fails, and a key that all options have fails if none of them takes its value. If the
 * tag has no input, nothing else would stop the submit, so all keys are held to the options that have them.
 */
function splitUnmatched(schema: DiscriminatedUnion, value: Entries, walk: Walk): Part {
  const { discriminator } = defOf(schema);
  const isShared = (key: string): boolean => baseSchemasOf(schema).every((option) => childrenOf(option, key).length);
  const isTagChecked = isCounted(walk, [discriminator]);
  const isChecked = (key: string): boolean =>
    isCounted(walk, [key]) && childrenOf(schema, key).length > 0 && (isTagChecked ? isShared(key) : !walk.untrusted);
  const keys = [
    discriminator,
    ...namesOf(schema).filter((key) => key !== discriminator && isSafe(key) && isChecked(key)),
  ];
  return {
    value,
    keys,
    runsNoUserCode: true,
    constrained: !!walk.untrusted,
    child(key) {
      if (key === discriminator) return tagSchemaOf(schema);
      return keys.includes(String(key)) ? unionOf(childrenOf(schema, key)) : undefined;
    },
    close(outputs) {
      // Nothing has validated the remaining keys, so they never pass in an untrusted value.
      if (walk.untrusted) return failed(value, [{ code: "custom", input: value }]);
      const output = { ...value };
      keys.forEach((key, index) => {
        if (outputs[index] !== undefined || key in value) output[key] = outputs[index];
      });
      return passed(output);
    },
  };
}

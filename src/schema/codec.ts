import { ConversionError, type Converter } from "../core/converter.ts";
import { after, isPromise } from "../core/maybe.ts";
import { isZod, perSchema } from "./anatomy.ts";
import { passed } from "./part.ts";
import { ruleOf } from "./rule.ts";
import type { Codec } from "./types.ts";

const converterOf = perSchema((codec): Converter<unknown> => ({
  parse: (text) =>
    after(ruleOf(codec).check(text), ({ value, issues: [issue] }) => {
      if (!issue) return value;
      const { path, ...fault } = issue;
      throw new ConversionError(fault);
    }),
  format(value) {
    // Checks are skipped: an invalid value has to be shown before it can be corrected.
    const result = codec._zod.run(passed(value), { direction: "backward", skipChecks: true });
    if (isPromise(result)) {
      throw new Error("Facetry: a codec's encode is async, so its value cannot be shown. Make encode synchronous.");
    }
    return String(result.issues.length ? value : result.value);
  },
}));

/** Makes a converter of a zod codec, always the same one. A converter is returned as it is. */
export function asConverter<T, Raw = string>(source: Converter<T, Raw> | Codec<T>): Converter<T, Raw> {
  return (isZod(source) ? converterOf(source) : source) as Converter<T, Raw>;
}

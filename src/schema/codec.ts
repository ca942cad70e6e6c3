import { ConversionError, type Converter } from "../core/base/converter.ts";
import { after, isPromise } from "../core/base/maybe.ts";
import { misuseError } from "../core/base/misuse.ts";
import { perSchema } from "./anatomy.ts";
import { ruleOf } from "./rule.ts";
import { internalsOf, isZod, passed } from "./zod-internals.ts";

const converterOf = perSchema((codec): Converter<unknown> => ({
  parse: (text) =>
    after(ruleOf(codec).check(text), ({ value, issues: [issue] }) => {
      if (!issue) return value;
      const { path, ...error } = issue;
      throw new ConversionError(error);
    }),
  format(value) {
    // Checks are skipped: an invalid value has to be shown before it can be corrected.
    const result = internalsOf(codec).run(passed(value), { direction: "backward", skipChecks: true });
    if (isPromise(result)) throw misuseError("asyncEncode");
    return String(result.issues.length ? value : result.value);
  },
}));

/** Turns a zod codec into a converter, cached so that it is stable across renders. A converter is returned as it is. */
export function asConverter<Raw = string>(source: object): Converter<unknown, Raw> {
  return (isZod(source) ? converterOf(source) : source) as Converter<unknown, Raw>;
}

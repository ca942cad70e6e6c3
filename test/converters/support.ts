import { ConversionError } from "../../src/core/base/converter.ts";

const letters = [..."abcdefghijklmnopqrstuvwxyz"];
const twoLetters = letters.flatMap((first) => letters.map((second) => first + second));

/** Every two-letter language that `Intl` knows, and the locales with customs that none of those has. */
export const locales = Intl.NumberFormat.supportedLocalesOf([
  ...twoLetters,
  ...`ar-EG ar-MA ar-SA ccp ckb de-AT de-CH en-CA en-GB en-IN en-ZA es-MX fa-AF ff-Adlm fr-CA fr-CH gsw kkj nqo pt-CV
  pt-PT sat tok wae zh-TW ja-u-ca-japanese th-u-nu-thai zh-u-nu-hanidec ja-u-nu-fullwide en-u-nu-mathmono`.split(/\s+/),
]);

/** The value, or `{ code }` for a `ConversionError`. Any other error is thrown. */
export function read(converter, text, locale = "en-US") {
  try {
    return converter.parse(text, { locale });
  } catch (error) {
    if (error instanceof ConversionError) return { code: error.fault.code };
    throw error;
  }
}

export function show(converter, value, locale = "en-US") {
  return converter.format(value, { locale });
}

export function exampleFor(converter, text, locale) {
  try {
    converter.parse(text, { locale });
  } catch (error) {
    return error.fault.example;
  }
}

export function hints(type) {
  return { type, optional: false, nullable: false, required: false };
}

/** Widely used locales, whose data is complete in every version of `Intl`. */
export const commonLocales =
  `ar-EG bg bn cs da de-AT de-CH de-DE el en-AU en-CA en-GB en-IN en-US en-ZA es-ES es-MX fa fi
  fr-CA fr-CH fr-FR he hi hu id it ja ko nb nl pl pt-BR pt-PT ro ru sv th tr uk vi zh-CN zh-TW`.split(/\s+/);

// @vitest-environment node
import { de } from "facetry/locales/de";
import { en } from "facetry/locales/en";
import { es } from "facetry/locales/es";
import { fr } from "facetry/locales/fr";
import { zh } from "facetry/locales/zh";
import { describe, expect, test } from "vitest";
import { formatText } from "../../src/core/base/texts.ts";

const languages = { de, es, fr, zh };

function placeholders(text) {
  const params = { label: "{label}", limit: "{limit}", example: "{example}", count: 2 };
  return (typeof text === "string" ? text : text(params)).match(/{.*?}|undefined/g)?.sort();
}

describe.each(Object.entries(languages))("%s", (_, texts) => {
  test("has every message, translated", () => {
    expect(Object.keys(texts).sort()).toEqual(Object.keys(en).sort());
    expect(Object.keys(en).filter((key) => texts[key] === en[key])).toEqual([]);
  });

  test("mentions what the English message mentions", () => {
    for (const key in en) expect(placeholders(texts[key]), key).toEqual(placeholders(en[key]));
  });
});

test.each([
  ["de", "minItems", 1, "„X“ muss mindestens 1 Eintrag enthalten"],
  ["de", "maxItems", 1000, "„X“ darf höchstens 1.000 Einträge enthalten"],
  ["es", "minLength", 1, "El campo «X» debe tener al menos 1 carácter"],
  ["es", "maxItems", 0, "El campo «X» debe tener como máximo 0 elementos"],
  ["fr", "maxItems", 0, "Le champ «\u00a0X\u00a0» doit contenir au plus 0 élément"],
  ["fr", "minLength", 2, "Le champ «\u00a0X\u00a0» doit contenir au moins 2 caractères"],
])("%s words %s for a limit of %d", (locale, code, limit, expected) => {
  expect(formatText({ code, limit }, "X", { texts: languages[locale], locale })).toBe(expected);
});

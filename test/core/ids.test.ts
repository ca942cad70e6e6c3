// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkId, checkSeparator, encodeKey, idForName, joinId } from "../../src/core/base/ids.ts";
import { runs } from "../support/runs.ts";

const settings = runs(3000);
const textOf = (characters, maxLength) => fc.string({ unit: fc.constantFrom(...characters), maxLength });
const separator = fc
  .oneof(
    fc.constantFrom(":", "-", "_", "__", ".", "::", "_-"),
    textOf("-_:./$", 3),
    fc.string({ unit: "binary", maxLength: 2 }),
  )
  .filter((text) => !checkSeparator(text));
const key = fc.oneof(
  textOf(["a", "2", "d", "~", "-", "_", ":", " ", "é", "\u0301", "\ud83d", "\ude00", "~2d~"], 6),
  fc.string({ unit: "binary" }),
  fc.double(),
  fc.integer(),
);

const decode = (segment) =>
  segment === "~" ? "" : segment.replace(/~([\da-f]+)~/g, (_, hex) => String.fromCodePoint(parseInt(hex, 16)));

test("an encoded key can be read back, so different keys never collide", () => {
  fc.assert(
    fc.property(key, separator, (key, separator) => {
      expect(decode(encodeKey(key, separator))).toBe(String(key));
    }),
    settings,
  );
});

test("an encoded key is one whole segment, and holds nothing that means something in an ID or a search", () => {
  fc.assert(
    fc.property(key, separator, (key, separator) => {
      const segment = encodeKey(key, separator);
      expect(["f", segment, "text"].join(separator).split(separator)).toEqual(["f", segment, "text"]);
      expect(segment).toMatch(/^[\p{L}\p{M}\p{N}_~-]+$/u);
      expect(`${separator}${segment}${separator}`).not.toContain("--");
    }),
    settings,
  );
});

test("a client ID made of valid ids splits into those ids again", () => {
  const ids = fc.array(textOf("aab1_-", 3), { minLength: 2, maxLength: 6 });
  fc.assert(
    fc.property(ids, separator, (texts, separator) => {
      const valid = texts.filter((id) => !checkId(id, separator));
      fc.pre(valid.length > 1);
      expect(valid.reduce((prefix, id) => joinId(prefix, id, separator), "").split(separator)).toEqual(valid);
    }),
    settings,
  );
});

test("a dotted path of plain words and indexes gives a valid id under every separator", () => {
  const name = fc
    .array(fc.constantFrom("a", "größe", "名前", "0", "12"), { maxLength: 4 })
    .map((keys) => keys.join(".") || ".");
  fc.assert(
    fc.property(name, separator, (name, separator) => {
      expect(checkId(idForName(name, separator), separator)).toBeUndefined();
    }),
    settings,
  );
});

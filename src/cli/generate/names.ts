// Makes identifiers out of ids, which may hold any character.

/**
 * The letters and marks that an identifier keeps: those of widely used scripts, in ranges that old versions of Unicode
 * have too. A compiler rejects a letter that is newer than its own tables.
 */
const PORTABLE_RANGES = [
  [0x30, 0x24f], // Latin
  [0x386, 0x3ce], // Greek
  [0x400, 0x4ff], // Cyrillic
  [0x531, 0x556], // Armenian
  [0x561, 0x586],
  [0x5d0, 0x5ea], // Hebrew
  [0x621, 0x64a], // Arabic
  [0x901, 0x94d], // Devanagari
  [0xe01, 0xe4e], // Thai
  [0x1e00, 0x1ef9], // More Latin, as for Vietnamese
  [0x3041, 0x30fc], // Kana
  [0x4e00, 0x9fa5], // Han
  [0xac00, 0xd7a3], // Hangul
] as const;

/** Java names a file after each class, and file names are limited. Deep trees would exceed that. */
const MAX_CLASS_STEM = 80;

function spellOut(character: string): string {
  const code = character.codePointAt(0)!;
  return PORTABLE_RANGES.some(([from, to]) => code >= from && code <= to) ? character : ` u${code.toString(16)} `;
}

/** The lower-case words of an id: `first` and `name` for `firstName`, `first-name` and `FIRST_NAME`. */
export function wordsOf(id: string): string[] {
  // Python reads identifiers as NFKC, so two names that differ only before that would be one.
  const spaced = id
    .normalize("NFKC")
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, " ")
    .replace(/[^\p{L}\p{M}\p{N}]/gu, " ")
    .replace(/[^ ]/gu, spellOut);
  const words = spaced.toLowerCase().split(" ").filter(Boolean);
  // "_" is the id of an input with `name="."`.
  if (words.length === 0) return [id === "_" ? "value" : "unnamed"];
  return /^\p{L}/u.test(words[0]!) ? words : ["at", ...words];
}

const capitalize = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

export function snakeCase(words: string[]): string {
  return words.join("_").normalize("NFKC");
}

export function camelCase(words: string[]): string {
  return words.map((word, index) => (index > 0 ? capitalize(word) : word)).join("");
}

/** The start of a class name for a path of ids. It is ASCII, because Java makes it the name of a file. */
export function classStem(ids: string[]): string {
  const words = ids.flatMap((id) => wordsOf(id.normalize("NFKD").replace(/[^ -~]/g, "")));
  while (words.length > 1 && words.join("").length > MAX_CLASS_STEM) words.shift();
  const stem = words.map(capitalize).join("").slice(0, MAX_CLASS_STEM);
  return /^\d/.test(stem) ? `At${stem}` : stem;
}

/**
 * A distinct member name for each id. A reserved name gets "_" after it. Of ids that would share a name, the one that is
 * spelled like it keeps it, and the others get "_2", "_3" and so on.
 */
export function nameMembers(
  ids: string[],
  spell: (words: string[]) => string,
  reserved: string[],
): Map<string, string> {
  const wanted = ids.map((id) => {
    const name = spell(wordsOf(id));
    return { id, name: reserved.includes(name) ? `${name}_` : name };
  });
  const owners = new Map<string, string>();
  for (const { id, name } of wanted) if (!owners.has(name) || id === name) owners.set(name, id);
  const names = new Map<string, string>();
  for (const { id, name } of wanted) {
    let free = name;
    for (let count = 2; (owners.get(free) ?? id) !== id; count++) free = `${name.replace(/_$/, "")}_${count}`;
    owners.set(free, id);
    names.set(id, free);
  }
  return names;
}

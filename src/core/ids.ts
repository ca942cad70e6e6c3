// ID format 1.

const ID = /^[\p{L}_][\p{L}\p{M}\p{N}_-]*$/u;
const KEPT = /^[\p{L}\p{M}\p{N}_]$/u;

export function joinId(prefix: string, id: string, separator: string): string {
  return prefix ? prefix + separator + id : id;
}

/** Why `id` cannot be a segment of a client ID, or `undefined` if it can. */
export function checkId(id: string, separator: string): string | undefined {
  if (ID.test(id) && !id.includes(separator) && !id.includes("--")) return undefined;
  return `An id starts with a letter or "_", goes on with letters, digits, "-" and "_", and holds neither "${separator}" nor "--".`;
}

/** Why `separator` cannot join segments, or `undefined` if it can. */
export function checkSeparator(separator: string): string | undefined {
  // Ids may end or start with "_" and "-", so a longer separator with one of those could be read in two ways.
  if (/^([_-]|[^\p{L}\p{M}\p{N}\s@(),~_-]+)$/u.test(separator)) return undefined;
  return 'Use "_", "-", or other punctuation such as ":", but none of @ ( ) , ~.';
}

/** The id of a component that has only a `name`. */
export function idForName(name: string, separator: string): string {
  if (!name.includes(".") && !/^\d/.test(name)) return name;
  const filler = separator === "_" ? "-" : "_";
  if (name === ".") return separator === "_" ? "value" : "_";
  // A tuple's index cannot start an id, or it would read as a row.
  return (/^\d/.test(name) ? (separator === "_" ? "at" : "_") : "") + name.replaceAll(".", filler);
}

/** A row key as a segment of a client ID. Different texts never give the same segment, and none holds the separator. */
export function encodeKey(key: string | number, separator: string): string {
  if (/^[a-z\d]+$/i.test(String(key))) return String(key);
  const characters = [...String(key)];
  const isKept = (character = ""): boolean => KEPT.test(character) && !separator.includes(character);
  const encoded = characters.map((character, index) =>
    isKept(character) ||
    (character === "-" && !separator.includes("-") && isKept(characters[index - 1]) && isKept(characters[index + 1]))
      ? character
      : `~${character.codePointAt(0)!.toString(16)}~`,
  );
  return encoded.join("") || "~";
}

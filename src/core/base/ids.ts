// How client IDs are spelled. This is ID format 1: users' tests depend on it, so it can only be added to.

const ID = /^[\p{L}_][\p{L}\p{M}\p{N}_-]*$/u;
const KEPT = /^[\p{L}\p{M}\p{N}_]$/u;

export function joinId(prefix: string, id: string, separator: string): string {
  return prefix ? prefix + separator + id : id;
}

/** Whether `id` can be a segment of a client ID. */
export function isValidId(id: string, separator: string): boolean {
  return ID.test(id) && !id.includes(separator) && !id.includes("--");
}

export function isValidSeparator(separator: string): boolean {
  // Ids may end or start with "_" and "-", so a longer separator with one of those could be read in two ways.
  return /^([_-]|[^\p{L}\p{M}\p{N}\s@(),~_-]+)$/u.test(separator);
}

/** Why `id` is not valid, or `undefined` if it is. */
export function checkId(id: string, separator: string): string | undefined {
  if (isValidId(id, separator)) return undefined;
  return `An id starts with a letter or "_", goes on with letters, digits, "-" and "_", and holds neither "${separator}" nor "--".`;
}

/** Why `separator` is not valid, or `undefined` if it is. */
export function checkSeparator(separator: string): string | undefined {
  if (isValidSeparator(separator)) return undefined;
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

/** The ID of the radio button or checkbox that stands for `value` in a group. */
export function optionId(groupId: string, value: string, separator: string): string {
  return `${groupId}--option-${encodeKey(value, separator)}`;
}

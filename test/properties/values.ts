// Every value is used once, so it tells which input it belongs to. Its last digit says which checks refuse it.

export const TRAITS = { good: 0, badForValidate: 1, badForSchema: 2, badForOdd: 3, badForEven: 4, unconvertible: 5 };

export const isBlank = (value) => value == null || value === "";

/** The number in a value or a text. */
export const serialOf = (value) => Number(/\d+/.exec(String(value))?.[0]);

/** Text for comparing values. Key order, missing keys and the "!" that transforms add make no difference. */
export function canonical(value) {
  if (Array.isArray(value)) return `[${Array.from(value, canonical)}]`;
  if (typeof value === "string") return `"${value.replaceAll("!", "")}"`;
  if (typeof value !== "object" || !value) return String(value);
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return `{${keys.sort().map((key) => `${key}=${canonical(value[key])}`)}}`;
}

function holds(value, trait) {
  if (typeof value === "object" && value) return Object.values(value).some((inner) => holds(inner, trait));
  return serialOf(value) % 10 === trait;
}

/** What a check says of a value: a message, or nothing. */
export function answer(check, value) {
  const isRefused = check.ofInput
    ? holds(value, check.by === "validate" ? TRAITS.badForValidate : TRAITS.badForSchema)
    : holds(value, check.number % 2 ? TRAITS.badForOdd : TRAITS.badForEven) ||
      (Array.isArray(value) && value.length > 3);
  if (!isRefused) return undefined;
  return check.ofInput ? `${check.name} refuses ${serialOf(value)}` : `${check.name} refuses`;
}

/** A container with no name is given the enclosing value, and looks only at what its own components are bound to. */
export function subjectOf(check, value) {
  if (!check.paths) return value;
  return Object.fromEntries(check.paths.map((path) => [path.join("."), path.reduce((at, key) => at?.[key], value)]));
}

/** What a blank input stands for. */
export function emptyOf(input) {
  if (input.empty === "nullable") return null;
  return input.empty === "none" && input.type === "text" ? "" : undefined;
}

/** Makes fresh values. `dice` is a list of numbers that it goes round. */
export function createSource(dice) {
  let serial = 0;
  let rolled = 0;
  const roll = () => dice[rolled++ % dice.length];
  const leaf = (input, trait = 0) => (input.type === "text" ? `t${++serial}${trait}` : ++serial * 10 + trait);
  const value = (shape, depth = 0) => {
    if (shape.type === "key") return `k${["", ":", " ", "~"][roll() % 4]}${++serial}0`;
    if (shape.type === "list") {
      const length = (depth ? [1, 2, 0, 1, 2] : [1, 2, 0, 2, 3])[roll() % 5];
      return Array.from({ length }, () => value(shape.item, depth + 1));
    }
    if (shape.type === "object") {
      return Object.fromEntries(Object.entries(shape.fields).map(([key, field]) => [key, value(field, depth)]));
    }
    const luck = roll() % 50;
    if (luck > 47 && !shape.input.isKey) return emptyOf(shape.input);
    return leaf(shape.input, luck > 43 && luck < 48 ? luck - 43 : 0);
  };
  return { roll, leaf, value };
}

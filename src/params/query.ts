// Reading and editing a query string. `URLSearchParams` would hide bad escapes and re-encode unrelated parameters.

/** The parts of a URL that view parameters need, as `location` has them. */
export interface Address {
  readonly pathname?: string;
  readonly search: string;
  readonly hash?: string;
}

/** New texts by parameter name. `null` and `undefined` remove the parameter. */
export type Changes = Readonly<Record<string, string | number | boolean | null | undefined>>;

export function splitUrl(url: string): Required<Address> {
  const [, pathname = "", search = "", hash = ""] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(url) ?? [];
  return { pathname, search, hash };
}

function decode(text: string): string | undefined {
  try {
    return decodeURIComponent(text.replaceAll("+", " "));
  } catch {
    return undefined;
  }
}

/** Each `name=text`, as written. */
export function pairsOf(search: string): string[] {
  return search.replace(/^\?/, "").split("&").filter(Boolean);
}

export function nameOf(pair: string): string | undefined {
  return decode(pair.replace(/=.*/s, ""));
}

/** Every text that is given for a name. A text with broken escapes is `undefined`. */
export function textsOf(search: string, name: string): (string | undefined)[] {
  const pairs = pairsOf(search).filter((pair) => nameOf(pair) === name);
  return pairs.map((pair) => decode(pair.replace(/^[^=]*=?/, "")));
}

/** Applies changes, and gives the query with its `?`, or `""` if it is empty. A changed parameter keeps its place. */
export function withChanges(pairs: readonly string[], changes: Changes): string {
  let edited = [...pairs];
  for (const [name, text] of Object.entries(changes)) {
    const index = edited.findIndex((pair) => nameOf(pair) === name);
    edited = edited.filter((pair) => nameOf(pair) !== name);
    if (text != null)
      edited.splice(index < 0 ? edited.length : index, 0, `${new URLSearchParams([[name, `${text}`]])}`);
  }
  return edited.length ? `?${edited.join("&")}` : "";
}

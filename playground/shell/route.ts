export const separators = [":", "_", ".", "/"];

export const locales = {
  "en-US": "English (US)",
  "en-GB": "English (UK)",
  "de-DE": "Deutsch",
  "fr-FR": "Français",
  "es-ES": "Español",
  "zh-CN": "中文",
};

/** All that a link to the playground holds. */
export interface Route {
  /** "" on the first page. */
  storyId: string;
  separator: string;
  locale: string;
  /** The args that were changed, as text. */
  args: Record<string, string>;
}

const defaults = { separator: ":", locale: "en-US" };
const argPrefix = "args.";

/** Reads `#/story-id?separator=_&locale=de-DE&args.name=value`. What is not on offer falls back to its default. */
export function parseRoute(hash: string): Route {
  const [, path = "", query = ""] = /^#\/([^?]*)\??(.*)$/s.exec(hash) ?? [];
  const params = new URLSearchParams(query);
  const args = [...params].filter(([key]) => key.startsWith(argPrefix));
  const locale = params.get("locale");
  return {
    // Unlike decodeURIComponent, this does not throw on a stray "%".
    storyId: new URLSearchParams(`id=${path}`).get("id")!,
    separator: separators.find((separator) => separator === params.get("separator")) ?? defaults.separator,
    locale: Object.keys(locales).find((tag) => tag === locale || tag.slice(0, 2) === locale) ?? defaults.locale,
    args: Object.fromEntries(args.map(([key, text]) => [key.slice(argPrefix.length), text])),
  };
}

export function formatRoute(route: Route): string {
  const params = new URLSearchParams();
  for (const key of ["separator", "locale"] as const) if (route[key] !== defaults[key]) params.set(key, route[key]);
  for (const [arg, text] of Object.entries(route.args)) params.set(argPrefix + arg, text);
  return `#/${encodeURIComponent(route.storyId)}${params.size > 0 ? `?${params}` : ""}`;
}

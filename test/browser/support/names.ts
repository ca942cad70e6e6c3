/** The browsers by the value that FACETRY_BROWSER takes, each with its name for people. */
export const browserTitles = { chrome: "Chrome", firefox: "Firefox", webkit: "WebKit" };

export type BrowserName = keyof typeof browserTitles;

/** The browser that FACETRY_BROWSER asks for. Chrome by default. */
export function chosenBrowser(env = process.env): BrowserName {
  const name = env.FACETRY_BROWSER || "chrome";
  if (Object.hasOwn(browserTitles, name)) return name as BrowserName;
  throw new Error(`FACETRY_BROWSER is "${name}". Set it to one of: ${Object.keys(browserTitles).join(", ")}.`);
}

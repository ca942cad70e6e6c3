import { readIds, type IdEntry } from "./manifest-probe.ts";

export type { IdEntry };

/** Finishes what `readIds` has found. The probe script holds this function's source, so it must stand alone too. */
export function toManifest(entries: IdEntry[]): IdEntry[] {
  // An empty manifest would let every later comparison pass.
  if (!entries.length) {
    throw new Error("Facetry: the page has no client IDs, so it has no ID manifest. Wait until the view has rendered.");
  }
  // Sort by code unit, since the order of a locale differs between machines. Rebuild each entry, since WebDriver
  // reorders an object's keys.
  return entries
    .sort((a, b) => (a.id < b.id ? -1 : 1))
    .map(({ id, kind, path, generated }) => ({ id, kind, ...(path && { path }), ...(generated && { generated }) }));
}

/** The sorted ID patterns of the views that are rendered in `container`, such as `f:rows:{row}:text`. */
export function idManifest(container: ParentNode = document): IdEntry[] {
  return toManifest(readIds(container));
}

/** `idManifest` for the page that selenium-webdriver has open. Works with production builds too. */
export async function seleniumIdManifest(driver: {
  executeScript(script: string): Promise<unknown>;
}): Promise<IdEntry[]> {
  return toManifest((await driver.executeScript(`return (${readIds})(document)`)) as IdEntry[]);
}

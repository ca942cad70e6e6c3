// Finding options again whose keys hold line breaks, which HTML and posts spell in their own ways.
import { UNREADABLE } from "../core/base/converter.ts";
import { renderChoices, type Offer } from "./choices.ts";
import { bySpelling } from "../core/base/line-breaks.ts";

/** The keys on offer by their spelling, in document order. Of the options that components render, only the chosen are known. */
function knownKeys(offer: Offer, chosen: readonly string[]): Map<string, string[]> {
  const offered = renderChoices(
    offer,
    ({ key }) => key,
    (_, keys) => keys,
  );
  return bySpelling([...new Set([...offered.flat().map(String), ...(offer.guess ? chosen : [])])]);
}

/** The keys that posted texts stand for. A post cannot choose between keys that differ only in their line breaks. */
export function postedKeys(texts: readonly string[], offer: Offer, chosen: readonly string[]): readonly string[] {
  if (!texts.some((text) => /[\r\n]/.test(text))) return texts;
  const known = knownKeys(offer, chosen);
  return [...bySpelling(texts)].flatMap(([text, posted]) => {
    const candidates = known.get(text) ?? [text];
    if (candidates.length === 1) return candidates;
    const kept = candidates.filter((key) => chosen.includes(key));
    return kept.length === posted.length ? kept : UNREADABLE;
  });
}

/** Gives the options of server HTML their carriage returns back. React leaves an option's `value` alone as it hydrates. */
export function restoreKeys(select: HTMLSelectElement, offer: Offer, chosen: readonly string[]): void {
  const options = [...select.options].filter(({ value }) => /[\r\n]/.test(value));
  if (!options.length || options.some(({ value }) => value.includes("\r"))) return;
  const known = knownKeys(offer, chosen);
  for (const option of options) option.value = known.get(option.value)?.shift() ?? option.value;
}

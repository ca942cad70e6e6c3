// A manifest does not record its view's separator. This reads it from the IDs, where they leave no doubt.
import { isValidSeparator } from "../../core/base/ids.ts";
import type { IdEntry } from "../../testing/manifest-probe.ts";
import { CommandError, quoted } from "../command.ts";

/** Characters that no id can hold. In a client ID, they can only be the separator. */
const PUNCTUATION = /[^\p{L}\p{M}\p{N}_-]+/u;
const PLACEHOLDER = /\{(?:row|key|auto)\}/g;

/** The client ID of the component that an entry belongs to: for `city--message`, that is `city`. */
export function ownerOf({ id, kind }: IdEntry): string {
  const suffix = `--${kind}`;
  const isDerived = (kind === "label" || kind === "message") && id.endsWith(suffix) && id !== suffix;
  return isDerived ? id.slice(0, -suffix.length) : id;
}

function unclear(reason: string): Error {
  return new CommandError(
    `the manifest does not show its separator: ${reason}. Pass the separator of the app's <ViewRoot> ` +
      'as in --separator=_, or --separator=":" if it sets none.',
  );
}

export function inferSeparator(manifest: IdEntry[]): string {
  // Ids may hold "_" and "-" themselves, so these count only in front of a placeholder, which is a whole segment.
  const beforePlaceholders = manifest.flatMap(({ id }) => /([_-])\{(?:row|key|auto)\}/.exec(id)?.[1] ?? []);

  const idsOf = (entries: IdEntry[]): string[] => entries.map((entry) => ownerOf(entry).replace(PLACEHOLDER, "x"));
  // An app may add any text to the ID of a plain element, so those count only if no other ID says anything.
  const componentIds = idsOf(manifest.filter(({ kind }) => kind !== "element"));
  const isTelling = beforePlaceholders.length > 0 || componentIds.some((id) => /[^\p{L}\p{M}\p{N}]/u.test(id));
  const ids = isTelling ? componentIds : idsOf(manifest);

  const found = [...new Set([...beforePlaceholders, ...ids.flatMap((id) => PUNCTUATION.exec(id)?.[0] ?? [])])];
  // In an edited manifest, a name that starts with punctuation makes the separator in front of it look longer.
  const common = found.find((text) => isValidSeparator(text) && found.every((other) => other.startsWith(text)));
  if (common) return common;
  if (found.length > 0) throw unclear(`its IDs hold ${found.slice(0, 5).map(quoted).join(" and ")}`);

  const doubtful = ids.find((id) => /[_-]/.test(id));
  if (doubtful) throw unclear(`${quoted(doubtful)} may be one id or several`);
  // Every ID is a single segment, which is the same with any separator.
  return ":";
}

import type { IdEntry } from "./manifest-probe.ts";

/** How one manifest differs from an earlier one. `removed` and `renamed` are what breaks a test suite. */
export interface IdChanges {
  removed: string[];
  renamed: { from: string; to: string }[];
  added: string[];
}

/** Splits an ID at all punctuation, "-" and "_" included, because a manifest does not say what its separator is. */
function wordsOf({ id }: IdEntry): string[] {
  return id.split(/[^\p{L}\p{M}\p{N}{}]+/u);
}

/** Whether this is a label or a message without its own id. Such an entry is renamed only along with its component. */
function isDerived({ id }: IdEntry): boolean {
  return id.includes("--");
}

/** What an old and a new entry can share that suggests a rename, the strongest clue first. */
const CLUES: ((entry: IdEntry) => string | false | undefined)[] = [
  (entry) => wordsOf(entry).join(" "),
  (entry) => entry.path && `${wordsOf(entry)[0]} ${entry.path}`,
  (entry) => entry.path,
  (entry) => !isDerived(entry) && wordsOf(entry).at(-1),
  (entry) => !isDerived(entry) && `in ${wordsOf(entry).slice(0, -1).join(" ")}`,
];

function byId(manifest: readonly IdEntry[], name: string): Map<string, IdEntry> {
  if (!Array.isArray(manifest) || !manifest.every((entry) => typeof entry?.id === "string")) {
    throw new Error(`Facetry: "${name}" is not an ID manifest. Pass what idManifest gave, or its JSON once parsed.`);
  }
  return new Map(manifest.toSorted((a, b) => (a.id < b.id ? -1 : 1)).map((entry) => [entry.id, entry]));
}

/** The entries by clue. `null` where several entries share a clue, which then identifies none of them. */
function uniqueBy(entries: Iterable<IdEntry>, clue: (typeof CLUES)[number]): Map<string, IdEntry | null> {
  const found = new Map<string, IdEntry | null>();
  for (const entry of entries) {
    const value = clue(entry);
    const key = `${entry.kind} ${value}`;
    if (value) found.set(key, found.has(key) ? null : entry);
  }
  return found;
}

/** Two IDs without their common suffix. */
function changedStarts(from: string, to: string): [string, string] {
  let shared = 0;
  while (shared < Math.min(from.length, to.length) && from.at(-1 - shared) === to.at(-1 - shared)) shared++;
  return [from.slice(0, from.length - shared), to.slice(0, to.length - shared)];
}

/**
 * Says which IDs of `before` are gone from `after`. Whether one was renamed or removed is a guess, from its kind, its
 * path and its neighbours; that it is gone is certain. Generated IDs are not stable, so their loss is not listed.
 */
export function compareIdManifests(before: readonly IdEntry[], after: readonly IdEntry[]): IdChanges {
  const gone = byId(before, "before");
  const fresh = byId(after, "after");
  for (const [id, entry] of gone) if (fresh.delete(id) || entry.generated) gone.delete(id);

  const renamed: IdChanges["renamed"] = [];
  const pair = (from: IdEntry, to: IdEntry | null | undefined): boolean => {
    if (to?.kind !== from.kind || !gone.has(from.id) || !fresh.delete(to.id)) return false;
    gone.delete(from.id);
    renamed.push({ from: from.id, to: to.id });
    return true;
  };

  for (const clue of CLUES) {
    const candidates = uniqueBy(fresh.values(), clue);
    const pairs = [...uniqueBy(gone.values(), clue)].flatMap(([key, from]) => {
      const to = candidates.get(key);
      return from && to && pair(from, to) ? [changedStarts(from.id, to.id)] : [];
    });
    // A rename that changed one ID's prefix has also changed those of its neighbours, its label and its message.
    for (const [old, start] of pairs) {
      for (const [id, entry] of gone) if (id.startsWith(old)) pair(entry, fresh.get(start + id.slice(old.length)));
    }
  }
  return {
    removed: [...gone.keys()],
    renamed: renamed.sort((a, b) => (a.from < b.from ? -1 : 1)),
    added: [...fresh.keys()],
  };
}

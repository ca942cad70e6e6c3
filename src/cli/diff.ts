// `facetry diff`
import { compareIdManifests } from "../testing/manifest-compare.ts";
import type { IdEntry } from "../testing/manifest-probe.ts";
import { parseArguments } from "./arguments.ts";
import { type Command, OUT_OPTION, quoted, UsageError } from "./command.ts";
import { isGenerated, readManifest } from "./manifest-file.ts";
import { outputTo } from "./output.ts";

const help = `Usage: facetry diff <old> <new> [options]

Compares two ID manifests, and lists the IDs of <old> that are
  removed    gone from <new>
  renamed    gone from <new>, which has an ID that seems to replace it
  changed    still there, but of another kind or bound to another value

Exits with 1 if there are any. Added IDs are counted, and break nothing.
Give "-" for one of the files to read it from standard input.

Options:
  -o, --out <file>    Write to a file instead of standard output
`;

/** Quotes a text only if it could be misread without. */
const shown = (text: string): string => (/^[^\s\p{C}"]+$/u.test(text) ? text : quoted(text));

/** What each ID stands for. That may be several things where the manifests of several pages were joined. */
function meaningsOf(manifest: IdEntry[]): Map<string, Set<string>> {
  const meanings = new Map<string, Set<string>>();
  for (const { id, kind, path } of manifest) {
    meanings.set(id, (meanings.get(id) ?? new Set<string>()).add(path ? `${kind} for ${shown(path)}` : kind));
  }
  return meanings;
}

function describeChanged(before: IdEntry[], after: IdEntry[]): string[] {
  const current = meaningsOf(after);
  return [...meaningsOf(before.filter((entry) => !isGenerated(entry)))].flatMap(([id, old]) => {
    const now = current.get(id);
    if (!now || [...old].every((meaning) => now.has(meaning))) return [];
    return `${shown(id)} (was ${[...old].join(" or ")}, is ${[...now].join(" or ")})`;
  });
}

export const diff: Command = {
  help,
  async run(args, terminal) {
    const { values, positionals } = parseArguments({ args, options: OUT_OPTION, allowPositionals: true });
    const [oldFile, newFile] = positionals;
    if (!oldFile || !newFile || positionals.length > 2) throw new UsageError("diff takes two manifests: <old> <new>.");
    if (oldFile === "-" && newFile === "-") throw new UsageError("only one manifest can come from standard input.");
    const write = outputTo(values.out, terminal, positionals);
    const before = await readManifest(oldFile, terminal);
    const after = await readManifest(newFile, terminal);

    const { removed, renamed, added } = compareIdManifests(before, after);
    const changed = describeChanged(before, after).sort();
    const lines = [
      ...removed.map((id) => `removed  ${shown(id)}`),
      ...renamed.map(({ from, to }) => `renamed  ${shown(from)} -> ${shown(to)}`),
      ...changed.map((text) => `changed  ${text}`),
    ];
    const summary = `${removed.length} removed, ${renamed.length} renamed, ${changed.length} changed, ${added.length} added`;
    write(`${[...lines, summary].join("\n")}\n`);
    return lines.length > 0 ? 1 : 0;
  },
};

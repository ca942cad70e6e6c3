// `facetry generate`
import { basename } from "node:path";
import { checkSeparator } from "../../core/base/ids.ts";
import type { IdEntry } from "../../testing/manifest-probe.ts";
import { parseArguments } from "../arguments.ts";
import { type Command, CommandError, OUT_OPTION, quoted, type Terminal, UsageError } from "../command.ts";
import { readManifest } from "../manifest-file.ts";
import { outputTo } from "../output.ts";
import { type Language, planClasses } from "./classes.ts";
import { isPackageName, java } from "./java.ts";
import { classStem } from "./names.ts";
import { python } from "./python.ts";
import { inferSeparator } from "./separator.ts";
import { buildTree, reasonToOmit } from "./tree.ts";
import { typescript } from "./typescript.ts";

const help = `Usage: facetry generate <manifest> --lang ts|python|java [options]

Writes page objects for an ID manifest, as one file that needs only Selenium.
Give "-" as the manifest to read it from standard input.

Options:
  --lang <language>     ts, python or java
  -o, --out <file>      Write to a file instead of standard output
  --name <Class>        The page's class. Default: OrderPage if the only form is
                        "order", else AppPage. For Java, the name of --out
  --package <name>      The package of the Java class
  --separator=<text>    The separator of the app's IDs, if they do not show it
`;

const LANGUAGES = new Map<string | undefined, Language>(Object.entries({ ts: typescript, python, java }));

/** The class name that the user has asked for, if any. Java requires a public class to be named like its file. */
function chosenName(language: Language, name: string | undefined, out = ""): string | undefined {
  const stem = language === java && out.endsWith(".java") ? basename(out, ".java") : undefined;
  const chosen = name ?? stem;
  if (chosen === undefined) return undefined;
  if (stem !== undefined && stem !== chosen) {
    throw new UsageError(`Java needs the class ${quoted(chosen)} in a file of that name, not in ${quoted(out)}.`);
  }
  if (!/^[A-Z][A-Za-z\d]*$/.test(chosen)) {
    throw new UsageError(`${quoted(chosen)} cannot name the class. Use letters and digits, as in OrderPage.`);
  }
  const isUsed = new RegExp(`\\b${chosen}\\b`).test(language.runtime);
  if (isUsed) throw new UsageError(`the generated code uses the word ${chosen} itself. Name the class ${chosen}Page.`);
  return chosen;
}

function defaultName(manifest: IdEntry[], separator: string): string {
  const [form, ...others] = new Set(manifest.filter(({ kind }) => kind === "form").map(({ id }) => id));
  return form && others.length === 0 ? `${classStem(form.split(separator).slice(-1))}Page` : "AppPage";
}

/** The entries that a test can rely on. The user is told of the others. */
function stableEntries(manifest: IdEntry[], separator: string, terminal: Terminal): IdEntry[] {
  const notes = manifest.flatMap((entry) => {
    const reason = reasonToOmit(entry, separator);
    return reason && !entry.id.includes("--") ? `facetry: left out ${quoted(entry.id)}: ${reason}.` : [];
  });
  for (const note of new Set(notes)) terminal.note(note);
  const stable = manifest.filter((entry) => !reasonToOmit(entry, separator));
  if (stable.length === 0) throw new CommandError("the manifest has no ID that a test can rely on.");
  return stable;
}

export const generate: Command = {
  help,
  async run(args, terminal) {
    const text = { type: "string" } as const;
    const options = { ...OUT_OPTION, lang: text, name: text, package: text, separator: text };
    const { values, positionals } = parseArguments({ args, options, allowPositionals: true });
    const [file] = positionals;
    if (!file || positionals.length > 1) throw new UsageError("generate takes one manifest.");
    const language = LANGUAGES.get(values.lang);
    if (!language) throw new UsageError("--lang must be ts, python or java.");
    if (values.package !== undefined && (language !== java || !isPackageName(values.package))) {
      throw new UsageError("--package takes a name such as com.example.pages, and is only for --lang java.");
    }
    const problem = values.separator !== undefined && checkSeparator(values.separator);
    if (problem) throw new UsageError(`${quoted(values.separator!)} cannot be a separator. ${problem}`);
    const name = chosenName(language, values.name, values.out);
    const write = outputTo(values.out, terminal, [file]);

    const manifest = await readManifest(file, terminal);
    const separator = values.separator ?? inferSeparator(manifest);
    const entries = stableEntries(manifest, separator, terminal);
    const tree = buildTree(entries, separator);
    const objects = planClasses(tree, name ?? defaultName(entries, separator), separator, language);
    write(language.print(objects, values.package));
    return 0;
  },
};

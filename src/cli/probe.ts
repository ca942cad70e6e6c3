// `facetry probe`. The build runs it to make dist/probe.cjs, which is CommonJS because only that allows a top-level
// `return`, and WebDriver needs one.
import { readIds } from "../testing/manifest-probe.ts";
import { toManifest } from "../testing/manifest.ts";
import { parseArguments } from "./arguments.ts";
import { type Command, OUT_OPTION } from "./command.ts";
import { outputTo } from "./output.ts";

const help = `Usage: facetry probe [options]

Writes the script that reads the ID manifest of an open page. Give its text to
execute_script or executeScript of any WebDriver client, and it returns the
manifest. The package has the same text in dist/probe.cjs.

Options:
  -o, --out <file>    Write to a file instead of standard output
`;

const script = `// Facetry's manifest probe. Give this text to a WebDriver client's execute_script or executeScript.
// It returns the ID manifest of the open page, and throws if the page has no client IDs.
${readIds}
${toManifest}
return ${toManifest.name}(${readIds.name}(document));
`;

export const probe: Command = {
  help,
  async run(args, terminal) {
    outputTo(parseArguments({ args, options: OUT_OPTION }).values.out, terminal)(script);
    return 0;
  },
};

// Picks the subcommand, and turns its errors into messages and exit codes.
import { readFile } from "node:fs/promises";
import { type Command, CommandError, quoted, type Terminal, UsageError } from "./command.ts";
import { diff } from "./diff.ts";
import { generate } from "./generate/generate.ts";
import { ids } from "./ids/ids.ts";
import { probe } from "./probe.ts";

const COMMANDS = new Map<string, Command>(Object.entries({ ids, diff, generate, probe }));

const HELP = `Usage: facetry <command> [options]

Commands:
  ids <url>...                      Open a running app and write its ID manifest
  diff <old> <new>                  List the IDs that were removed or changed
  generate <manifest> --lang <l>    Write Selenium page objects in ts, python or java
  probe                             Write the script that reads a manifest in any WebDriver client

Options:
  -h, --help                        Show this help, or after a command its own
  -v, --version                     Show the version

Exit codes: 0 for success, 1 if diff found removed or changed IDs, 2 for an error.
`;

const isHelp = (argument: string): boolean => argument === "--help" || argument === "-h";

async function dispatch([name = "", ...args]: string[], terminal: Terminal): Promise<number> {
  const command = COMMANDS.get(name);
  if (command && !args.some(isHelp)) return command.run(args, terminal);
  if (command || isHelp(name) || name === "help") {
    terminal.print((command ?? COMMANDS.get(args[0] ?? ""))?.help ?? HELP);
  } else if (name === "--version" || name === "-v") {
    terminal.print(`${JSON.parse(await readFile(new URL("../../package.json", import.meta.url), "utf8")).version}\n`);
  } else {
    const problem = name ? `${quoted(name)} is not a command` : "a command is missing";
    throw new UsageError(`${problem}. The commands are ${[...COMMANDS.keys()].join(", ")}.`);
  }
  return 0;
}

function isUsageError(error: unknown): error is Error {
  return error instanceof UsageError || String(Object(error).code).startsWith("ERR_PARSE_ARGS_");
}

/** Gives the exit code. It never throws: Node would then exit with 1, which means that IDs differ. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    if (isUsageError(error)) {
      const command = COMMANDS.has(args[0] ?? "") ? `facetry ${args[0]}` : "facetry";
      terminal.note(`facetry: ${error.message}\nSee "${command} --help".`);
    } else {
      terminal.note(`facetry: ${error instanceof CommandError ? error.message : (Object(error).stack ?? error)}`);
    }
    return 2;
  }
}

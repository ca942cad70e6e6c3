// Writes a command's result to standard output, or to the file of `--out`.
import { existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { CommandError, messageOf, quoted, type Terminal, UsageError } from "./command.ts";

const realPath = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));

/** Writes beside the file and then renames, so that a failure never leaves half a file in place of a good one. */
function replaceFile(path: string, text: string): void {
  const old = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe has to be written to, not replaced.
  if (old && !old.isFile()) return writeFileSync(path, text);
  const target = realPath(path);
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, text, { mode: old?.mode });
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Gives the function that writes the result. It checks `out` at once, so that no work is done for nothing. */
export function outputTo(out: string | undefined, terminal: Terminal, inputs: string[] = []): (text: string) => void {
  if (out === undefined || out === "-") return (text) => terminal.print(text);
  if (!out) throw new UsageError("--out needs the name of a file.");
  const cannotWrite = (reason: string): Error => new CommandError(`cannot write ${quoted(out)}: ${reason}.`);
  if (!existsSync(dirname(out))) throw cannotWrite("its folder does not exist");
  if (existsSync(out) && statSync(out).isDirectory()) throw cannotWrite("it is a folder");
  if (inputs.some((input) => realPath(input) === realPath(out))) throw cannotWrite("it is the manifest being read");
  return (text) => {
    try {
      replaceFile(out, text);
    } catch (error) {
      throw cannotWrite(messageOf(error));
    }
  };
}

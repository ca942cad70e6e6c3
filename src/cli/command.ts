// What the subcommands have in common.
import type { Readable } from "node:stream";

/** The command's surroundings. */
export interface Terminal {
  input: Readable;
  /** Writes the result, to standard output. */
  print(text: string): void;
  /** Writes a line for the user, to standard error, so that it never ends up in a redirected result. */
  note(line: string): void;
  env: NodeJS.ProcessEnv;
}

export interface Command {
  help: string;
  /** Gives the exit code. */
  run(args: string[], terminal: Terminal): Promise<number>;
}

/** A problem that the user can fix. Its message is printed without a stack. */
export class CommandError extends Error {}

/** A mistake in the arguments. Its message is followed by a pointer to the help. */
export class UsageError extends CommandError {}

export const OUT_OPTION = { out: { type: "string", short: "o" } } as const;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A text in quotes, with escapes for the characters that a terminal would act on or hide. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (c) => `\\u{${c.codePointAt(0)!.toString(16)}}`);
}

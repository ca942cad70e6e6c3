// Parses a subcommand's arguments. Node's own errors give advice that does not fit this command.
import { parseArgs, type ParseArgsConfig } from "node:util";
import { quoted, UsageError } from "./command.ts";

/** How many characters must be added, dropped or replaced to turn one text into the other. */
function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let line = 0; line < from.length; line++) {
    const next = [line + 1];
    for (let column = 0; column < to.length; column++) {
      const replaced = row[column]! + (from[line] === to[column] ? 0 : 1);
      next.push(Math.min(replaced, row[column + 1]! + 1, next[column]! + 1));
    }
    row = next;
  }
  return row[to.length]!;
}

/** The option that was probably meant: one that is misspelt, cut short or spelled out. */
function nearestOption(typed: string, names: string[]): string | undefined {
  const distance = (name: string): number => editDistance(typed, name);
  const isNear = (name: string): boolean =>
    name.startsWith(typed) || typed.startsWith(name) || distance(name) <= (typed.length > 3 ? 2 : 1);
  return names.filter(isNear).sort((a, b) => distance(a) - distance(b))[0];
}

function findMistake({ args, options = {}, allowPositionals }: ParseArgsConfig): string | undefined {
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === "positional" && !allowPositionals) return `${quoted(token.value)} is not expected here.`;
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      const near = nearestOption(name.toLowerCase(), [...Object.keys(options), "help"]);
      return `${quoted(rawName)} is not an option.${near ? ` Did you mean --${near}?` : ""}`;
    }
    if (options[name]!.type === "boolean") {
      if (value !== undefined) return `${rawName} takes no value.`;
    } else if (value === undefined) {
      return `${rawName} needs a value.`;
    } else if (!inlineValue && /^-./.test(value)) {
      return `${rawName} needs a value. Write one that starts with "-" as --${name}=<value>.`;
    }
  }
  return undefined;
}

export function parseArguments<T extends ParseArgsConfig>(config: T): ReturnType<typeof parseArgs<T>> {
  const mistake = findMistake(config);
  if (mistake) throw new UsageError(mistake);
  return parseArgs(config);
}

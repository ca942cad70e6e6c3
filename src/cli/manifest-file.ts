// Reads and writes ID manifests as JSON.
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { IdEntry } from "../testing/manifest-probe.ts";
import { CommandError, messageOf, quoted, type Terminal } from "./command.ts";

const KINDS: IdEntry["kind"][] = ["form", "input", "command", "label", "message", "element"];

/** Windows PowerShell writes UTF-16 when output is redirected. Both decoders drop a byte order mark. */
function decode(bytes: Buffer): string {
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8";
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

function checkEntry(entry: unknown): string | undefined {
  const { id, kind, path, generated } = Object(entry);
  // An input from `register` has no id of its own, so its entry is empty in a form with `prependId={false}`.
  if (typeof id !== "string" || (id === "" && kind !== "input")) return 'has no "id" that is text';
  if (/\p{Surrogate}/u.test(id)) return 'has half a surrogate pair in its "id", which WebDriver cannot send';
  if (!KINDS.includes(kind)) return `(${quoted(id)}) needs a "kind" out of ${KINDS.join(", ")}`;
  if (path !== undefined && typeof path !== "string") return `(${quoted(id)}) has a "path" that is not text`;
  if (generated !== undefined && typeof generated !== "boolean") {
    return `(${quoted(id)}) has a "generated" that is neither true nor false`;
  }
  return undefined;
}

function checkManifest(data: unknown): string | undefined {
  if (!Array.isArray(data)) return 'It must be an array of entries such as { "id": "order", "kind": "form" }';
  // An empty manifest would let every comparison pass.
  if (data.length === 0) return "It has no entries";
  const index = data.findIndex(checkEntry);
  return index < 0 ? undefined : `Entry ${index + 1} ${checkEntry(data[index])}`;
}

/** Reads the manifest in a file, or for "-" on standard input. */
export async function readManifest(file: string, terminal: Terminal): Promise<IdEntry[]> {
  const name = file === "-" ? "standard input" : quoted(file);
  const bytes = await (file === "-" ? buffer(terminal.input) : readFile(file)).catch((error) => {
    throw new CommandError(
      `cannot read ${name}: ${error.code === "ENOENT" ? "there is no such file" : error.message}.`,
    );
  });
  let data: unknown;
  try {
    data = JSON.parse(decode(bytes));
  } catch (error) {
    throw new CommandError(`${name} is not JSON: ${messageOf(error)}. "facetry ids" writes a manifest.`);
  }
  const problem = checkManifest(data);
  if (problem) throw new CommandError(`${name} is not an ID manifest. ${problem}.`);
  return data as IdEntry[];
}

/** One entry to a line, so that a change is easy to review. An entry that several pages have is written once. */
export function formatManifest(manifest: IdEntry[]): string {
  const lines = new Set(manifest.map((entry) => `  ${JSON.stringify(entry)}`));
  return `[\n${[...lines].join(",\n")}\n]\n`;
}

export function isGenerated(entry: IdEntry): boolean {
  return entry.generated === true || entry.id.includes("{auto}");
}

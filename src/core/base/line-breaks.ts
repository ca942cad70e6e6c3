// Line breaks do not survive a page as they are: an HTML parser makes LF of each, and a browser posts each as CRLF.
import { addToGroup } from "./plain-data.ts";

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** Groups the texts that differ only in the kind of their line breaks, each group under its spelling with line feeds. */
export function bySpelling(texts: readonly string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const text of texts) addToGroup(groups, withLineFeeds(text), text);
  return groups;
}

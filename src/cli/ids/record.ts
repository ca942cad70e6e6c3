// The two ways to go through an app's pages: by a list of URLs, or led by the user.
import { createInterface } from "node:readline";
import { CommandError, type Terminal } from "../command.ts";
import { openPage, type Reading, type ReadOptions, readPage, shownUrl, UnreadyError } from "./page.ts";
import type { Session } from "./session.ts";

/** A URL without what a redirect may change while it stays on the same page. */
function placeOf(url: string): string {
  const { hostname, pathname } = new URL(url);
  return hostname + pathname.replace(/\/$/, "");
}

export async function recordUrls(session: Session, urls: string[], options: ReadOptions): Promise<Reading[]> {
  const readings: Reading[] = [];
  for (const url of urls) {
    await openPage(session, url, options);
    const reading = await readPage(session, options).catch((error) => {
      if (!(error instanceof UnreadyError)) throw error;
      const advice = "If it is slow, raise --timeout. If its form comes after a login or a click, use --interactive.";
      throw new CommandError(`${error.message} ${advice}`);
    });
    // A login page may be a Facetry form too, and its IDs must not pass for those of the page behind it.
    if (options.waitFor === undefined && placeOf(reading.url) !== placeOf(url)) {
      throw new CommandError(
        `${shownUrl(url)} led to ${shownUrl(reading.url)}. If that is a login, use --interactive. ` +
          "If it is the right page, give its URL, or name one of its IDs with --wait-for.",
      );
    }
    readings.push(reading);
  }
  return readings;
}

export async function recordByHand(
  session: Session,
  url: string,
  options: ReadOptions,
  terminal: Terminal,
): Promise<Reading[]> {
  await openPage(session, url, options);
  const prompt = 'Press Enter to record the page that the browser shows. Type "done" and press Enter to finish.';
  terminal.note(prompt);
  const readings: Reading[] = [];
  const lines = createInterface({ input: terminal.input, signal: options.signal });
  try {
    for await (const line of lines) {
      if (line.trim().toLowerCase() === "done") break;
      try {
        const reading = await readPage(session, options);
        readings.push(reading);
        terminal.note(`Recorded ${reading.entries.length} IDs of ${shownUrl(reading.url)}`);
      } catch (error) {
        // Enter on a page without IDs must not lose what has been recorded.
        if (!(error instanceof UnreadyError)) throw error;
        terminal.note(`Nothing recorded: ${error.message}`);
      }
      terminal.note(prompt);
    }
  } finally {
    lines.close();
  }
  if (readings.length === 0) throw new CommandError("no page was recorded.");
  return readings;
}

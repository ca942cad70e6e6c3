// Opens one page, and reads its IDs once they have settled.
import { setTimeout as sleep } from "node:timers/promises";
import { type IdEntry, readIds } from "../../testing/manifest-probe.ts";
import { CommandError, quoted } from "../command.ts";
import { type Session, WebDriverError } from "./session.ts";

/** For how long the IDs must stay the same, in milliseconds. A page often renders its form first, and its rows later. */
const SETTLE_TIME = 1000;
const POLL_INTERVAL = 100;
const MAX_LISTED_IDS = 10;

export interface Reading {
  entries: IdEntry[];
  /** What the patterns of each repeat's rows start with. */
  rowPrefixes: string[];
  url: string;
}

export interface ReadOptions {
  /** In milliseconds. */
  timeout: number;
  /** An ID that the page must have, as an element's or as a pattern. */
  waitFor?: string;
  signal: AbortSignal;
}

/** The browser works, but the page did not have its IDs in time. */
export class UnreadyError extends CommandError {}

interface Snapshot extends Reading {
  title: string;
  status: number;
  hasElement: boolean;
}

const SNAPSHOT = `const rowPrefixes = [];
return {
  entries: (${readIds})(document, rowPrefixes),
  rowPrefixes,
  url: location.href,
  title: String(document.title),
  status: performance.getEntriesByType("navigation")[0]?.responseStatus ?? 0,
  hasElement: document.getElementById(arguments[0]) !== null,
};`;

/** The URL without its password, for messages. */
export function shownUrl(url: string): string {
  return Object.assign(new URL(url), { username: "", password: "" }).href;
}

export async function openPage(session: Session, url: string, { timeout }: ReadOptions): Promise<void> {
  const cannotOpen = (reason: string): Error => new CommandError(`cannot open ${shownUrl(url)}: ${reason}`);
  try {
    // Going from one hash to another would keep the page, and with it the IDs of the last URL.
    await session.open("about:blank");
    await session.open(url);
  } catch (error) {
    if (!(error instanceof WebDriverError)) throw error;
    if (error.code === "timeout") throw cannotOpen(`it did not load in ${timeout / 1000} s. --timeout allows more.`);
    // Firefox gives the whole URL of its error page, in which "e" names the fault.
    const fault = /about:\w+\?e=(\w+)/.exec(error.message)?.[1] ?? error.message.replace(/^unknown error: /, "");
    throw cannotOpen(`${fault}. Is the app running there?`);
  }
  // For some failures, such as a bad certificate, Chromium shows its error page and its driver reports nothing.
  if ((await session.execute("return location.protocol")) === "chrome-error:") {
    const reason = await session.execute('return document.querySelector(".error-code")?.textContent');
    throw cannotOpen(`the browser shows an error page${reason ? ` (${reason})` : ""}.`);
  }
}

function lackOf({ entries, hasElement }: Snapshot, waitFor: string | undefined): string | undefined {
  if (entries.length === 0) return "has no client IDs";
  if (waitFor === undefined || hasElement || entries.some(({ id }) => id === waitFor)) return undefined;
  return `does not have the ID ${quoted(waitFor)}`;
}

/** A sentence with the IDs that share the longest start with the wanted one. */
function describeNearest(entries: IdEntry[], wanted: string): string {
  // The page's IDs are patterns, in which a row's index would end the match too early.
  const pattern = wanted.replace(/(?<![\p{L}\d])\d+(?![\p{L}\d])/gu, "{row}");
  const sharedLength = (id: string): number =>
    Math.max(...[wanted, pattern].map((text) => `${text}\0`.split("").findIndex((unit, index) => unit !== id[index])));
  const ids = [...new Set(entries.map(({ id }) => id))].filter((id) => wanted.includes("--") || !id.includes("--"));
  if (ids.length === 0) return "";
  const nearest = ids.sort((a, b) => sharedLength(b) - sharedLength(a)).slice(0, MAX_LISTED_IDS);
  const more = ids.length > nearest.length ? ` and ${ids.length - nearest.length} more` : "";
  return ` The nearest IDs are ${nearest.map(quoted).join(", ")}${more}.`;
}

export async function readPage(session: Session, { timeout, waitFor, signal }: ReadOptions): Promise<Reading> {
  const deadline = Date.now() + timeout;
  let last = { state: "", since: 0 };
  for (;;) {
    const page = (await session.execute(SNAPSHOT, waitFor ?? "").catch((error) => {
      // A script fails if the page goes to another one while it runs.
      if (error instanceof WebDriverError && error.code === "javascript error" && Date.now() < deadline) return null;
      throw error;
    })) as Snapshot | null;
    const lack = page ? lackOf(page, waitFor) : "does not answer";
    const state = JSON.stringify([lack, page?.entries.map(({ id }) => id).sort()]);
    const hasChanged = state !== last.state;
    if (hasChanged) last = { state, since: Date.now() };
    if (page && !lack && Date.now() - last.since >= SETTLE_TIME) return page;

    // IDs that have come in time are given the time to settle.
    if (Date.now() > deadline && (lack || hasChanged)) {
      const status = page && page.status >= 400 ? `, HTTP status ${page.status}` : "";
      const subject = page ? `${shownUrl(page.url)} (title ${quoted(page.title)}${status})` : "the page";
      const nearest = page && lack && waitFor !== undefined ? describeNearest(page.entries, waitFor) : "";
      throw new UnreadyError(`${subject} ${lack ?? "is still changing its IDs"} after ${timeout / 1000} s.${nearest}`);
    }
    await sleep(POLL_INTERVAL, undefined, { signal });
  }
}

// `facetry ids`
import { toManifest } from "../../testing/manifest.ts";
import { type Command, CommandError, quoted, type Terminal } from "../command.ts";
import { formatManifest } from "../manifest-file.ts";
import { outputTo } from "../output.ts";
import { planLaunch } from "./browsers.ts";
import { withDriver } from "./driver.ts";
import { help, type IdsOptions, parseOptions } from "./options.ts";
import type { Reading } from "./page.ts";
import { recordByHand, recordUrls } from "./record.ts";
import { withSession } from "./session.ts";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Turns Ctrl-C and its like into an abort, so that `work` can close the browser before the process ends. */
async function untilStopped<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  for (const name of STOP_SIGNALS) process.on(name, stop);
  try {
    const result = await work(controller.signal);
    controller.signal.throwIfAborted();
    return result;
  } catch (error) {
    throw controller.signal.aborted ? new CommandError("stopped. Nothing was written.") : error;
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, stop);
  }
}

function record(options: IdsOptions, terminal: Terminal, signal: AbortSignal): Promise<Reading[]> {
  const { urls, timeout, waitFor } = options;
  const { driver, capabilities: defaults } = planLaunch(options, terminal.env);
  const capabilities = { ...defaults, ...options.capabilities };
  const ownsServer = typeof driver === "string";
  const recordOn = (server: URL): Promise<Reading[]> =>
    withSession(server, { capabilities, timeout, signal, ownsServer }, (session) =>
      options.interactive
        ? recordByHand(session, urls[0], { timeout, waitFor, signal }, terminal)
        : recordUrls(session, urls, { timeout, waitFor, signal }),
    );
  return ownsServer ? withDriver(driver, signal, recordOn) : recordOn(driver);
}

export const ids: Command = {
  help,
  async run(args, terminal) {
    const options = parseOptions(args);
    const write = outputTo(options.out, terminal);
    const readings = await untilStopped((signal) => record(options, terminal, signal));

    const manifest = toManifest(readings.flatMap(({ entries }) => entries));
    for (const prefix of new Set(readings.flatMap(({ rowPrefixes }) => rowPrefixes))) {
      if (manifest.some(({ id }) => id.startsWith(`${prefix}{row}`) || id.startsWith(`${prefix}{key}`))) continue;
      terminal.note(
        `facetry: no row was found under ${quoted(prefix)}, so the manifest has no IDs for that list's rows. ` +
          "Open a page where it has a row, or add one with --interactive.",
      );
    }
    write(formatManifest(manifest));
    return 0;
  },
};

// The little of the W3C WebDriver protocol that `facetry ids` needs.
import { CommandError, messageOf } from "../command.ts";

/** How much longer than a page's timeout the server may take to answer, as it does when it starts a browser. */
const ANSWER_MARGIN = 60_000;
/** A driver does not quit while a page is loading, and Ctrl-C should not wait for that. */
const QUIT_TIMEOUT = 5000;

export interface Session {
  open(url: string): Promise<unknown>;
  execute(script: string, ...args: unknown[]): Promise<unknown>;
}

export interface SessionOptions {
  capabilities: Record<string, unknown>;
  /** How long a page may take to load, in milliseconds. */
  timeout: number;
  /** Stops the work. The session is still closed. */
  signal: AbortSignal;
  /** The caller will end the server and its browsers, so a session that is still starting need not be awaited. */
  ownsServer: boolean;
}

/** An error that the server has answered with. */
export class WebDriverError extends CommandError {
  /** The protocol's name for it, such as "timeout". */
  readonly code: string;

  constructor(code: string, message: string) {
    super(message.replace(/\s*\(Session info:[^]*/, "").trim() || code);
    this.code = code;
  }
}

async function send(server: URL, method: string, path: string, body: unknown, signal: AbortSignal): Promise<unknown> {
  // `fetch` refuses a URL with a password, and no message should show one.
  const address = server.origin + server.pathname.replace(/\/$/, "");
  const login = server.username && Buffer.from(decodeURIComponent(`${server.username}:${server.password}`));
  const headers = {
    "content-type": "application/json; charset=utf-8",
    ...(login && { authorization: `Basic ${login.toString("base64")}` }),
  };
  const response = await fetch(address + path, { method, headers, body: JSON.stringify(body), signal }).catch(
    (error) => {
      throw new CommandError(`the WebDriver server at ${address} does not answer: ${messageOf(error.cause ?? error)}.`);
    },
  );
  const answer = Object(await response.json().catch(() => undefined));
  if (response.ok && "value" in answer) return answer.value;
  if (answer.value?.error) throw new WebDriverError(String(answer.value.error), String(answer.value.message ?? ""));
  throw new CommandError(`${address} does not answer as a WebDriver server. Its status was ${response.status}.`);
}

/** Keeps a browser open for as long as `work` takes. */
export async function withSession<T>(
  server: URL,
  { capabilities, timeout, signal, ownsServer }: SessionOptions,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const post = (path: string, body: unknown, stops = [signal]): Promise<unknown> =>
    send(server, "POST", path, body, AbortSignal.any([...stops, AbortSignal.timeout(timeout + ANSWER_MARGIN)]));

  // "eager" does not wait for images. The caller waits for the IDs itself.
  const alwaysMatch = { pageLoadStrategy: "eager", timeouts: { pageLoad: timeout }, ...capabilities };
  const created = await post("/session", { capabilities: { alwaysMatch } }, ownsServer ? [signal] : []).catch(
    (error) => {
      if (!(error instanceof WebDriverError)) throw error;
      throw new CommandError(
        `the browser did not start: ${error.message}\n` +
          "Check that it is installed (--browser-path says where), that the driver is for its version, and with " +
          "--interactive that there is a display.",
      );
    },
  );
  const { sessionId } = Object(created);
  if (typeof sessionId !== "string") throw new CommandError("the WebDriver server did not open a W3C session.");

  const path = `/session/${encodeURIComponent(sessionId)}`;
  try {
    return await work({
      open: (url) => post(`${path}/url`, { url }),
      execute: (script, ...args) => post(`${path}/execute/sync`, { script, args }),
    });
  } finally {
    // A failure to quit must not hide the result, or the error that has led here.
    await send(server, "DELETE", path, undefined, AbortSignal.timeout(QUIT_TIMEOUT)).catch(() => {});
  }
}

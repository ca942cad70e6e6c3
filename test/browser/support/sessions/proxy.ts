// WebKitGTK's driver has no commands for the console or for a page's scripts. So the browser loads its pages through
// this proxy, which edits their HTML.
import { once } from "node:events";
import { createServer, type IncomingMessage, request, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer, text } from "node:stream/consumers";

const loopback = "127.0.0.1";
const reportPath = "/--console-error";

// The request is synchronous, so an error has arrived before the page can go on, or be left.
const reportErrors = `
  const report = (text) => {
    const request = new XMLHttpRequest();
    request.open("POST", "${reportPath}", false);
    try {
      request.send(text);
    } catch {
      navigator.sendBeacon("${reportPath}", text);
    }
  };
  const describe = (value) => {
    try {
      return String(value);
    } catch {
      return typeof value;
    }
  };
  const { error } = console;
  console.error = (...values) => {
    report(values.map(describe).join(" "));
    error(...values);
  };
  addEventListener("error", (event) => report("Uncaught " + event.message));
  addEventListener("unhandledrejection", (event) => report("Uncaught (in promise) " + describe(event.reason)));`;

/** Puts scripts before those of the page. Each removes its own element, which hydration would not expect. */
function withScripts(html: string, sources: string[]): string {
  const scripts = sources.map((source) => `<script>document.currentScript.remove(); {${source}\n}</script>`);
  // A browser looks for the charset only in the first 1,024 bytes.
  const start = /<meta charset[^>]*>/i.exec(html) ?? /<head(\s[^>]*)?>/i.exec(html) ?? /<!doctype[^>]*>/i.exec(html);
  const at = start ? start.index + start[0].length : 0;
  return html.slice(0, at) + scripts.join("") + html.slice(at);
}

/** Of two `type` attributes the first counts, and a script of this type is not run. */
const withoutScripts = (html: string): string => html.replace(/<script\b/gi, '<script type="text/plain"');

/** Starts an HTTP proxy that reaches only servers on the loopback address. */
export async function startProxy() {
  const pages = { errors: [] as string[], status: 0, hasScripts: true, initScripts: new Set<string>() };

  async function forward(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const url = new URL(incoming.url!);
    if (url.hostname !== loopback) throw new Error(`only ${loopback} can be reached`);
    if (url.pathname === reportPath) {
      pages.errors.push(await text(incoming));
      return void outgoing.writeHead(204).end();
    }
    // The HTML has to be readable, so it must not be compressed.
    const headers = { ...incoming.headers, "accept-encoding": "identity" };
    const forwarded = incoming.pipe(request(url, { method: incoming.method, headers, agent: false }));
    const [answer]: IncomingMessage[] = await once(forwarded, "response");
    const status = answer.statusCode!;
    if (status >= 400) pages.errors.push(`${url} - the server responded with a status of ${status}`);

    const { "content-length": length, "transfer-encoding": encoding, ...answerHeaders } = answer.headers;
    const body = await buffer(answer);
    outgoing.writeHead(status, answerHeaders);
    if (!answerHeaders["content-type"]?.startsWith("text/html")) return void outgoing.end(body);
    if (incoming.headers.accept?.startsWith("text/html")) pages.status = status;
    const html = body.toString();
    outgoing.end(pages.hasScripts ? withScripts(html, [reportErrors, ...pages.initScripts]) : withoutScripts(html));
  }

  const server = createServer((incoming, outgoing) =>
    forward(incoming, outgoing).catch((error) => {
      pages.errors.push(`${incoming.url} - failed to load: ${error.message}`);
      outgoing.writeHead(502).end();
    }),
  );
  await once(server.listen(0, loopback), "listening");
  return {
    address: `${loopback}:${(server.address() as AddressInfo).port}`,
    pages,
    stop: () => server.close().closeAllConnections(),
  };
}

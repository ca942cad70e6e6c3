// `npm run server`: node:http in front of `respond`, which knows only the web's Request and Response.
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { createServer as createVite } from "vite";

const host = "127.0.0.1";
const port = Number(process.env.PORT ?? 3000);

// Vite compiles the TSX, for this process and for the browser.
const vite = await createVite({
  configFile: false,
  root: fileURLToPath(new URL("../..", import.meta.url)),
  cacheDir: "node_modules/.vite-server",
  appType: "custom",
  logLevel: "warn",
  resolve: { tsconfigPaths: true },
  optimizeDeps: { entries: ["stories/server/client.tsx"] },
  server: { middlewareMode: true, ws: false, watch: null },
});
const { respond } = await vite.ssrLoadModule("/stories/server/respond.tsx");

function toRequest(incoming) {
  const { method, url, headers, socket } = incoming;
  // The body stays a stream, so that processPost can stop reading at its limit.
  const body = method === "POST" ? Readable.toWeb(incoming) : undefined;
  return new Request(`http://${host}:${socket.localPort}${url}`, { method, headers, body, duplex: "half" });
}

async function answer(incoming, outgoing) {
  try {
    const response = await respond(toRequest(incoming));
    const body = await response.text();
    outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(body);
  } catch (error) {
    console.error(error);
    outgoing.writeHead(500).end("The server failed.");
  }
}

const server = createServer((incoming, outgoing) =>
  vite.middlewares(incoming, outgoing, () => answer(incoming, outgoing)),
);
server.listen(port, host, () => console.log(`Open http://${host}:${server.address().port}/`));

// React's streaming renderer, which is the one that waits for what suspends. Each runtime has one of its two forms.
import type { ReactNode } from "react";
import * as server from "react-dom/server";

interface StreamOptions {
  readonly signal?: AbortSignal;
  /** Gets each error that the view throws, under a boundary or not. */
  onError?(error: unknown): void;
}

/** React would move a boundary that is bigger than this to the end of the HTML, out of the fieldsets around it. */
const progressiveChunkSize = Infinity;

async function readWebStream(element: ReactNode, options: StreamOptions): Promise<string> {
  const stream = await server.renderToReadableStream(element, { ...options, progressiveChunkSize });
  await stream.allReady;
  const reader = (stream as ReadableStream<Uint8Array>).getReader();
  const decoder = new TextDecoder();
  let html = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    html += decoder.decode(part.value, { stream: true });
  }
  return html;
}

function readNodeStream(element: ReactNode, { signal, onError }: StreamOptions): Promise<string> {
  return new Promise((resolve, reject) => {
    const decoder = new TextDecoder();
    let html = "";
    // This is all that React needs of a Node stream, and importing a real one would break bundles for other runtimes.
    const sink = {
      write(chunk: string | Uint8Array) {
        html += typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
        return true;
      },
      // React 18 pads a buffer with zeros when the next character does not fit into it.
      end: () => resolve(html.replaceAll("\0", "")),
      destroy: reject,
      on() {},
    };
    const stream = server.renderToPipeableStream(element, {
      progressiveChunkSize,
      onError: (error) => onError?.(error),
      onShellError: reject,
      onAllReady: () => queueMicrotask(() => stream.pipe(sink as never)),
    });
    signal?.addEventListener("abort", () => stream.abort());
  });
}

/** The HTML once every boundary has loaded or failed. Rejects with an error that no boundary has caught. */
export function streamToString(element: ReactNode, options: StreamOptions = {}): Promise<string> {
  const hasWebStream = "renderToReadableStream" in server && !!server.renderToReadableStream;
  return (hasWebStream ? readWebStream : readNodeStream)(element, options);
}

let queuedReset: Promise<unknown> | undefined;

/**
 * Returns all contexts to their defaults, once the current turn of rendering has ended. The streaming renderer leaves
 * them as its last task had them, and another renderer in this process would take that for providers around its root.
 */
export function resetContextsSoon(): Promise<unknown> {
  return (queuedReset ??= Promise.resolve().then(() => {
    queuedReset = undefined;
    return streamToString(null);
  }));
}

import "@testing-library/jest-dom/vitest";
import { cleanup, configure } from "@testing-library/react";
import { version } from "react";
import { afterEach, vi } from "vitest";

configure({ reactStrictMode: true });
afterEach(cleanup);

/** Wraps the `console.error` of the moment, since many tests have put a spy there. */
function withoutLayoutEffectWarning<Args extends unknown[]>(render: (...args: Args) => string) {
  return (...args: Args) => {
    const { error } = console;
    console.error = (...parts) => {
      if (!String(parts[0]).startsWith("Warning: useLayoutEffect does nothing on the server")) error(...parts);
    };
    try {
      return render(...args);
    } finally {
      console.error = error;
    }
  };
}

/**
 * React 18 assigns `window.event` around each handler, and then restores the property. In a browser that undoes the
 * assignment, but Vitest's setter would keep the event for good.
 */
function makeWindowEventReplaceable() {
  const set = (value: unknown) => Object.defineProperty(window, "event", { value, writable: true, configurable: true });
  Object.defineProperty(window, "event", { set });
}

if (version.startsWith("18.") && typeof document !== "undefined") {
  makeWindowEventReplaceable();
  // React 18 warns of layout effects in a server render. The kit and its peers use them only where there is a `document`,
  // which jsdom has and a server has not. Tests in the node environment therefore still get the warning.
  vi.doMock("react-dom/server", async (importOriginal) => {
    const server = await importOriginal<typeof import("react-dom/server")>();
    return { ...server, renderToString: withoutLayoutEffectWarning(server.renderToString) };
  });
}

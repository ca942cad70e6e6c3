// The cheapest way to drive React in jsdom: events sent straight to elements, with no queries.
import { createRoot } from "react-dom/client";

const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value")!.set!;

export function type(input: Element, text: string) {
  setValue.call(input, text);
  input.dispatchEvent(new Event("input", { bubbles: true }));
}

/** Calls `work`, and waits until React has nothing left to do. Unlike `act`, it leaves React's own timing as it is. */
export async function settled(work: () => unknown) {
  work();
  do await new Promise(setImmediate);
  while (process.getActiveResourcesInfo().includes("Immediate"));
}

let page;

/** Mounts a view for as long as `work` takes. What React logs or the view throws ends up in `errors`. */
export async function mounted(view, work) {
  // Setting a root up costs more than a small view does, so all views share one.
  if (!page) {
    const container = document.body.appendChild(document.createElement("div"));
    page = { container, root: createRoot(container) };
  }
  const errors: unknown[] = [];
  const { error } = console;
  const onError = (event) => (event.preventDefault(), errors.push(event.error));
  console.error = (...parts) => errors.push(parts[0] instanceof Error ? parts[0] : new Error(parts.join(" ")));
  window.addEventListener("error", onError);
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false });
  try {
    await settled(() => page.root.render(view));
    return await work(page.container, errors);
  } finally {
    await settled(() => page.root.render(null));
    window.removeEventListener("error", onError);
    console.error = error;
    // React's development build records every render.
    performance.clearMeasures();
  }
}

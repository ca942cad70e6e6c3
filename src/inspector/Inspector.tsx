import { useCallback, useContext, useEffect, useMemo, useRef, useState } from "react";
import type { ReactNode, SyntheticEvent } from "react";
import { createPortal } from "react-dom";
import { ParentContext } from "../naming/context.ts";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";
import { Panel } from "./Panel.tsx";
import { createRecording, record } from "./recorder.ts";
import { STYLES } from "./styles.ts";

/** Where the inspector is drawn, and how it looks. */
export interface InspectorProps {
  /** Fills its parent, or `container`, in place of floating over the page. */
  inline?: boolean;
  /** The element to draw it in. With `null` it records, but is not drawn. Defaults to `<body>` unless it is `inline`. */
  container?: Element | null;
  /** Whether the floating panel starts out open. Defaults to `false`. */
  defaultOpen?: boolean;
  /** Defaults to the page's CSS `color-scheme`. */
  theme?: "light" | "dark";
}

/** React's events bubble out of a portal. These handlers keep the inspector's events from reaching the app. */
const STOP_PROPAGATION = Object.fromEntries(
  ["onClick", "onChange", "onInput", "onKeyDown", "onKeyUp", "onFocus", "onBlur"].map((name) => [
    name,
    (event: SyntheticEvent) => event.stopPropagation(),
  ]),
);

/**
 * A developer's panel for the components under the enclosing `ViewRoot`: their IDs and values, locators for tests,
 * a timeline of the last run, and a box for search expressions. It renders nothing on a server.
 */
export function Inspector({ inline = false, container, defaultOpen = false, theme }: InspectorProps): ReactNode {
  const { root } = useContext(ParentContext);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- another root starts another recording
  const recording = useMemo(() => createRecording(), [root]);
  useIsomorphicLayoutEffect(() => record(root, recording), [root, recording]);

  const [body, setBody] = useState<Element | null>(null);
  useIsomorphicLayoutEffect(() => setBody(document.body), []);

  // A shadow root keeps the page's styles out, and the inspector's elements away from the page's tests.
  const [shadow, setShadow] = useState<ShadowRoot | null>(null);
  const hostRef = useCallback((host: HTMLElement | null) => {
    setShadow(host && (host.shadowRoot ?? host.attachShadow({ mode: "open" })));
  }, []);

  const [isOpen, setOpen] = useState(defaultOpen);
  const wasOpen = useRef(isOpen);
  useEffect(() => {
    if (wasOpen.current !== isOpen) shadow?.querySelector<HTMLElement>('.launcher, [aria-selected="true"]')?.focus();
    wasOpen.current = isOpen;
  }, [isOpen, shadow]);

  const content = (
    <section
      className={inline ? "inspector" : isOpen ? "inspector floating" : "inspector collapsed"}
      aria-label="Facetry inspector"
      lang="en"
      style={{ colorScheme: theme }}
    >
      <style>{STYLES}</style>
      {inline || isOpen ? (
        <Panel root={root} recording={recording} onCollapse={inline ? undefined : () => setOpen(false)} />
      ) : (
        <button className="launcher" onClick={() => setOpen(true)}>
          Inspector
        </button>
      )}
    </section>
  );
  const host = (
    <div ref={hostRef} data-facetry-inspector={inline ? "inline" : "floating"} {...STOP_PROPAGATION}>
      {shadow && createPortal(content, shadow)}
    </div>
  );
  if (inline && container === undefined) return host;
  const parent = container === undefined ? body : container;
  return parent && createPortal(host, parent);
}

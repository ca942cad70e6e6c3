import { useEffect, type CSSProperties, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { clientIdOf } from "../core/tree/node.ts";
import { useRerender } from "../naming/effects.ts";
import { elementsOf, type Target } from "./elements.ts";

const MARGIN = 3;
const TAG_HEIGHT = 22;

const BOX: CSSProperties = {
  all: "initial",
  position: "fixed",
  zIndex: 2147483646,
  pointerEvents: "none",
  borderRadius: 5,
  outline: "2px solid #6d5ae6",
  background: "#6d5ae626",
};
const TAG: CSSProperties = {
  all: "initial",
  position: "absolute",
  left: -2,
  padding: "0 6px",
  pointerEvents: "none",
  borderRadius: 4,
  background: "#4733c4",
  color: "#fff",
  font: "11px/18px ui-monospace, monospace",
  whiteSpace: "nowrap",
};

/** A box over a component's elements. It is in `<body>`, where no ancestor can clip or move it. */
export function Highlight({ target }: { target: Target }): ReactNode {
  const [, follow] = useRerender();
  useEffect(() => {
    window.addEventListener("scroll", follow, true);
    return () => window.removeEventListener("scroll", follow, true);
  }, [follow]);

  let [top, left, bottom, right] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const element of elementsOf(target)) {
    const rect = element.getBoundingClientRect();
    if (!rect.width && !rect.height) continue;
    top = Math.min(top, rect.top - MARGIN);
    left = Math.min(left, rect.left - MARGIN);
    bottom = Math.max(bottom, rect.bottom + MARGIN);
    right = Math.max(right, rect.right + MARGIN);
  }
  if (top === Infinity) return null;
  return createPortal(
    <div data-facetry-highlight="" aria-hidden style={{ ...BOX, top, left, width: right - left, height: bottom - top }}>
      <span style={{ ...TAG, top: top < TAG_HEIGHT ? bottom - top + 4 : -TAG_HEIGHT }}>
        {target.elementId ?? clientIdOf(target.node)}
      </span>
    </div>,
    document.body,
  );
}

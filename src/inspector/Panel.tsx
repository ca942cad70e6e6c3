import { useCallback, useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import { contains } from "../core/tree/node.ts";
import type { RootNode, ViewNode } from "../core/types.ts";
import { useRerender } from "../naming/effects.ts";
import { ActionsContext } from "./context.ts";
import { Details } from "./Details.tsx";
import type { Target } from "./elements.ts";
import { Highlight } from "./Highlight.tsx";
import { successorOf } from "./outline.ts";
import { treeVersionOf, type Recording } from "./recorder.ts";
import { Search } from "./Search.tsx";
import { Tabs, type Tab } from "./Tabs.tsx";
import { Timeline } from "./Timeline.tsx";
import { Tree } from "./Tree.tsx";
import { usePicker } from "./use-picker.ts";

/** The panel re-renders on a timer and not on each change, so that a keystroke never waits for it. */
const REFRESH_MS = 150;

interface PanelProps {
  root: RootNode;
  recording: Recording;
  /** Given if the panel can be collapsed. */
  onCollapse?: (() => void) | undefined;
}

export function Panel({ root, recording, onCollapse }: PanelProps): ReactNode {
  const [tab, setTab] = useState<Tab>("Tree");
  const [chosen, setChosen] = useState<Target>();
  const [highlighted, highlight] = useState<Target>();
  const [collapsed, setCollapsed] = useState<ReadonlySet<ViewNode>>(new Set());
  const [filter, setFilter] = useState("");
  const [expression, setExpression] = useState("");
  const [origin, setOrigin] = useState<ViewNode>();
  const [isPicking, setPicking] = useState(false);
  const view = useRef<HTMLDivElement>(null);

  const [, refresh] = useRerender();
  useEffect(() => {
    const timer = setInterval(() => view.current?.checkVisibility?.() !== false && refresh(), REFRESH_MS);
    return () => clearInterval(timer);
  }, [refresh]);

  // Some actions unmount the focused element. They call `refocus`, which focuses the tree or the input after the render.
  const [focusRequests, refocus] = useRerender();
  useEffect(() => {
    const next = view.current?.querySelector<HTMLElement>(".grid") ?? view.current?.querySelector("input");
    if (focusRequests) next?.focus({ preventScroll: true });
  }, [focusRequests]);

  const reveal = useCallback(
    (target: Target) => {
      setChosen(target);
      setCollapsed((before) => new Set([...before].filter((node) => !contains(node, target.node.parent))));
      setFilter("");
      setTab("Tree");
      highlight(undefined);
      refocus();
    },
    [refocus],
  );
  const onPick = useCallback(
    (target: Target | undefined) => {
      setPicking(false);
      if (target) reveal(target);
    },
    [reveal],
  );
  usePicker(root, isPicking, { onHover: highlight, onPick });
  const actions = useMemo(() => ({ highlight, reveal }), [reveal]);

  function toggle(node: ViewNode): void {
    const next = new Set(collapsed);
    if (!next.delete(node)) next.add(node);
    setCollapsed(next);
  }

  function searchFrom(node: ViewNode): void {
    setOrigin(node);
    setTab("Search");
    refocus();
  }

  // A remount makes a new node, so follow the selection and the search's origin to the nodes that replaced them.
  const node = chosen && successorOf(chosen.node);
  const target = node && (node === chosen.node ? chosen : { node });
  const start = origin && successorOf(origin);
  return (
    <ActionsContext.Provider value={actions}>
      <div className="top">
        <Tabs selected={tab} outcome={recording.run?.outcome} onSelect={setTab} />
        <button className="button" aria-pressed={isPicking} onClick={() => setPicking(!isPicking)}>
          <svg viewBox="0 0 16 16" aria-hidden>
            <path d="M6 13.5H3.5a1 1 0 0 1-1-1v-9a1 1 0 0 1 1-1h9a1 1 0 0 1 1 1V6M7.5 7.5l2.3 7 1.4-3.3 3.3-1.4z" />
          </svg>
          Pick
        </button>
        {onCollapse && (
          <button className="button icon" aria-label="Collapse the inspector" onClick={onCollapse}>
            <svg viewBox="0 0 16 16" aria-hidden>
              <path d="M4 6l4 4 4-4" />
            </svg>
          </button>
        )}
      </div>
      <div role="status">
        {isPicking && <p className="picking">Click an element, or Tab to it and press Enter. Escape cancels.</p>}
      </div>
      <div ref={view} id="view" className="view" role="tabpanel" aria-labelledby={`tab-${tab}`}>
        {tab === "Tree" && (
          <>
            <div className="bar">
              <input
                aria-label="Filter by client ID"
                placeholder="Filter by client ID"
                spellCheck={false}
                value={filter}
                onChange={(event) => {
                  setFilter(event.target.value);
                  setCollapsed(new Set());
                }}
              />
            </div>
            <Tree
              root={root}
              treeVersion={treeVersionOf(recording)}
              filter={filter}
              collapsed={collapsed}
              selected={node}
              onSelect={(selected) => setChosen({ node: selected })}
              onToggle={toggle}
            />
            {target && (
              <Details
                target={target}
                recording={recording}
                onSearch={() => searchFrom(target.node)}
                onClose={() => {
                  setChosen(undefined);
                  refocus();
                }}
              />
            )}
          </>
        )}
        {tab === "Timeline" && <Timeline recording={recording} events={recording.events} />}
        {tab === "Search" && (
          <Search
            root={root}
            origin={start?.attached ? start : undefined}
            expression={expression}
            treeVersion={treeVersionOf(recording)}
            onExpression={setExpression}
            onClearOrigin={() => {
              setOrigin(undefined);
              refocus();
            }}
          />
        )}
      </div>
      {highlighted && <Highlight target={highlighted} />}
    </ActionsContext.Provider>
  );
}

import { useContext, useLayoutEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import type { RootNode, ViewNode } from "../core/types.ts";
import { ActionsContext } from "./context.ts";
import { outlineOf } from "./outline.ts";
import { ROW_HEIGHT, TreeRow } from "./TreeRow.tsx";

const HEADER_HEIGHT = 26;
const OVERSCAN = 4;

interface TreeProps {
  root: RootNode;
  treeVersion: number;
  filter: string;
  collapsed: ReadonlySet<ViewNode>;
  selected: ViewNode | undefined;
  onSelect(node: ViewNode): void;
  onToggle(node: ViewNode): void;
}

/** The components, with each input's text, draft and committed value. Only the rows in view are rendered. */
export function Tree({ root, treeVersion, filter, collapsed, selected, onSelect, onToggle }: TreeProps): ReactNode {
  const { highlight } = useContext(ActionsContext);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the tree is mutable, and `treeVersion` says when it has changed
  const lines = useMemo(() => outlineOf(root, collapsed, filter), [root, collapsed, filter, treeVersion]);
  const current = useMemo(() => lines.findIndex(({ node }) => node === selected), [lines, selected]);
  const grid = useRef<HTMLDivElement>(null);
  const [scrollTop, setScrollTop] = useState(0);

  useLayoutEffect(() => {
    const element = grid.current;
    if (!element || current < 0) return;
    const top = current * ROW_HEIGHT;
    const least = top + ROW_HEIGHT + HEADER_HEIGHT - element.clientHeight;
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, least));
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a change elsewhere in the tree must not scroll it
  }, [selected]);

  // The grid is never taller than the window, so this many rows always fill it.
  const height = window.innerHeight;
  const inView = Math.ceil(height / ROW_HEIGHT);
  const first = Math.max(0, Math.min(Math.floor(scrollTop / ROW_HEIGHT), lines.length - inView) - OVERSCAN);
  const indexes = lines.slice(first, first + inView + 2 * OVERSCAN).map((_, index) => first + index);
  // The active row has to exist for screen readers, wherever the tree is scrolled to.
  if (current >= 0 && !indexes.includes(current)) indexes.push(current);

  function onKeyDown(event: KeyboardEvent): void {
    const line = lines[current];
    const page = Math.ceil((event.currentTarget.clientHeight || height) / ROW_HEIGHT) - 1;
    const isOpen = !!line?.hasChildren && !collapsed.has(line.node);
    const parent = (depth: number): number => lines.findLastIndex((other, at) => at < current && other.depth < depth);
    const moves: Record<string, () => number | void> = {
      ArrowDown: () => current + 1,
      ArrowUp: () => current - 1,
      PageDown: () => current + page,
      PageUp: () => current - page,
      Home: () => 0,
      End: () => lines.length,
      ArrowRight: () => (!line || isOpen ? current + 1 : line.hasChildren ? onToggle(line.node) : undefined),
      ArrowLeft: () => (isOpen ? onToggle(line.node) : line?.depth ? parent(line.depth) : undefined),
    };
    const move = moves[event.key];
    if (!move) return;
    event.preventDefault();
    const index = move();
    const node = index === undefined ? undefined : lines[Math.max(0, Math.min(index, lines.length - 1))]?.node;
    if (!node) return;
    onSelect(node);
    highlight({ node });
  }

  if (!lines.length) {
    return (
      <p className="hint scroll padded">
        {filter.trim() ? "No client ID holds this text." : "No components are rendered under this ViewRoot."}
      </p>
    );
  }
  return (
    <div
      ref={grid}
      className="scroll grid"
      role="treegrid"
      aria-label="Components"
      aria-rowcount={lines.length + 1}
      aria-activedescendant={selected && current >= 0 ? `row-${selected.serial}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onBlur={() => highlight(undefined)}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
    >
      <div role="row" className="row header" aria-rowindex={1} style={{ height: HEADER_HEIGHT }}>
        {["Component", "Text", "Draft", "Committed"].map((name) => (
          <div key={name} role="columnheader">
            {name}
          </div>
        ))}
      </div>
      <div role="rowgroup" style={{ position: "relative", height: lines.length * ROW_HEIGHT }}>
        {indexes.map((index) => {
          const line = lines[index];
          return (
            line && (
              <TreeRow
                key={line.node.serial}
                line={line}
                index={index}
                isSelected={index === current}
                isCollapsed={collapsed.has(line.node)}
                onSelect={() => onSelect(line.node)}
                onToggle={() => onToggle(line.node)}
              />
            )
          );
        })}
      </div>
    </div>
  );
}

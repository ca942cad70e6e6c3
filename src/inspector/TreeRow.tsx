import { useContext, type CSSProperties, type ReactNode } from "react";
import { clientIdOf, segmentOf, titleOf } from "../core/tree/node.ts";
import { ActionsContext } from "./context.ts";
import { dataPathOf, layersOf, statesOf } from "./facts.ts";
import type { Line } from "./outline.ts";
import { counted } from "./preview.ts";
import { Badge } from "./Timeline.tsx";

export const ROW_HEIGHT = 40;
const MAX_INDENT = 10;

interface TreeRowProps {
  line: Line;
  index: number;
  isSelected: boolean;
  isCollapsed: boolean;
  onSelect(): void;
  onToggle(): void;
}

export function TreeRow({ line, index, isSelected, isCollapsed, onSelect, onToggle }: TreeRowProps): ReactNode {
  const { highlight } = useContext(ActionsContext);
  const { node, depth, hasChildren } = line;
  const clientId = clientIdOf(node);
  const segment = segmentOf(node);
  const path = dataPathOf(node);
  const layers = node.kind === "input" ? layersOf(node) : undefined;
  const rows = node.kind === "repeat" && node.attached ? node.list.rows : undefined;
  const cell = (text: string | undefined, mark?: string | false): ReactNode => (
    <div role="gridcell" className="value" title={text} data-mark={mark || undefined}>
      {text}
    </div>
  );
  return (
    <div
      id={`row-${node.serial}`}
      role="row"
      className="row"
      aria-level={depth + 1}
      aria-posinset={line.position}
      aria-setsize={line.siblings}
      aria-rowindex={index + 2}
      aria-expanded={hasChildren ? !isCollapsed : undefined}
      aria-selected={isSelected}
      data-unrendered={node.attached ? undefined : ""}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT, "--depth": Math.min(depth, MAX_INDENT) } as CSSProperties}
      onClick={onSelect}
      onPointerEnter={() => highlight({ node })}
      onPointerLeave={() => highlight(undefined)}
    >
      <div role="gridcell" className="component" aria-colspan={layers ? undefined : 4}>
        <span className="twisty" onClick={hasChildren ? onToggle : undefined} />
        <code title={clientId}>
          <span className="prefix">
            <bdi dir="ltr">{clientId.slice(0, -segment.length)}</bdi>
          </span>
          <b>{segment}</b>
        </code>
        <small>
          {statesOf(node).map((state) => (
            <Badge key={state}>{state}</Badge>
          ))}
          <span title={path}>
            {[titleOf(node), path, rows && counted(rows.length, "row")].filter(Boolean).join(" · ")}
          </span>
        </small>
      </div>
      {layers && (
        <>
          {cell(layers.text, layers.isUnconverted && "unconverted")}
          {cell(layers.draft, layers.isUncommitted && "uncommitted")}
          {cell(layers.committed)}
        </>
      )}
    </div>
  );
}

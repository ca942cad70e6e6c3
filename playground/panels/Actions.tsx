import { type ReactNode, useEffect } from "react";
import { useStore } from "../store.ts";
import { type Action, actions, clearActions } from "../stories/actions.ts";
import { Code } from "./Code.tsx";

interface Props {
  storyId: string;
}

const useActions = (storyId: string): Action[] => useStore(actions).filter((action) => action.storyId === storyId);

// A saved list of thousands of rows would take the page longer to show than the form took to check.
const shorten = (text: string, limit: number): string => (text.length > limit ? `${text.slice(0, limit)}…` : text);

const format = (value: unknown, indent?: number): string => JSON.stringify(value, null, indent) ?? "undefined";

export function ActionCount({ storyId }: Props): ReactNode {
  const { length } = useActions(storyId);
  return length > 0 && <span className="pg-count">{length}</span>;
}

/** The log of a story's actions, newest first. */
export function Actions({ storyId }: Props): ReactNode {
  const log = useActions(storyId).reverse();
  if (log.length === 0) return <p className="pg-empty">What the story saves or reports will appear here.</p>;
  return (
    <>
      <div className="pg-bar">
        <span>Newest first</span>
        <button className="pg-button" onClick={() => clearActions(storyId)}>
          Clear
        </button>
      </div>
      <ol className="pg-actions">
        {log.map(({ key, name, time, args }) => (
          <li key={key}>
            <strong>{name}</strong> <time>{time}</time>
            <Code code={args.map((arg) => shorten(format(arg, 2), 2000)).join("\n")} />
          </li>
        ))}
      </ol>
    </>
  );
}

/** A story's latest action, on one line. The story's log is emptied when this goes. */
export function LastAction({ storyId }: Props): ReactNode {
  const last = useActions(storyId).at(-1);
  useEffect(() => () => clearActions(storyId), [storyId]);
  return (
    <div role="status">
      {last && (
        <p className="pg-last-action" key={last.key}>
          <strong>{last.name}</strong> {shorten(format(last.args[0]), 300)}
        </p>
      )}
    </div>
  );
}

import { useContext, type ReactNode } from "react";
import { ActionsContext } from "./context.ts";
import { successorOf } from "./outline.ts";
import type { Subject } from "./steps.ts";

/** A client ID that highlights its component on hover, and leads to it in the tree. */
export function Reference({ subject }: { subject: Subject }): ReactNode {
  const { highlight, reveal } = useContext(ActionsContext);
  const node = subject.node && successorOf(subject.node);
  if (!node) return <code>{subject.name}</code>;
  return (
    <button
      className="reference"
      onClick={() => reveal({ node })}
      onPointerEnter={() => highlight({ node })}
      onPointerLeave={() => highlight(undefined)}
      onFocus={() => highlight({ node })}
      onBlur={() => highlight(undefined)}
    >
      {subject.name || "@root"}
    </button>
  );
}

const MAX_LISTED = 3;

/** The first few of some components, as part of a sentence. */
export function References({ subjects }: { subjects: readonly Subject[] }): ReactNode {
  const more = subjects.length - MAX_LISTED;
  return (
    <>
      {subjects.slice(0, MAX_LISTED).map((subject, index) => (
        <span key={index}>
          {index > 0 && ", "}
          <Reference subject={subject} />
        </span>
      ))}
      {more > 0 && ` and ${more.toLocaleString("en-US")} more`}
    </>
  );
}

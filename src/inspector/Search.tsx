import { useMemo, type ReactNode } from "react";
import { MISUSE_TEXTS } from "../core/base/misuse-texts.ts";
import { parse } from "../core/search/expression.ts";
import { search } from "../core/search/search.ts";
import { isLink, settingsOf, titleOf } from "../core/tree/node.ts";
import type { ViewNode } from "../core/types.ts";
import { Paged } from "./Paged.tsx";
import { counted } from "./preview.ts";
import { Reference } from "./Reference.tsx";
import { subjectOf } from "./steps.ts";

interface SearchProps {
  root: ViewNode;
  /** Where relative paths start. `undefined` for the root. */
  origin: ViewNode | undefined;
  expression: string;
  treeVersion: number;
  onExpression(expression: string): void;
  onClearOrigin(): void;
}

function tryOut(origin: ViewNode, expression: string): { hits: ViewNode[]; error?: string } {
  if (!expression.trim()) return { hits: [] };
  try {
    // Parse first: in production `search` would log each half-typed expression, and not throw.
    parse(expression, settingsOf(origin).separator, (problem) => {
      throw new Error(MISUSE_TEXTS.malformedExpression(expression, `position ${problem.position}`, problem));
    });
    return { hits: search(origin, expression).filter((hit) => !isLink(hit)) };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return { hits: [], error: error.message.replace(/^t/, "T") };
  }
}

/** A box that shows what a search expression finds. */
export function Search({ root, origin, expression, treeVersion, onExpression, onClearOrigin }: SearchProps): ReactNode {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the tree is mutable, and `treeVersion` says when it has changed
  const { hits, error } = useMemo(() => tryOut(origin ?? root, expression), [root, origin, expression, treeVersion]);
  const { separator } = settingsOf(origin ?? root);
  return (
    <>
      <div className="bar">
        <input
          aria-label="Search expression"
          aria-invalid={!!error}
          aria-describedby="found"
          placeholder={
            origin ? `@parent, @form${separator}name, @next` : `@id(name), form${separator}rows${separator}0`
          }
          spellCheck={false}
          autoCapitalize="off"
          value={expression}
          onChange={(event) => onExpression(event.target.value)}
        />
      </div>
      <div className="scroll padded">
        <p className="hint">
          {origin ? (
            <>
              Searching from <Reference subject={subjectOf(origin)} />{" "}
              <button className="button" onClick={onClearOrigin}>
                Search from the root
              </button>
            </>
          ) : (
            "Searching from the root. To start elsewhere, select a component in the tree."
          )}
        </p>
        <div id="found" role="status">
          {error ? (
            <pre className="error">{error}</pre>
          ) : (
            expression.trim() && <p className="heading">Finds {counted(hits.length, "component")}</p>
          )}
        </div>
        <Paged label="Components found" items={hits}>
          {(node) => (
            <>
              <span className="badge">{titleOf(node)}</span> <Reference subject={subjectOf(node)} />
            </>
          )}
        </Paged>
      </div>
    </>
  );
}

import { useMemo, type ReactNode } from "react";
import { parse } from "../core/expression.ts";
import { isLink, settingsOf } from "../core/node.ts";
import { search } from "../core/search.ts";
import type { Node } from "../core/types.ts";
import { titleOf } from "./facts.ts";
import { Paged } from "./Paged.tsx";
import { counted } from "./preview.ts";
import { Reference } from "./Reference.tsx";
import { subjectOf } from "./steps.ts";

interface SearchProps {
  root: Node;
  /** Where relative paths start. `undefined` for the root. */
  origin: Node | undefined;
  expression: string;
  shape: number;
  onExpression(expression: string): void;
  onClearOrigin(): void;
}

function tryOut(origin: Node, expression: string): { hits: Node[]; error?: string } {
  if (!expression.trim()) return { hits: [] };
  try {
    // A search only logs a malformed expression in production, and most are malformed until they are typed out.
    parse(expression, settingsOf(origin).separator);
    return { hits: search(origin, expression).filter((hit) => !isLink(hit)) };
  } catch (error) {
    return { hits: [], error: (error as Error).message.replace(/^t/, "T") };
  }
}

/** A box that shows what a search expression finds. */
export function Search({ root, origin, expression, shape, onExpression, onClearOrigin }: SearchProps): ReactNode {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- `shape` stands for the tree, which is mutable
  const { hits, error } = useMemo(() => tryOut(origin ?? root, expression), [root, origin, expression, shape]);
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

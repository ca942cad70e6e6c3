import { type ReactNode, useMemo } from "react";
import { parse, render } from "sugar-high/core";
import * as typescript from "sugar-high/lang/typescript";

/** Highlighted TSX or JSON. */
export function Code({ code }: { code: string }): ReactNode {
  // The highlighter escapes the text.
  const html = useMemo(() => ({ __html: render(parse(code.trimEnd(), typescript)) }), [code]);
  return (
    <pre className="pg-code" tabIndex={0}>
      <code dangerouslySetInnerHTML={html} />
    </pre>
  );
}

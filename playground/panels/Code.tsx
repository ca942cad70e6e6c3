import { type ReactNode, useMemo } from "react";
import { parse, render } from "sugar-high/core";
import * as typescript from "sugar-high/lang/typescript";

// The highlighter takes the end of `z.infer<typeof X>` for a JSX tag, unless white space follows the "<".
const spacer = "\f";
const highlight = (code: string): string =>
  render(parse(code.replace(/(?<=\w<)(?=typeof )/g, spacer), typescript)).replaceAll(spacer, "");

/** Highlighted TSX or JSON. */
export function Code({ code }: { code: string }): ReactNode {
  // The highlighter escapes the text.
  const html = useMemo(() => ({ __html: highlight(code.trimEnd()) }), [code]);
  return (
    <pre className="pg-code" tabIndex={0}>
      <code dangerouslySetInnerHTML={html} />
    </pre>
  );
}

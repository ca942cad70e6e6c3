import { useState, type ReactNode } from "react";
import { TOOLS, type Tool } from "./locators.ts";

/** One line of code for each testing tool, to copy. */
export function Locators({ codeFor }: { codeFor(tool: Tool): string }): ReactNode {
  const [last, setLast] = useState<{ tool: Tool; code: string; isCopied: boolean }>();

  async function copy(tool: Tool, code: string, button: Element): Promise<void> {
    try {
      await navigator.clipboard.writeText(code);
      setLast({ tool, code, isCopied: true });
    } catch {
      // Pages served over plain HTTP have no clipboard, so select the code beside the button for the user to copy.
      if (button.previousElementSibling) getSelection()?.selectAllChildren(button.previousElementSibling);
      setLast({ tool, code, isCopied: false });
    }
  }

  return (
    <ul className="locators" aria-label="Locators">
      {TOOLS.map((tool) => {
        const code = codeFor(tool);
        const done = last?.tool === tool && last.code === code && (last.isCopied ? "Copied" : "Selected");
        return (
          <li key={tool}>
            <span>{tool}</span>
            <code title={code}>{code}</code>
            <button
              className="button"
              aria-label={`${done || "Copy"} for ${tool}`}
              aria-live="polite"
              onClick={(event) => void copy(tool, code, event.currentTarget)}
            >
              {done || "Copy"}
            </button>
          </li>
        );
      })}
    </ul>
  );
}

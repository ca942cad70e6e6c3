import { type ReactNode, useEffect, useState } from "react";
import { Icon } from "../shell/Icon.tsx";
import type { SourceFile } from "../stories/catalog.ts";
import { Code } from "./Code.tsx";

function CopyButton({ text }: { text: string }): ReactNode {
  const [outcome, setOutcome] = useState<string>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied");
    } catch {
      setOutcome("The browser refused");
    }
    setTimeout(() => setOutcome(undefined), 2000);
  }

  return (
    <button className="pg-button" onClick={copy} aria-live="polite">
      <Icon name="copy" /> {outcome ?? "Copy"}
    </button>
  );
}

/** The story's file and the local files that it imports. */
export function Source({ files }: { files: SourceFile[] }): ReactNode {
  const [index, setIndex] = useState(0);
  const [code, setCode] = useState("");
  const file = files[index]!;

  useEffect(() => {
    let current = true;
    void file
      .load()
      .catch(() => ({ default: "// The source could not be loaded. Reload the page to try again." }))
      .then((source) => current && setCode(source.default));
    return () => {
      current = false;
    };
  }, [file]);

  return (
    <>
      <div className="pg-bar">
        <span>
          {files.length === 1 ? (
            file.path
          ) : (
            <select aria-label="File" value={index} onChange={(event) => setIndex(event.target.selectedIndex)}>
              {files.map(({ path }, value) => (
                <option key={path} value={value}>
                  {path}
                </option>
              ))}
            </select>
          )}
        </span>
        <CopyButton text={code} />
      </div>
      <Code key={file.path} code={code} />
    </>
  );
}

import type { ReactNode } from "react";

function inline(text: string): ReactNode[] {
  return text.split(/(`[^`]+`|\*\*[^*]+\*\*)/).map((part, index) => {
    if (index % 2 === 0) return part;
    if (part.startsWith("`")) return <code key={index}>{part.slice(1, -1)}</code>;
    return <strong key={index}>{inline(part.slice(2, -2))}</strong>;
  });
}

function block(text: string, key: number): ReactNode {
  const [lead, ...items] = text.split(/^\s*- /m);
  return (
    <div key={key}>
      {lead && <p>{inline(lead)}</p>}
      {items.length > 0 && (
        <ul>
          {items.map((item, index) => (
            <li key={index}>{inline(item)}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

/** Renders the little Markdown that explanations use: paragraphs, lists, code and bold. */
export function Prose({ text }: { text: string }): ReactNode {
  return (
    <div className="pg-prose">
      {text
        .trim()
        .split(/\n\s*\n/)
        .map(block)}
    </div>
  );
}

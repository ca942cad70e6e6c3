import type { MouseEvent, ReactNode } from "react";
import type { LiveItem } from "./summary.ts";

function Item({ item: { severity, text, target, focus, isQuiet } }: { item: LiveItem }): ReactNode {
  const follow = (event: MouseEvent): void => {
    event.preventDefault();
    focus?.();
  };
  return (
    <li data-severity={severity} aria-live={isQuiet ? "off" : undefined}>
      {target ? (
        <a href={`#${encodeURI(target).replaceAll("#", "%23")}`} onClick={follow}>
          {text}
        </a>
      ) : (
        text
      )}
    </li>
  );
}

export function SummaryList({ items }: { items: readonly LiveItem[] }): ReactNode {
  // Firefox announces a moved entry as a change of the list, whatever the entry itself says.
  return (
    <ul aria-live={items.every(({ isQuiet }) => isQuiet) ? "off" : undefined}>
      {items.map((item, index) => (
        <Item key={item.key ?? index} item={item} />
      ))}
    </ul>
  );
}

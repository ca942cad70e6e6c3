import { useState, type MouseEvent, type ReactNode } from "react";
import { userActions } from "../core/base/user.ts";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";
import type { LiveItem } from "./summary.ts";

/** How often the user had done something when each entry appeared, by its key. */
type Ages = Map<LiveItem["key"], number>;

function recordAges(ages: Ages, items: readonly LiveItem[]): void {
  const keys = new Set(items.map(({ key }) => key));
  for (const key of ages.keys()) if (!keys.has(key)) ages.delete(key);
  for (const key of keys) if (!ages.has(key)) ages.set(key, userActions());
}

function Item({ item: { severity, text, target, focus }, isLive }: { item: LiveItem; isLive: boolean }): ReactNode {
  const follow = (event: MouseEvent): void => {
    event.preventDefault();
    focus?.();
  };
  return (
    <li data-severity={severity} aria-live={isLive ? undefined : "off"}>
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

/** An entry is announced when it appears, and not again when the user's next steps renumber, reword or move it. */
export function SummaryList({ items }: { items: readonly LiveItem[] }): ReactNode {
  const [ages] = useState<Ages>(() => new Map());
  useIsomorphicLayoutEffect(() => recordAges(ages, items));
  const isLive = ({ key, isQuiet }: LiveItem): boolean =>
    !isQuiet && (ages.get(key) ?? userActions()) === userActions();
  // Firefox announces a moved entry as a change of the list, whatever the entry itself says.
  return (
    <ul aria-live={items.some(isLive) ? undefined : "off"}>
      {items.map((item, index) => (
        <Item key={item.key ?? index} item={item} isLive={isLive(item)} />
      ))}
    </ul>
  );
}

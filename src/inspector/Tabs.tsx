import type { KeyboardEvent, ReactNode } from "react";

const TABS = ["Tree", "Timeline", "Search"] as const;
export type Tab = (typeof TABS)[number];

interface TabsProps {
  selected: Tab;
  /** How the last run went, shown as a dot. */
  outcome: string | undefined;
  onSelect(tab: Tab): void;
}

export function Tabs({ selected, outcome, onSelect }: TabsProps): ReactNode {
  function onKeyDown(event: KeyboardEvent): void {
    const at = TABS.indexOf(selected);
    const to = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const index = (to + TABS.length) % TABS.length;
    onSelect(TABS[index]!);
    event.currentTarget.querySelectorAll("button")[index]!.focus();
  }

  return (
    <div role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {TABS.map((tab) => (
        <button
          key={tab}
          id={`tab-${tab}`}
          role="tab"
          aria-selected={tab === selected}
          aria-controls={tab === selected ? "view" : undefined}
          tabIndex={tab === selected ? 0 : -1}
          data-outcome={tab === "Timeline" ? outcome : undefined}
          onClick={() => onSelect(tab)}
        >
          {tab}
        </button>
      ))}
    </div>
  );
}

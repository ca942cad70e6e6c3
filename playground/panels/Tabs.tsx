import { type KeyboardEvent, type ReactNode, useId } from "react";
import { createStore, useStore } from "../store.ts";

export interface Tab {
  name: string;
  badge?: ReactNode;
  content: ReactNode;
  /** For content that would slow a big story down while nobody looks at it. */
  onlyWhileShown?: boolean;
}

// The choice lasts from one story to the next.
const selection = createStore(0);

/** The panels beside a story. They stay mounted, so that none loses its state while another shows. */
export function Tabs({ tabs }: { tabs: Tab[] }): ReactNode {
  const id = useId();
  const selected = useStore(selection);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const target = { ArrowRight: selected + 1, ArrowLeft: selected - 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    selection.set((target + tabs.length) % tabs.length);
    event.currentTarget.querySelectorAll("button")[selection.get()]?.focus();
  }

  return (
    <section className="pg-frame pg-panels" aria-label="Panels">
      <div role="tablist" onKeyDown={onKeyDown}>
        {tabs.map(({ name, badge }, index) => (
          <button
            key={name}
            id={`${id}tab${index}`}
            role="tab"
            aria-selected={index === selected}
            aria-controls={`${id}panel${index}`}
            tabIndex={index === selected ? 0 : -1}
            onClick={() => selection.set(index)}
          >
            {name} {badge}
          </button>
        ))}
      </div>
      {tabs.map(({ name, content, onlyWhileShown }, index) => (
        <div
          key={name}
          id={`${id}panel${index}`}
          role="tabpanel"
          aria-labelledby={`${id}tab${index}`}
          hidden={index !== selected}
        >
          {(index === selected || !onlyWhileShown) && content}
        </div>
      ))}
    </section>
  );
}

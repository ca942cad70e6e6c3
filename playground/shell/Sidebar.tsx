import { type KeyboardEvent, type ReactNode, type Ref, useEffect, useRef, useState } from "react";
import { searchStories, type Story } from "../stories/catalog.ts";
import { Icon } from "./Icon.tsx";
import { linkTo } from "./location.ts";
import type { Route } from "./route.ts";

interface SidebarProps {
  stories: Story[];
  route: Route;
  searchRef: Ref<HTMLInputElement>;
  onChoose(): void;
}

function groupBy(stories: Story[], key: "group" | "topic"): [string, Story[]][] {
  const names = new Set(stories.map((story) => story[key]));
  return [...names].map((name) => [name, stories.filter((story) => story[key] === name)]);
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>("input, summary, details[open] a")];
  stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
}

/** The searchable tree of stories. The arrow keys walk it; Enter in the search box opens the first match. */
export function Sidebar({ stories, route, searchRef, onChoose }: SidebarProps): ReactNode {
  const [query, setQuery] = useState("");
  const tree = useRef<HTMLDivElement>(null);
  const found = searchStories(stories, query);

  useEffect(() => {
    tree.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  }, [route.storyId]);

  const item = ({ id, label }: Story): ReactNode => (
    <li key={id}>
      <a href={linkTo(id, route)} aria-current={id === route.storyId ? "page" : undefined} onClick={onChoose}>
        {label}
      </a>
    </li>
  );
  const branch = ([topic, members]: [string, Story[]]): ReactNode =>
    !topic || members.every(({ label }) => label === topic) ? (
      members.map(item)
    ) : (
      <li key={topic}>
        <span className="pg-topic">{topic}</span>
        <ul>{members.map(item)}</ul>
      </li>
    );

  return (
    <nav className="pg-sidebar" aria-label="Stories" onKeyDown={moveFocus}>
      <div className="pg-search">
        <Icon name="search" />
        <input
          ref={searchRef}
          type="search"
          aria-label="Search the stories"
          placeholder="Search"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={(event) => {
            if (event.key === "Enter" && !event.nativeEvent.isComposing) tree.current?.querySelector("a")?.click();
          }}
        />
        {!query && <kbd aria-hidden>/</kbd>}
      </div>
      <div className="pg-tree" ref={tree}>
        {groupBy(found, "group").map(([group, members]) => (
          // A new search opens the groups that were folded.
          <details key={group + query} open>
            <summary>{group}</summary>
            <ul>{groupBy(members, "topic").map(branch)}</ul>
          </details>
        ))}
        <p className="pg-empty" role="status">
          {found.length === 0 && `No story matches “${query}”.`}
        </p>
      </div>
    </nav>
  );
}

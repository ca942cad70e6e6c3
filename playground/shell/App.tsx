import { type ReactNode, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useStore } from "../store.ts";
import { Problem } from "../stories/Boundary.tsx";
import type { Story } from "../stories/catalog.ts";
import { Home } from "./Home.tsx";
import { currentRoute } from "./location.ts";
import { Sidebar } from "./Sidebar.tsx";
import { StoryPage } from "./StoryPage.tsx";
import { TopBar } from "./TopBar.tsx";

export function App({ stories }: { stories: Story[] }): ReactNode {
  const route = useStore(currentRoute);
  const story = stories.find(({ id }) => id === route.storyId);
  // Only a narrow screen hides the sidebar behind a button.
  const [menuOpen, setMenuOpen] = useState(false);
  const main = useRef<HTMLElement>(null);
  const search = useRef<HTMLInputElement>(null);

  useEffect(() => {
    document.title = story ? `${story.label} · Facetry` : "Facetry";
    scrollTo(0, 0);
  }, [story]);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key === "Escape") setMenuOpen(false);
      const typing = (event.target as Element).closest("input, textarea, select, [contenteditable]");
      if (event.key !== "/" || typing || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      flushSync(() => setMenuOpen(true));
      search.current?.focus();
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);

  function goToContent(): void {
    flushSync(() => setMenuOpen(false));
    main.current?.focus({ preventScroll: true });
  }

  return (
    <div className="pg-app" data-menu-open={menuOpen || undefined}>
      <button className="pg-skip" onClick={goToContent}>
        Skip to the content
      </button>
      <TopBar route={route} menuOpen={menuOpen} onMenu={() => setMenuOpen(!menuOpen)} />
      <Sidebar stories={stories} route={route} searchRef={search} onChoose={goToContent} />
      <main ref={main} tabIndex={-1} className="pg-main">
        {story && <StoryPage key={story.id} story={story} stories={stories} route={route} />}
        {!story && route.storyId && (
          <Problem title={`There is no story "${route.storyId}"`}>Choose one from the list.</Problem>
        )}
        {!route.storyId && <Home stories={stories} route={route} />}
      </main>
    </div>
  );
}

import { Inspector } from "facetry/inspector";
import { type ReactNode, useState } from "react";
import { ActionCount, Actions, LastAction } from "../panels/Actions.tsx";
import { Controls } from "../panels/Controls.tsx";
import { Source } from "../panels/Source.tsx";
import { type Tab, Tabs } from "../panels/Tabs.tsx";
import { Canvas } from "../stories/Canvas.tsx";
import type { Story } from "../stories/catalog.ts";
import { Icon } from "./Icon.tsx";
import { linkTo } from "./location.ts";
import { Prose } from "./Prose.tsx";
import { formatRoute, type Route } from "./route.ts";

interface StoryPageProps {
  story: Story;
  stories: Story[];
  route: Route;
}

export function StoryPage({ story, stories, route }: StoryPageProps): ReactNode {
  const [run, setRun] = useState(0);
  const [inspectorPanel, setInspectorPanel] = useState<Element | null>(null);

  const tabs: Tab[] = [
    { name: "Source", content: <Source files={story.sources} /> },
    { name: "Actions", badge: <ActionCount storyId={story.id} />, content: <Actions storyId={story.id} /> },
    // The inspector must stand inside the story's ViewRoot, and draws itself here from there.
    { name: "Inspector", content: <div className="pg-inspector" ref={setInspectorPanel} />, onlyWhileShown: true },
  ];

  const index = stories.indexOf(story);
  const neighbour = (other: Story | undefined, rel: string, caption: string): ReactNode =>
    other && (
      <a href={linkTo(other.id, route)} rel={rel}>
        <small>{caption}</small>
        {other.label}
      </a>
    );

  return (
    <div className="pg-page">
      <article className="pg-lesson">
        <header>
          <p className="pg-crumbs">{story.label === story.topic ? story.group : story.title.replaceAll("/", " / ")}</p>
          <h1>{story.label}</h1>
          <Prose text={story.explanation} />
        </header>
        <div className="pg-frame">
          <div className="pg-bar">
            <span>Live</span>
            <button className="pg-button" onClick={() => setRun(run + 1)}>
              <Icon name="restart" /> Restart
            </button>
            <a className="pg-button" href={`story.html${location.search}${formatRoute(route)}`} target="_blank">
              <Icon name="open" /> Open alone
            </a>
          </div>
          <Canvas key={run} story={story} route={route}>
            <Inspector inline container={inspectorPanel} />
          </Canvas>
          <LastAction key={`last${run}`} storyId={story.id} />
        </div>
        <Controls story={story} texts={route.args} />
      </article>
      <Tabs tabs={tabs} />
      <nav className="pg-pager" aria-label="Course">
        {neighbour(stories[index - 1], "prev", "Previous")}
        {neighbour(stories[index + 1], "next", "Next")}
      </nav>
    </div>
  );
}

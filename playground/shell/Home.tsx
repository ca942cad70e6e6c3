import type { ReactNode } from "react";
import { LastAction } from "../panels/Actions.tsx";
import { Canvas } from "../stories/Canvas.tsx";
import type { Story } from "../stories/catalog.ts";
import { linkTo } from "./location.ts";
import { Prose } from "./Prose.tsx";
import type { Route } from "./route.ts";

/** The first page: the stories of the Start group, live. */
export function Home({ stories, route }: { stories: Story[]; route: Route }): ReactNode {
  const ideas = stories.filter(({ group }) => group === "Start");
  const next = stories[ideas.length];
  return (
    <div className="pg-home">
      <header className="pg-hero">
        <h1>
          Forms made of parts <em>that fit anywhere</em>
        </h1>
        <p>
          Facetry brings composite components to React, on react-hook-form and zod. It rests on four ideas, and each is
          running below.
        </p>
      </header>
      {ideas.map((story, index) => (
        <section key={story.id} className="pg-idea" aria-label={story.label}>
          <div>
            <h2>
              <span aria-hidden>{index + 1}</span>
              {story.label}
            </h2>
            <Prose text={story.explanation} />
            <a href={linkTo(story.id, route)}>See the source →</a>
          </div>
          <div className="pg-frame">
            <Canvas story={story} route={route} />
            <LastAction storyId={story.id} />
          </div>
        </section>
      ))}
      {next && (
        <nav className="pg-pager" aria-label="Course">
          <a href={linkTo(next.id, route)} rel="next">
            <small>Go on with {next.group}</small>
            {next.label}
          </a>
        </nav>
      )}
    </div>
  );
}

import { type ReactNode, useEffect } from "react";
import { useStore } from "../store.ts";
import { Problem } from "../stories/Boundary.tsx";
import { Canvas } from "../stories/Canvas.tsx";
import type { Story } from "../stories/catalog.ts";
import { currentRoute } from "./location.ts";

/** The page of one story with nothing around it. */
export function Alone({ stories }: { stories: Story[] }): ReactNode {
  const route = useStore(currentRoute);
  const story = stories.find(({ id }) => id === route.storyId);
  useEffect(() => {
    document.title = story?.label ?? "Facetry";
  }, [story]);

  return (
    <main className="pg-alone">
      <h1 className="pg-unseen">{story?.label ?? "Facetry"}</h1>
      {story ? (
        <Canvas story={story} route={route} />
      ) : (
        <Problem title={`There is no story "${route.storyId}". The stories are:`}>
          {stories.map(({ id }) => id).join("\n")}
        </Problem>
      )}
    </main>
  );
}

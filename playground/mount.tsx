import "@fontsource-variable/inter/wght.css";
import "@fontsource-variable/jetbrains-mono/wght.css";
import { type ComponentType, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import files from "virtual:story-files";
import "./styles/base.css";
import "facetry/styles.css";
import "../stories/support/stories.css";
import { followLocation } from "./shell/location.ts";
import { applyTheme } from "./shell/theme.ts";
import { actions } from "./stories/actions.ts";
import { loadStories, type Story } from "./stories/catalog.ts";

/** Loads the stories and renders a page with them. */
export async function mount(Page: ComponentType<{ stories: Story[] }>): Promise<void> {
  applyTheme();
  followLocation();
  const stories = await loadStories(files);
  // What the browser tests read.
  const index = stories.map(({ id, sources }) => ({ id, file: sources[0]?.path }));
  Object.assign(window, { playground: { stories: index, actions: actions.get } });
  createRoot(document.querySelector(".pg-root")!).render(
    <StrictMode>
      <Page stories={stories} />
    </StrictMode>,
  );
}

import { ViewRoot } from "facetry";
import { type ComponentProps, type ReactNode, useMemo } from "react";
import type { Route } from "../shell/route.ts";
import { actionArgs } from "./actions.ts";
import { Boundary } from "./Boundary.tsx";
import type { Story } from "./catalog.ts";
import { compose } from "./compose.tsx";
import { resolveArgs } from "./controls.ts";

type Messages = ComponentProps<typeof ViewRoot>["messages"];

const translations: Record<string, Messages> = Object.assign(
  {},
  ...Object.values(import.meta.glob("../../src/locales/*.ts", { eager: true })),
);

interface CanvasProps {
  story: Story;
  route: Route;
  /** Rendered after the story, inside its `ViewRoot`. */
  children?: ReactNode;
}

/** Runs a story with the args, separator and locale of a route. */
export function Canvas({ story, route, children }: CanvasProps): ReactNode {
  const { separator, locale, args: texts } = route;
  const handlers = useMemo(() => actionArgs(story), [story]);
  const content = useMemo(() => {
    const { id, title, name } = story;
    const args = { ...resolveArgs(story, texts), ...handlers };
    return compose(story, { id, title, name, args, globals: { separator, locale } });
  }, [story, texts, handlers, separator, locale]);

  return (
    <div className="story">
      <Boundary key={story.id + separator} attempt={content}>
        <ViewRoot separator={separator} locale={locale} messages={translations[locale.slice(0, 2)]}>
          {content}
          {children}
        </ViewRoot>
      </Boundary>
    </div>
  );
}

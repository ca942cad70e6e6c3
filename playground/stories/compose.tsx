import { type ComponentType, createContext, type ReactNode, useContext } from "react";
import type { StoryContext } from "../../stories/support/csf.ts";
import type { Story } from "./catalog.ts";

const Context = createContext<StoryContext | null>(null);

function stage(render: (context: StoryContext) => ReactNode): ComponentType {
  return function Stage() {
    return render(useContext(Context)!);
  };
}

const composed = new WeakMap<Story, ReactNode>();

/** The story inside its decorators. Each is a component made once, so that a change of args keeps their state. */
export function compose(story: Story, context: StoryContext): ReactNode {
  if (!composed.has(story)) {
    const { render, component: Component } = story;
    const Bare = stage((current) => {
      if (render) return render(current.args, current);
      if (Component) return <Component {...current.args} />;
      throw new Error(`The story "${story.name}" needs a render function or a component.`);
    });
    const Decorated = story.decorators.reduce((Inner, decorate) => stage((current) => decorate(Inner, current)), Bare);
    composed.set(story, <Decorated />);
  }
  return <Context value={context}>{composed.get(story)}</Context>;
}

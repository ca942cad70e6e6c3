import type { Args, ArgType, Decorator, Meta, StoryObj } from "../../stories/support/csf.ts";

export interface SourceFile {
  path: string;
  load(): Promise<{ default: string }>;
}

export interface StoryFile {
  path: string;
  /** The names of its exports, as written. */
  order: string[];
  load(): Promise<Record<string, unknown>>;
  sources: SourceFile[];
}

/** A story with its file's defaults merged in. */
export interface Story {
  id: string;
  title: string;
  name: string;
  group: string;
  /** The title after its group, or "" where there is no more. */
  topic: string;
  /** What lists call it: the topic where that has just this story, else its name. */
  label: string;
  explanation: string;
  args: Args;
  argTypes: Record<string, ArgType>;
  /** Innermost first. */
  decorators: Decorator[];
  render: Meta["render"];
  component: Meta["component"];
  sources: SourceFile[];
}

const course = [
  "Start",
  "Naming",
  "Facets",
  "Repeats",
  "Validation order",
  "Partial processing",
  "Inputs",
  "Big lists",
  "Recipes",
];

const slug = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[ ’–—―′¿'`~!@#$%^&*()_|+\-=?;:",.<>{}[\]\\/]+/g, "-")
    .replace(/^-|-$/g, "");

const inWords = (exportName: string): string =>
  exportName
    .replace(/_|(?<=[a-z])(?=[A-Z\d])|(?<=\d)(?=[A-Za-z])|(?<=[A-Z])(?=[A-Z][a-z]|\d)/g, " ")
    .trim()
    .replace(/(?<=^| )[a-z]/g, (letter) => letter.toUpperCase());

/** The id that Storybook gives the same story. */
export const storyId = (title: string, exportName: string): string => `${slug(title)}--${slug(inWords(exportName))}`;

function storiesOf(file: StoryFile, module: Record<string, unknown>): Story[] {
  const meta = module.default as Meta | undefined;
  if (!meta?.title) throw new Error("A story file needs a default export with a title.");
  const [group = "", ...rest] = meta.title.split("/");
  const topic = rest.join(" / ");
  const keys = [...new Set([...file.order, ...Object.keys(module)])].filter((key) => key !== "default" && module[key]);
  return keys.map((key) => {
    const exported = module[key] as StoryObj | StoryObj["render"];
    const story = typeof exported === "function" ? { render: exported } : exported!;
    const name = story.name ?? inWords(key).replace(/ [A-Z](?![A-Z])/g, (start) => start.toLowerCase());
    const argTypes: Story["argTypes"] = {};
    for (const [arg, type] of [meta, story].flatMap((part) => Object.entries(part.argTypes ?? {}))) {
      argTypes[arg] = { ...argTypes[arg], ...type };
    }
    const description = { ...meta.parameters?.docs?.description, ...story.parameters?.docs?.description };
    return {
      id: storyId(meta.title, key),
      title: meta.title,
      name,
      group,
      topic,
      label: keys.length === 1 && topic ? topic : name,
      explanation: [description.component, description.story].filter(Boolean).join("\n\n"),
      args: { ...meta.args, ...story.args },
      argTypes,
      decorators: [...(story.decorators ?? []), ...(meta.decorators ?? [])],
      render: story.render ?? meta.render,
      component: meta.component,
      sources: file.sources,
    };
  });
}

/** Stands in for a file that failed to load, so that its error is seen and the others still work. */
function brokenStory(file: StoryFile, error: unknown): Story[] {
  const render = (): never => {
    throw error;
  };
  return storiesOf(file, { default: { title: `Failed to load/${file.path}` }, Error: { render } });
}

/** Loads the files and lists their stories in the order of the course; other groups come last. */
export async function loadStories(files: StoryFile[]): Promise<Story[]> {
  const loaded = await Promise.all(
    files.map((file) =>
      file
        .load()
        .then((module) => storiesOf(file, module))
        .catch((error: unknown) => brokenStory(file, error)),
    ),
  );
  const stories = loaded.flat();
  const groups = [...course, ...stories.map((story) => story.group)];
  const titles = stories.map((story) => story.title);
  return stories.sort(
    (a, b) => groups.indexOf(a.group) - groups.indexOf(b.group) || titles.indexOf(a.title) - titles.indexOf(b.title),
  );
}

/** The stories that have every word of `query` in their title, name or explanation. */
export function searchStories(stories: Story[], query: string): Story[] {
  const words = query.toLowerCase().split(/\s+/);
  return stories.filter(({ title, name, explanation }) => {
    const text = `${title} ${name} ${explanation}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

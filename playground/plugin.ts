import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { normalizePath, type Plugin } from "vite";

const moduleId = "virtual:story-files";
const resolvedId = `\0${moduleId}`;
const isStoryFile = (path: string): boolean => path.endsWith(".stories.tsx");

export function findStoryFiles(place: string): string[] {
  if (statSync(place).isFile()) return [place];
  const paths = readdirSync(place, { recursive: true, encoding: "utf8" });
  return paths.filter(isStoryFile).map((path) => join(place, path));
}

function describeFile(root: string, file: string): string {
  const code = readFileSync(file, "utf8");
  const order = Array.from(code.matchAll(/^export (?:const|function) ([\p{ID_Continue}$]+)/gmu), (match) => match[1]);
  const imported = Array.from(code.matchAll(/^(?!import type)[^"\n]*from "(\.[^"]+\.tsx?)"/gm), (match) =>
    resolve(dirname(file), match[1]!),
  );
  const quote = (path: string): string => JSON.stringify(normalizePath(path));
  const sources = [...new Set([file, ...imported.filter(existsSync)])].map(
    (path) => `{ path: ${quote(relative(root, path))}, load: () => import(${quote(`${path}?raw`)}) }`,
  );
  return `{
    path: ${quote(relative(root, file))},
    order: ${JSON.stringify(order)},
    load: () => import(${quote(file)}),
    sources: [${sources.join(", ")}],
  }`;
}

/**
 * Serves `virtual:story-files`, the list of the story files in `places`. Unlike a glob import it knows the order of
 * each file's exports, which a module's namespace loses, and the local files whose source belongs beside the story's.
 */
export function storyFiles(root: string, places: string[]): Plugin {
  const paths = places.map((place) => resolve(root, place));
  const list = (): string => {
    const files = [...new Set(paths.flatMap(findStoryFiles))].sort();
    return `export default [${files.map((file) => describeFile(root, file)).join(", ")}];`;
  };
  return {
    name: "story-files",
    resolveId: (id) => (id === moduleId ? resolvedId : undefined),
    load: (id) => (id === resolvedId ? list() : undefined),
    configureServer(server) {
      server.watcher.add(paths).on("all", (_event, path) => {
        const { moduleGraph, hot } = server.environments.client;
        const module = moduleGraph.getModuleById(resolvedId);
        if (!module || !isStoryFile(path)) return;
        moduleGraph.invalidateModule(module);
        hot.send({ type: "full-reload" });
      });
    },
  };
}

import { bundle } from "./bundle.ts";
import type { Project } from "./project.ts";

/** The parts of webpack's loader API that are used here. Turbopack has them too. */
interface LoaderContext {
  readonly resourcePath: string;
  readonly rootContext: string;
  addDependency(file: string): void;
  addContextDependency(folder: string): void;
  async(): (error: Error | null, code?: string, map?: string) => void;
}

/**
 * A loader that lets a server action of Next.js call `processPost`. It bundles a module with its view and with a React
 * of its own, which can render client components: `import { … } from "./post" with { turbopackLoader: "facetry/next" }`.
 */
export default function loader(this: LoaderContext): void {
  const done = this.async();
  const project: Project = {
    root: this.rootContext,
    watchFile: (file) => this.addDependency(file),
    watchFolder: (folder) => this.addContextDependency(folder),
  };
  bundle(this.resourcePath, project).then(
    ({ code, map }) => done(null, code, map),
    (error: Error) => done(error),
  );
}

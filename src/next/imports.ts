// What becomes of each import of a module that is bundled for Next.js.
import { readdir, readFile } from "node:fs/promises";
import { isBuiltin } from "node:module";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "rolldown";
import type { Project } from "./project.ts";

/** Next's own components and hooks need its router, which is not there while an action runs. */
const STAND_INS = new Map([
  ["next/image", "./stand-ins/image.js"],
  ["next/link", "./stand-ins/link.js"],
  ["next/navigation", "./stand-ins/navigation.js"],
]);

const STYLESHEET = /\.(css|scss|sass)$/;
const SCRIPT = /\.[cm]?[jt]sx?$/;
const LEADING_DIRECTIVE = /\s+|\/\/.*|\/\*[^]*?\*\/|["'](use [^"']*)["'];?/gy;

async function hasDirective(file: string, directive: string): Promise<boolean> {
  const code = await readFile(file, "utf8");
  return [...code.matchAll(LEADING_DIRECTIVE)].some((match) => match[1] === directive);
}

/** Next.js compiles images and other assets, and actions, whose database and other state must not be copied. */
async function isLeftToNext(file: string): Promise<boolean> {
  if (STYLESHEET.test(file) || file.endsWith(".json")) return false;
  return !SCRIPT.test(file) || hasDirective(file, "use server");
}

function specifierOf(file: string, entry: string): string {
  return `./${relative(dirname(entry), file).replaceAll(sep, "/")}`;
}

/** The app's own folders. Its root would take in `node_modules`, and `.next`, which every build changes. */
async function sourceFoldersOf(root: string): Promise<string[]> {
  const entries = await readdir(root, { withFileTypes: true });
  return entries
    .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
    .map(({ name }) => join(root, name));
}

/** Why a module cannot be in the bundle, and what to do instead. */
function objectionTo(name: string): string | undefined {
  if (name === "next/dynamic") {
    return "A component that is loaded later would keep its inputs from being validated. Import it directly.";
  }
  if (name === "server-only" || /^next\/(cache|headers|server)$/.test(name)) {
    return "The bundle is for the view alone. Use server code in the action, and pass its results as arguments.";
  }
  if (name.startsWith("next/")) {
    return `Of Next's modules, a view can use ${[...STAND_INS.keys()].join(", ")}. Move the rest to its page or layout.`;
  }
  return undefined;
}

export function importRules(entry: string, project: Project): Plugin {
  let importsServer = false;
  return {
    name: "facetry",

    async resolveId(source, importer, { kind }) {
      if (!importer || isBuiltin(source)) return null;
      if (source === "facetry/server") importsServer = true;
      const name = source.replace(/\.js$/, "");
      const standIn = STAND_INS.get(name);
      if (standIn) return this.resolve(standIn, fileURLToPath(import.meta.url));

      const subject = `${relative(project.root, importer)} imports "${source}"`;
      const objection = objectionTo(name);
      if (objection) this.error(`${subject}. ${objection}`);
      // Next.js provides this marker itself, so an app need not have installed it.
      if (name === "client-only") return "\0empty";

      const resolved = await this.resolve(source, importer, { kind });
      // A package may try to `require` an optional dependency.
      if (!resolved && kind === "require-call") return null;
      if (!resolved) {
        // Making the missing file has to start a new build.
        for (const folder of await sourceFoldersOf(project.root)) project.watchFolder(folder);
        this.error(`${subject}, which was not found. An alias has to be in the "paths" of tsconfig.json.`);
      }
      const file = resolved.id;
      if (isAbsolute(file) && (await isLeftToNext(file))) return { id: specifierOf(file, entry), external: true };
      return resolved;
    },

    load(id) {
      if (id === "\0empty") return "";
      // The HTML is thrown away, so styles play no part. A CSS module gives each class its own name.
      if (STYLESHEET.test(id))
        return { code: "export default new Proxy({}, { get: (_, name) => name });", moduleType: "js" };
      if (isAbsolute(id)) project.watchFile(id);
      return null;
    },

    buildEnd(error) {
      if (error || importsServer) return;
      this.error(
        'It does not import "facetry/server". Use the loader on a module that imports the view and calls processPost, so that both get the same React.',
      );
    },
  };
}

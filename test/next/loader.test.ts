// @vitest-environment node
// The loader alone. test/compat/examples runs it inside Next.js.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import loader from "../../src/next/index.ts";

const checkout = resolve(import.meta.dirname, "../..");
const paths = {
  facetry: [join(checkout, "src/index.ts")],
  "facetry/server": [join(checkout, "src/server/index.ts")],
  "@/*": ["./*"],
};

const POST = `import { processPost } from "facetry/server";
  import { View } from "./View";
  export const post = (data, options) => processPost(<View />, data, options);`;

const view = (head = "", content = "") => `"use client";
  import { Command, Field, Form } from "facetry";
  ${head}
  export const View = () => (
    <Form id="f" defaultValues={{ name: "", city: "" }}>
      <Field name="name" required />${content}<Command id="save" />
    </Form>
  );`;

/** An app inside the checkout, where React can be found. */
function createApp(files) {
  mkdirSync(join(checkout, ".cache"), { recursive: true });
  const root = mkdtempSync(join(checkout, ".cache/loader-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const config = JSON.stringify({ compilerOptions: { jsx: "preserve", paths }, include: ["**/*", "../../src"] });
  const all = {
    ["jsconfig.json" in files ? "jsconfig.json" : "tsconfig.json"]: config,
    "app/post.tsx": POST,
    ...files,
  };
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text === true ? config : text);
  }

  const watched = [];
  const watch = (path) => watched.push(path);
  const load = () =>
    new Promise((resolve, reject) =>
      loader.call({
        resourcePath: join(root, "app/post.tsx"),
        rootContext: root,
        addDependency: watch,
        addContextDependency: watch,
        async: () => (error, code, map) => (error ? reject(error) : resolve({ code, map })),
      }),
    );

  /** What the bundle makes of a post, in a process under the `react-server` condition. */
  async function post(fields, options = "{}") {
    // Next's bundlers let an ES module call `require`.
    const head = 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);\n';
    writeFileSync(join(root, "app/bundle.mjs"), head + (await load()).code);
    const script = `import { post } from "./app/bundle.mjs";
      const data = new FormData();
      for (const entry of Object.entries(${JSON.stringify(fields)})) data.append(...entry);
      console.log(JSON.stringify(await post(data, ${options}).catch((error) => ({ thrown: error.message }))));`;
    const args = ["--conditions=react-server", "--input-type=module", "--eval", script];
    return JSON.parse((await promisify(execFile)(process.execPath, args, { cwd: root })).stdout);
  }
  return { root, watched, load, post };
}

describe("a bundled view", () => {
  test.each(["development", "production"])("processes posts under the react-server condition, in %s", async (mode) => {
    vi.stubEnv("NODE_ENV", mode);
    onTestFinished(() => vi.unstubAllEnvs());
    const { post } = createApp({ "app/View.tsx": view() });
    const ownFields = { $ACTION_REF_1: "", "$ACTION_1:0": '{"id":"60"}', $ACTION_KEY: "k1" };
    expect(await post({ ...ownFields, "f:name": "Ada" })).toMatchObject({ status: "valid", values: { name: "Ada" } });
    const action = '{ action: ({ name }) => ({ errors: { name: name + " is taken" } }) }';
    expect(await post({ "f:name": "Ada" }, action)).toMatchObject({ errors: { name: "Ada is taken" } });
  });

  test("may use styles, JSON, a link, an image and the router, and its inputs among them count", async () => {
    const head = `import "client-only";
      import Image from "next/image";
      import Link from "next/link";
      import { useRouter } from "next/navigation";
      import "./plain.css";
      import styles from "./form.module.scss";
      import texts from "./texts.json";
      const City = () => useRouter() && <Field name="city" label={texts.city} className={styles.city} required />;`;
    const { post } = createApp({
      "app/View.tsx": view(head, '<Image src="/a.png" /><Link href="/"><City /></Link>'),
      "app/plain.css": "p { margin: 0 }",
      "app/form.module.scss": ".city { margin: 0 }",
      "app/texts.json": '{ "city": "Town" }',
    });
    expect((await post({ "f:name": "Ada" })).errors).toEqual({ city: "Town is required" });
  });

  test.each(["tsconfig.json", "jsconfig.json"])("may use the aliases of %s, and JSX in a .js file", async (config) => {
    const { post } = createApp({
      [config]: true,
      "app/View.tsx": view('import { City } from "@/parts/City";', "<City />"),
      "parts/City.js": 'import { Field } from "facetry"; export const City = () => <Field name="city" required />;',
    });
    expect(Object.keys((await post({ "f:name": "Ada" })).errors)).toEqual(["city"]);
  });

  test("leaves actions and assets to Next.js", async () => {
    const head = 'import { save } from "@/lib/actions"; import logo from "./logo.png"; import { text } from "./text";';
    const { load } = createApp({
      "app/View.tsx": view(head, "<button formAction={save}>{logo.src}{text}</button>"),
      "app/logo.png": "",
      "app/text.ts": '// "use server"\nexport const text = ["use server", "Only a text"].join();',
      "lib/actions.ts": `/* A licence */\n// A comment\n"use strict";\n'use server'\nimport "a-database";`,
    });
    const { code } = await load();
    expect(code).toMatch(/^import \{ save \} from "(\.\/)?\.\.\/lib\/actions\.ts";$/m);
    expect(code).toMatch(/^import logo from "\.\/logo\.png";$/m);
    expect(code).toContain("Only a text");
  });

  test("is watched with all that it imports, and mapped to its files", async () => {
    const { root, load, watched } = createApp({ "app/View.tsx": view() });
    const { map } = await load();
    const files = [join(root, "app/View.tsx"), join(checkout, "src/form/Form.tsx")];
    expect(watched).toEqual(expect.arrayContaining([...files, join(root, "tsconfig.json")]));
    expect(JSON.parse(map).sources).toEqual(expect.arrayContaining(files));
  });

  test.each(["usePathname", "useSearchParams", "useParams"])("is given no made-up address by %s", async (hook) => {
    const head = `import { ${hook} } from "next/navigation"; const Address = () => String(${hook}());`;
    const { post } = createApp({ "app/View.tsx": view(head, "<Address />") });
    expect((await post({ "f:name": "Ada" })).thrown).toMatch(new RegExp(`^Facetry: ${hook} .* as a prop`));
  });
});

describe("the build fails, and says what to do", () => {
  test.each([
    ["next/dynamic", "Import it directly"],
    ["next/headers", "Use server code in the action"],
    ["server-only", "Use server code in the action"],
    ["next/font/google", "a view can use next/image, next/link, next/navigation"],
    ["~/missing", 'An alias has to be in the "paths" of tsconfig.json'],
  ])("for an import of %s", async (source, fix) => {
    const error = await createApp({ "app/View.tsx": view(`import "${source}";`) })
      .load()
      .catch((error) => error);
    expect(error.message).toContain(`${join("app", "View.tsx")} imports "${source}"`);
    expect(error.message).toContain(fix);
  });

  test("for the view itself in place of a module that calls processPost", async () => {
    await expect(createApp({ "app/post.tsx": view() }).load()).rejects.toThrow('does not import "facetry/server"');
  });

  test("for a missing file or package, whose arrival is watched for", async () => {
    const { root, load, watched } = createApp({ ".next/trace": "", "lib/other.ts": "" });
    await expect(load()).rejects.toThrow('imports "./View", which was not found');
    expect(watched).toEqual(expect.arrayContaining(["app", "lib", "package.json"].map((name) => join(root, name))));
    expect(watched.filter((path) => join(root, ".next").startsWith(path))).toEqual([]);
  });

  test("for a syntax error, whose file is watched for the mend", async () => {
    const { root, load, watched } = createApp({ "app/View.tsx": "export const View = <" });
    await expect(load()).rejects.toThrow("View.tsx");
    expect(watched).toContain(join(root, "app/View.tsx"));
  });
});

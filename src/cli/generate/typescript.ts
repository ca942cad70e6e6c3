// Prints page objects as one TypeScript module.
import type { Language, PageClass } from "./classes.ts";
import { camelCase } from "./names.ts";
import { headerOf, indent, lineComment, literal, PAGE_SCRIPT, unitEscapes } from "./source.ts";
import { IMPORTS, RUNTIME } from "./typescript-runtime.ts";

const quote = (text: string): string => literal(text, unitEscapes);

const inTemplate = (text: string): string => text.replace(/[\\`]|\$\{/g, "\\$&");

const method = (signature: string, result: string): string => `${signature} {\n  return ${result};\n}`;

function methodsOf({ members, rows }: PageClass, isPage: boolean): string[] {
  const methods = members.map(({ name, className, suffix }) => {
    const id = (isPage ? "" : "this.id + ") + quote(suffix);
    return method(`get ${name}(): ${className}`, `new ${className}(this._browser, ${id})`);
  });
  if (!rows) return methods;
  const row = (id: string): string => `new ${rows.className}(this._browser, ${id})`;
  if (rows.byIndex) methods.push(method(`row(index: number): ${rows.className}`, row("this._rowId(index)")));
  if (rows.byKey) methods.push(method(`byKey(key: string | number): ${rows.className}`, row("this._keyId(key)")));
  return [
    ...methods,
    method(`async rows(): Promise<${rows.className}[]>`, `(await this._rowIds()).map((id) => ${row("id")})`),
    method("async rowCount(): Promise<number>", "(await this._rowIds()).length"),
  ];
}

function printClass({ name, base }: PageClass, body: string[]): string {
  return `export class ${name} extends ${base} {\n${indent(body.join("\n\n"), 2)}\n}`;
}

const PAGE_START = `/** The timeout is how long to wait for an element or for idle, in milliseconds. */
constructor(driver: WebDriver, timeout = 10_000) {
  super(new Browser(driver, timeout), "");
}`;

export const typescript: Language = {
  runtime: `${IMPORTS}\n${RUNTIME}`,
  spell: camelCase,
  // A keyword may name a member. These have a meaning for every object.
  reserved: [...Object.getOwnPropertyNames(Object.prototype), "then"],
  print(objects) {
    const { page, parts, separator } = objects;
    const header = headerOf(objects, (members) => `await new ${page.name}(driver).${members.join(".")}.exists();`);
    const sections = [
      lineComment(header),
      IMPORTS,
      `const SEPARATOR: string = ${quote(separator)};`,
      RUNTIME,
      `/** The whole page. */\n${printClass(page, [PAGE_START, ...methodsOf(page, true)])}`,
      ...parts.map((part) => printClass(part, methodsOf(part, false))),
      `/** What the classes above run in the browser. */\nconst SCRIPT = \`\n${inTemplate(PAGE_SCRIPT)}\n\`;`,
    ];
    return `${sections.join("\n\n")}\n`;
  },
};

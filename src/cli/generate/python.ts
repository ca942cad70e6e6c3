// Prints page objects as one Python module.
import type { Language, PageClass } from "./classes.ts";
import { snakeCase } from "./names.ts";
import { IMPORTS, RUNTIME } from "./python-runtime.ts";
import { headerOf, hex, indent, literal, PAGE_SCRIPT } from "./source.ts";

const KEYWORDS = `and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/);

function quote(text: string): string {
  return literal(text, (character) => {
    const code = character.codePointAt(0)!;
    return code > 0xffff ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`;
  });
}

const method = (signature: string, result: string): string => `def ${signature}:\n    return ${result}`;

function methodsOf({ members, rows }: PageClass, isPage: boolean): string[] {
  const methods = members.map(({ name, className, suffix }) => {
    const id = (isPage ? "" : "self.id + ") + quote(suffix);
    return `@property\n${method(`${name}(self) -> ${className}`, `${className}(self._browser, ${id})`)}`;
  });
  if (!rows) return methods;
  const row = (id: string): string => `${rows.className}(self._browser, ${id})`;
  if (rows.byIndex) methods.push(method(`row(self, index: int) -> ${rows.className}`, row("self._row_id(index)")));
  if (rows.byKey) methods.push(method(`by_key(self, key: str | int) -> ${rows.className}`, row("self._key_id(key)")));
  return [
    ...methods,
    method(`rows(self) -> list[${rows.className}]`, `[${row("id")} for id in self._row_ids()]`),
    method("row_count(self) -> int", "len(self._row_ids())"),
  ];
}

function printClass({ name, base }: PageClass, body: string[]): string {
  return `class ${name}(${base}):\n${indent(body.join("\n\n"), 4)}`;
}

const PAGE_START = `"""The whole page. The timeout is how long to wait for an element or for idle, in seconds."""

def __init__(self, driver: WebDriver, timeout: float = 10) -> None:
    super().__init__(_Browser(driver, timeout), "")`;

export const python: Language = {
  runtime: `${IMPORTS}\n${RUNTIME}`,
  spell: snakeCase,
  // A member named "property" would hide the decorator from the members after it.
  reserved: [...KEYWORDS, "property"],
  print(objects) {
    const { page, parts, separator } = objects;
    const header = headerOf(objects, (members) => `assert ${page.name}(driver).${members.join(".")}.exists()`);
    const sections = [
      `"""${header.join("\n")}\n"""\n\n${IMPORTS}\n\n_SEPARATOR = ${quote(separator)}`,
      RUNTIME,
      printClass(page, [PAGE_START, ...methodsOf(page, true)]),
      ...parts.map((part) => printClass(part, methodsOf(part, false))),
      `# What the classes above run in the browser.\n_SCRIPT = r'''\n${PAGE_SCRIPT}\n'''`,
    ];
    return `${sections.join("\n\n\n")}\n`;
  },
};

// Prints page objects as one Java class, with the others nested in it.
import type { Language, PageClass } from "./classes.ts";
import { IMPORTS, RUNTIME } from "./java-runtime.ts";
import { camelCase } from "./names.ts";
import { headerOf, indent, lineComment, literal, PAGE_SCRIPT, unitEscapes } from "./source.ts";

const KEYWORDS = `_ abstract assert boolean break byte case catch char class const continue default do double else enum
  extends false final finally float for goto if implements import instanceof int interface long native new null package
  private protected public return short static strictfp super switch synchronized this throw throws transient true try
  void volatile while`.split(/\s+/);
const OBJECT_METHODS = "clone equals finalize getClass hashCode notify notifyAll toString wait".split(" ");

export function isPackageName(name: string): boolean {
  return name.split(".").every((part) => /^[A-Za-z_]\w*$/.test(part) && !KEYWORDS.includes(part));
}

/** Controls get octal escapes: Java replaces `\u` escapes before it parses, so that of a line break would end the line. */
function quote(text: string): string {
  return literal(text, (character) =>
    character < " " ? `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}` : unitEscapes(character),
  );
}

const method = (signature: string, result: string): string => `public ${signature} {\n    return ${result};\n}`;

function methodsOf({ members, rows }: PageClass, isPage: boolean): string[] {
  const methods = members.map(({ name, className, suffix }) =>
    method(`${className} ${name}()`, `new ${className}(browser, ${isPage ? "" : "id + "}${quote(suffix)})`),
  );
  if (!rows) return methods;
  const row = (id: string): string => `new ${rows.className}(browser, ${id})`;
  if (rows.byIndex) methods.push(method(`${rows.className} row(int index)`, row("_rowId(index)")));
  if (rows.byKey) methods.push(method(`${rows.className} byKey(String key)`, row("_keyId(key)")));
  const list = `_rowIds().stream().map(row -> ${row("row")}).collect(Collectors.toList())`;
  return [...methods, method(`List<${rows.className}> rows()`, list), method("int rowCount()", "_rowIds().size()")];
}

const block = (head: string, body: string[]): string => `${head} {\n${indent(body.join("\n\n"), 4)}\n}`;

function printPart(part: PageClass): string {
  return block(`public static final class ${part.name} extends ${part.base}`, [
    block(`${part.name}(Browser browser, String id)`, ["super(browser, id);"]),
    ...methodsOf(part, false),
  ]);
}

function pageStart(name: string, separator: string): string {
  return `private static final String SEPARATOR = ${quote(separator)};

private final Browser browser;

public ${name}(WebDriver driver) {
    this(driver, Duration.ofSeconds(10));
}

/** The timeout is how long to wait for an element or for idle. */
public ${name}(WebDriver driver, Duration timeout) {
    browser = new Browser(driver, timeout);
}

/** The first message of each component of the page that shows one, by client ID. */
public Map<String, String> allMessages() {
    return new Part(browser, "").allMessages();
}

/** Waits until no form of the page is submitting, validating or running a command. */
public void idle() {
    browser.idle();
}`;
}

function printScript(): string {
  const lines = indent(PAGE_SCRIPT.split(/\r?\n/).map(quote).join(",\n"), 4);
  return `/** What the classes above run in the browser. */\nprivate static final String SCRIPT = String.join("\\n",\n${lines});`;
}

export const java: Language = {
  runtime: `${IMPORTS}\n${RUNTIME}`,
  spell: camelCase,
  reserved: [...KEYWORDS, ...OBJECT_METHODS],
  print(objects, javaPackage) {
    const { page, parts, separator } = objects;
    const header = headerOf(objects, (members) => `new ${page.name}(driver).${members.join("().")}().exists();`);
    const body = [pageStart(page.name, separator), ...methodsOf(page, true), ...parts.map(printPart)];
    const sections = [
      lineComment(header),
      ...(javaPackage ? [`package ${javaPackage};`] : []),
      IMPORTS,
      `/** The whole page. */\n${block(`public class ${page.name}`, [...body, RUNTIME, printScript()])}`,
    ];
    // javac reads a file in the platform's encoding, and ASCII is the same in all of them.
    return `${sections.join("\n\n").replace(/[^\n -~]/g, unitEscapes)}\n`;
  },
};

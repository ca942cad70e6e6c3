// The public API, read from the declarations that the build emits.
import { join, resolve } from "node:path";
import { format } from "prettier";
import ts from "typescript";
import { entries, programWith, readTsConfig, root } from "./project.ts";

function emitDeclarations() {
  const { options, fileNames } = readTsConfig("tsconfig.build.json");
  const files = new Map<string, string>();
  const source = ts.createProgram(fileNames, { ...options, emitDeclarationOnly: true });
  source.emit(undefined, (path, text) => files.set(resolve(path), text));
  return { files, program: programWith(files, { ...options, noEmit: true }) };
}

export function readApi() {
  const { files, program } = emitDeclarations();
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

  const original = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  /** The package's top-level statements that declare a symbol: none for a member, or for a peer's symbol. */
  const statementsOf = (symbol: ts.Symbol) =>
    (symbol.declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node) => node.parent && ts.isSourceFile(node.parent) && files.has(resolve(node.parent.fileName)));
  const describe = (symbol: ts.Symbol, name = symbol.name) => ({
    name,
    symbol,
    isValue: Boolean(symbol.flags & ts.SymbolFlags.Value),
    doc: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    text: statementsOf(symbol)
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
      .map((text) => text.replace(/^(export )?(declare )?/, "declare "))
      .join("\n"),
  });
  const byName = (a, b) => a.name.localeCompare(b.name, "en") || a.text.localeCompare(b.text, "en");

  const modules = entries.map(({ name, file }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, file.replace(/\.js$/, ".d.ts"))));
    const exports = checker.getExportsOfModule(module).map((symbol) => describe(original(symbol), symbol.name));
    return { name, exports: exports.sort(byName) };
  });

  // A type that an export mentions is part of the promise, though it cannot be imported.
  const exported = new Set(modules.flatMap(({ exports }) => exports.map(({ symbol }) => symbol)));
  const reached = new Set(exported);
  const visit = (node: ts.Node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && statementsOf(original(symbol)).length > 0) reached.add(original(symbol));
    ts.forEachChild(node, visit);
  };
  for (const symbol of reached) statementsOf(symbol).forEach(visit);
  const mentioned = [...reached].filter((symbol) => !exported.has(symbol)).map((symbol) => describe(symbol));
  return { modules, mentioned: mentioned.sort(byName) };
}

export async function reportOf({ modules, mentioned }: ReturnType<typeof readApi>) {
  const sections = [...modules, { name: "Mentioned above, but not exported", exports: mentioned }];
  const parts = ["# API report", "Every export and its type. `npm run api` writes this file, and a test compares it."];
  for (const { name, exports } of sections) {
    const code = exports.map(({ name, symbol, text }) => (name === symbol.name ? text : `// as ${name}\n${text}`));
    parts.push(`## ${name}`, "```ts\n" + code.join("\n\n") + "\n```");
  }
  return format(parts.join("\n\n"), { parser: "markdown", printWidth: 120 });
}

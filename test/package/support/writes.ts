// Finds the places in the source that write a field of the core's nodes, cells and stores.
import ts from "typescript";
import { readTsConfig, root } from "./project.ts";

const MUTATORS = new Set(["add", "set", "delete", "clear", "push", "pop", "shift", "unshift", "splice", "sort"]);

function isAssignment({ kind }: ts.Node) {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** `store.edited[on ? "add" : "delete"](cell)` calls a method whose name is computed. */
function isMutatorCall(access: ts.Node) {
  const isMutator = ts.isPropertyAccessExpression(access)
    ? MUTATORS.has(access.name.text)
    : ts.isElementAccessExpression(access);
  return isMutator && ts.isCallExpression(access.parent) && access.parent.expression === access;
}

/** Whether an expression is assigned, counted up or down, deleted, or is a collection that a method changes. */
function isWritten(node: ts.Node, checker: ts.TypeChecker): boolean {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent)) return isWritten(parent, checker);
  if (ts.isBinaryExpression(parent)) return parent.left === node && isAssignment(parent.operatorToken);
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(parent.operator);
  }
  if (parent.expression !== node || !isMutatorCall(parent)) return ts.isDeleteExpression(parent);
  return /^(Set|Map|Array)$/.test(checker.getNonNullableType(checker.getTypeAtLocation(node)).getSymbol()?.name);
}

/** Each write of a field that `typesFile` declares, as `{ type, field, file }`. */
export function findWrites(files: string[], typesFile: string) {
  const paths = files.map((file) => `${root}/${file}`);
  const program = ts.createProgram(paths, readTsConfig("tsconfig.json").options);
  const checker = program.getTypeChecker();
  const writes: { type: string; field: string; file: string }[] = [];

  function record(target: ts.Node, field: string, file: string) {
    const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(target)));
    const properties = (type.isUnion() ? type.types : [type]).map((each) => each.getProperty(field));
    for (const { parent } of properties.flatMap((property) => property?.declarations ?? [])) {
      if (ts.isInterfaceDeclaration(parent) && parent.getSourceFile().fileName.endsWith(typesFile)) {
        writes.push({ type: parent.name.text, field, file });
      }
    }
  }

  for (const file of files) {
    const visit = (node: ts.Node) => {
      if (ts.isPropertyAccessExpression(node) && isWritten(node, checker))
        record(node.expression, node.name.text, file);
      if (ts.isCallExpression(node) && node.expression.getText() === "Object.assign") {
        const [target, ...sources] = node.arguments;
        // Factories complete a new node in this way, which is no write to an existing one.
        const isNew =
          ts.isCallExpression(target) || /^create/.test(ts.findAncestor(node, ts.isFunctionDeclaration)?.name.text);
        for (const source of isNew ? [] : sources) {
          for (const { name } of checker.getTypeAtLocation(source).getProperties()) record(target, name, file);
        }
      }
      ts.forEachChild(node, visit);
    };
    visit(program.getSourceFile(`${root}/${file}`));
  }
  return writes;
}

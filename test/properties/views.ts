// Random views, as plain data. `planOf` gives one its ids and names, and works out the shape of its values.
import fc from "fast-check";
import { isReact18 } from "../support/peers.ts";

/** Shrinks towards the first. */
const oneOf = (...choices) => fc.noBias(fc.nat(choices.length - 1)).map((index) => choices[index]);
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const rarely = oneOf(false, false, false, true);
const timing = oneOf(undefined, undefined, "sync", "sync", "async");
// React 18 has no Activity. A condition takes its place, so that a seed gives the same views on both versions.
const HIDING = [undefined, undefined, undefined, "prop", "condition", isReact18 ? "condition" : "activity"];

const input = record({
  kind: fc.constant("input"),
  type: oneOf("text", "text", "int", "int", "asyncInt"),
  empty: oneOf("none", "optional", "nullable"),
  required: rarely,
  transform: rarely,
  dotted: rarely,
  validate: timing,
  refine: timing,
  hide: oneOf(...HIDING, "prop", "disabled", "readOnly"),
});

function partsOf(depth) {
  if (!depth) return fc.array(input, { minLength: 1, maxLength: 2 });
  const shared = { dotted: rarely, validate: timing, refine: timing, children: partsOf(depth - 1) };
  const group = record({
    ...shared,
    kind: oneOf("container", "region"),
    bound: fc.boolean(),
    hide: oneOf(...HIDING),
  });
  const composite = record({
    ...shared,
    kind: oneOf("composite", "composite", "layout"),
    bound: fc.boolean(),
    through: oneOf("facet", "function", "forwarded", "children"),
    hide: oneOf(...HIDING, "facet", "unplaced"),
  });
  const repeat = record({
    ...shared,
    kind: fc.constant("repeat"),
    keys: oneOf(undefined, undefined, "rowKey", "idByKey"),
    item: fc.oneof({ weight: 2, arbitrary: fc.constant(undefined) }, input),
    refineRow: timing,
    inComposite: rarely,
    buttons: rarely,
    hide: oneOf(...HIDING),
  });
  const part = fc.oneof({ withCrossShrink: true }, { weight: 3, arbitrary: input }, group, composite, {
    weight: 3,
    arbitrary: repeat,
  });
  return fc.array(part, { minLength: 1, maxLength: 2 });
}

export const views = record({
  children: partsOf(3),
  validate: timing,
  refine: timing,
  refineDotted: timing,
  constrainPairs: oneOf(undefined, undefined, "sync", "async"),
  noSchema: oneOf(false, false, false, false, false, true),
  mode: oneOf("onSubmit", "onSubmit", "onChange", "onBlur"),
  separator: oneOf(":", ":", "-"),
  strictMode: oneOf(false, false, false, false, false, false, false, true),
});

export function planOf(view) {
  let count = 0;
  const check = (by, timing, more = {}) => {
    if (!timing || (by === "schema" && view.noSchema)) return undefined;
    const number = ++count;
    return { by, isAsync: timing === "async", number, name: `${by} ${number}`, ...more };
  };
  const object = (refine, fields = {}) => ({ type: "object", fields, check: check("schema", refine) });

  /** Names start again in each object, and ids in each naming container, so the same ones come up all over. */
  function bind(node, shape, scope, ids) {
    const owner = node.dotted ? (scope.fields.d ??= object(view.refineDotted)) : scope;
    const key = "abcefghijklmnopqrstuvwxyz"[Object.keys(owner.fields).length];
    owner.fields[key] = shape;
    node.path = node.dotted ? ["d", key] : [key];
    node.name = node.path.join(".");
    node.id = node.path.join("_");
    if (ids.has(node.id)) node.id = node.ownId = `n${node.number}`;
    ids.add(node.id);
  }

  function leaf(node) {
    node.validate = check("validate", node.validate, { ofInput: true });
    if (view.noSchema) Object.assign(node, { transform: false, empty: node.type === "text" ? "none" : "nullable" });
    return { type: "leaf", input: node, check: check("schema", node.refine, { ofInput: true }) };
  }

  function list(node) {
    if (node.item) {
      // Typing changes a primitive, and with it its key, which therefore cannot be what its ID is made of.
      node.keys &&= "rowKey";
      const only = { ...node.item, number: ++count, name: ".", id: "_", path: [], dotted: false, isKey: !!node.keys };
      node.children = [only];
      return { type: "list", item: leaf(only), isKeyed: !!node.keys, check: check("schema", node.refine) };
    }
    const item = object(node.refineRow, { key: { type: "key" } });
    node.children = plan(node.children, item, new Set());
    return { type: "list", item, isKeyed: !!node.keys, check: check("schema", node.refine) };
  }

  /** The paths of what is always rendered. No change to a hidden value has a container with no name checked again. */
  const pathsIn = (node) =>
    node.children.flatMap((child) => (child.hide || child.inputs ? [] : child.name ? [child.path] : pathsIn(child)));

  function plan(parts, scope, ids) {
    const nodes = parts.map((part) => {
      const node = { ...part, number: ++count };
      if (node.kind === "input") {
        bind(node, leaf(node), scope, ids);
      } else if (node.kind === "repeat") {
        bind(node, list(node), scope, ids);
        node.validate = check("validate", node.validate);
      } else {
        const inner = node.bound ? object(node.refine) : scope;
        if (node.bound) bind(node, inner, scope, ids);
        else Object.assign(node, { id: `n${node.number}`, ownId: `n${node.number}`, path: [], dotted: false });
        node.isNaming = node.kind === "container" || node.kind === "composite";
        node.children = plan(node.children, inner, node.isNaming ? new Set() : ids);
        const isVeiled = node.hide === "facet" || node.hide === "unplaced";
        node.validate = check("validate", node.validate, {
          paths: node.bound ? undefined : isVeiled ? [] : pathsIn(node),
        });
        if (node.through === "children" && node.hide === "facet") node.hide = "unplaced";
      }
      return node;
    });
    const inputs = nodes.filter(({ kind }) => kind === "input");
    const validate = inputs.length > 1 && check("validate", view.constrainPairs);
    return validate ? [...nodes, { kind: "constraint", number: ++count, id: `n${count}`, inputs, validate }] : nodes;
  }

  const shape = object(view.refine);
  const children = plan(view.children, shape, new Set());
  return { ...view, kind: "form", shape, children, validate: check("validate", view.validate) };
}

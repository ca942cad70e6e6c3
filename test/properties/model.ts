// What a form should do, written from its specification alone. It keeps no verdicts, and works all out anew.
import { commit, createSlot, draftOf } from "./data.ts";
import { answer, canonical, emptyOf, isBlank, serialOf, subjectOf } from "./values.ts";

const encode = (key) => key.replace(/[^a-z\d]/g, (character) => `~${character.charCodeAt(0).toString(16)}~`);

export const within = (part) => [part, ...part.children.flatMap(within)];
/** What has to pass before a part's constraints are called. */
export const awaitedBy = (part) => part.inputs ?? part.children;
export const isActive = (part) => part.kind === "input" && !part.isDisabled;

/** The tree of what is rendered, and the buttons that hide and show its parts. */
function layOut(plan, root) {
  const toggles = [];
  const join = (...segments) => segments.join(plan.separator);
  const add = (parent, part) => {
    const added = { ...part, parent, children: [], checks: part.checks.filter(([check]) => check), dotted: [] };
    parent?.children.push(added);
    return added;
  };

  function place(node, parent, at) {
    const isHidden = at.row.hidden.has(node);
    if (node.hide) toggles.push({ id: join(at.prefix, `toggle${node.number}`), node, row: at.row });
    if (isHidden && ["prop", "condition", "activity"].includes(node.hide)) return;

    if (node.kind === "constraint") {
      // It stands after its inputs, and is skipped unless all of them are there.
      const found = parent.children.filter((part) => isActive(part) && node.inputs.includes(part.node));
      const inputs = found.length === node.inputs.length ? found : [];
      const checks = inputs.length ? [[node.validate, { rows: inputs.map(({ slot }) => slot) }]] : [];
      return add(parent, { node, kind: node.kind, id: join(at.prefix, node.id), inputs, checks });
    }

    const slot = node.path.reduce((outer, key) => outer.fields[key], at.slot);
    const id = join(at.prefix, node.id);
    const path = [...at.path, ...node.path];
    const schema = [node.name && slot.shape.check, slot];
    const own = [node.validate, slot];
    const common = { node, slot, id, path: path.join("."), via: node.dotted ? at.slot.fields.d : undefined };
    if (node.kind === "input")
      return add(parent, { ...common, kind: "input", isDisabled: isHidden, checks: [own, schema] });

    if (node.kind !== "repeat") {
      const part = add(parent, { ...common, kind: node.kind, checks: [schema, own] });
      const inside = { ...at, slot, path, prefix: node.isNaming ? id : at.prefix };
      if (isHidden) return;
      const holder =
        node.through === "forwarded" ? { kind: "inner", id: join(inside.prefix, `inner${node.number}`) } : undefined;
      const around = holder ? add(part, { ...holder, node, slot, checks: [] }) : part;
      return node.children.forEach((child) => place(child, around, inside));
    }

    // The list's schema checks belong to the outermost component that is bound to it.
    const outer = add(parent, { ...common, kind: node.inComposite ? "composite" : "repeat", checks: [schema] });
    const list = node.inComposite
      ? add(outer, { ...common, via: undefined, kind: "repeat", id: join(id, "rows"), checks: [] })
      : outer;
    if (node.validate) list.checks.push(own);
    slot.rows.forEach((row, index) => {
      const prefix = join(list.id, node.keys === "idByKey" ? encode(row.fields.key.draft) : index);
      const part = add(list, {
        node,
        kind: "row",
        id: prefix,
        slot: row,
        checks: [[row.fields && row.shape.check, row]],
      });
      for (const child of node.children) place(child, part, { slot: row, row, prefix, path: [...path, index] });
    });
  }

  const checks = [
    [root.shape.check, root],
    [plan.validate, root],
  ];
  const form = add(undefined, { kind: "form", node: plan, id: "f", slot: root, checks });
  for (const child of plan.children) place(child, form, { slot: root, row: root, prefix: "f", path: [] });

  // An object that is only named on the way to its fields belongs to the nearest container around them.
  const parts = within(form);
  const dotted = parts.filter((part) => part.via?.shape.check && !part.isDisabled);
  for (const slot of new Set(dotted.map((part) => part.via))) {
    const members = dotted.filter((part) => part.via === slot);
    let owner = members[0].parent;
    while (!members.every((member) => member !== owner && within(owner).includes(member))) owner = owner.parent;
    owner.dotted.push([slot.shape.check, slot]);
  }
  return { form, parts, toggles };
}

export const subject = ([check, slot]) => subjectOf(check, draftOf(slot));
export const question = (check, value) => `${check.name} ${canonical(value)}`;
const answers = (checks) => checks.flatMap((entry) => answer(entry[0], subject(entry)) ?? []);

/** Why an input's own checks do not run at all, as a list of messages. */
function earlyMessages(leaf) {
  const { input } = leaf.shape;
  if (leaf.isUnconvertible) return ["unconvertible"];
  if (!isBlank(leaf.draft)) return undefined;
  return input.required || (input.empty === "none" && input.type !== "text") ? ["required"] : [];
}

const checksOf = ({ shape }) => [shape.input.validate, shape.check].filter(Boolean);

export function inputMessages(leaf) {
  return earlyMessages(leaf) ?? checksOf(leaf).flatMap((check) => answer(check, leaf.draft) ?? []);
}

/** The messages that a run gives a part itself. */
export function messagesOf(part) {
  if (part.kind === "input") return isActive(part) ? inputMessages(part.slot) : [];
  if (!awaitedBy(part).every(passes)) return [];
  const inner = answers(part.dotted);
  return inner.length ? inner : answers(part.checks);
}

export function passes(part) {
  if (part.kind === "input") return !isActive(part) || !(part.slot.isConverting || inputMessages(part.slot).length);
  return awaitedBy(part).every(passes) && !answers([...part.dotted, ...part.checks]).length;
}

export function createModel(plan, values) {
  const root = createSlot(plan.shape, values);
  /** The questions that checks have answered. */
  const answered = new Set();
  const isAnswered = (entry) => answered.has(question(entry[0], subject(entry)));

  function endLeaving(leaf) {
    leaf.isLeaving = false;
    if (!inputMessages(leaf).length) commit(leaf);
  }

  /** The last, silent check of an edited input. Unless that takes time, its edit is committed or withheld at once. */
  function checkLeaving(leaf) {
    if (leaf.isConverting) return;
    if (earlyMessages(leaf) || !checksOf(leaf).some((check) => check.isAsync)) endLeaving(leaf);
  }

  function convert(leaf) {
    const { text, shape } = leaf;
    leaf.isConverting = false;
    leaf.isUnconvertible = text.startsWith("x");
    if (leaf.isUnconvertible) return;
    leaf.draft = !text.trim() ? emptyOf(shape.input) : shape.input.type === "text" ? text : serialOf(text);
  }

  const model = {
    root,
    answered,
    ...layOut(plan, root),

    /** Whether every check in a part has been asked about the present values, and has passed them. */
    hasPassed(part) {
      if (!passes(part)) return false;
      if (part.kind === "input") return !isActive(part) || isBlank(part.slot.draft) || part.checks.every(isAnswered);
      return awaitedBy(part).every(model.hasPassed) && [...part.dotted, ...part.checks].every(isAnswered);
    },

    /** To be called when rows or what is hidden have changed. Gives the edited leaves that are no longer rendered. */
    update() {
      const before = model.parts;
      Object.assign(model, layOut(plan, root));
      const active = new Set(model.parts.filter(isActive).map((part) => part.slot));
      for (const leaf of active) Object.assign(leaf, { isWithheld: false, isLeaving: false });
      const gone = before.filter((part) => isActive(part) && !active.has(part.slot)).map((part) => part.slot);
      for (const leaf of gone) Object.assign(leaf, { isLive: false, serverError: undefined });
      const edited = gone.filter((leaf) => leaf.isEdited);
      for (const leaf of edited) checkLeaving(Object.assign(leaf, { isWithheld: true, isLeaving: true }));
      return edited;
    },

    type(leaf, text) {
      Object.assign(leaf, { text, isEdited: true, isUnconvertible: false, serverError: undefined });
      leaf.isConverting = leaf.shape.input.type === "asyncInt" && !!text.trim();
      if (!leaf.isConverting) convert(leaf);
    },

    converted(leaf) {
      leaf.serverError = undefined;
      convert(leaf);
      if (leaf.isLeaving) checkLeaving(leaf);
    },

    endLeaving,
  };
  return model;
}

// Inputs made with `register` or `Controller`. The kit stands in for each with a node, and for the objects around it.
import {
  createFormControl,
  get,
  type Field,
  type FieldValues,
  type RegisterOptions,
  type ResolverOptions,
} from "react-hook-form";
import { pathOf } from "../core/cell.ts";
import { cellAt } from "../core/errors.ts";
import { contains, createNode } from "../core/node.ts";
import type { StandardSchema } from "../core/public.ts";
import { attach, detach } from "../core/tree.ts";
import type { Cell, Element, Node, Props, Store } from "../core/types.ts";
import type { Foreign } from "./errors.ts";
import { isBehindFallback } from "./suspended.ts";

type Registration = Field["_f"];

export interface Registered {
  /** What is known to be mounted. It goes by cell, since a name changes when its row moves. */
  readonly fields: ReadonlyMap<Cell, Registration>;
  /** Whether a node is one of the stand-ins. */
  has(node: Node): boolean;
  /** Learns from a call of the resolver, the only place where react-hook-form tells of its fields. */
  learn(options: ResolverOptions<FieldValues>, isAll: boolean): void;
  /** Forgets the inputs that have left the document, of which react-hook-form does not tell. */
  prune(): void;
}

const RULES = ["required", "min", "max", "minLength", "maxLength", "pattern", "validate"] as const;

/** React-hook-form runs `required`, `pattern` and the like only without a resolver, so a bare form runs them. */
function rulesOf(store: Store, { name, validate, ...rules }: Registration): StandardSchema {
  const checks = Object.entries(typeof validate === "function" ? { validate } : (validate ?? {}));
  const check = async (value: unknown): Promise<{ issues: { message: string }[] }> => {
    const bare = createFormControl();
    const bound = checks.map(([key, call]) => [key, () => call(value, store.root.value as never)]);
    bare.register(name, { ...rules, value, validate: Object.fromEntries(bound) } as RegisterOptions);
    if (await bare.trigger(name)) return { issues: [] };
    const { ref, ...error } = bare.getFieldState(name).error!;
    const code = error.type === "required" ? "required" : "invalid";
    const issue = { message: "", fault: { text: error.message || undefined, code, error } satisfies Foreign };
    return { issues: [issue] };
  };
  return { "~standard": { validate: check } };
}

/** A removed row's fields stay registered for a while. */
function exists({ parent, key, removed }: Cell): boolean {
  if (!parent) return true;
  return !removed && exists(parent) && !(Array.isArray(parent.value) && +key >= parent.value.length);
}

export function linkRegistered(store: Store): Registered {
  const fields = new Map<Cell, Registration>();
  const inputs = new Map<Cell, Node>();
  const regions = new Map<Cell, Node>();
  const has = (node: Node): boolean => inputs.get(node.cell!) === node || regions.get(node.cell!) === node;

  /** Makes the stand-ins match what is known. */
  function update(): void {
    const { form } = store;
    const kept = new Set<Node>();

    const standIn = (nodes: Map<Cell, Node>, cell: Cell, parent: Node, props: Props): Node => {
      let node = nodes.get(cell);
      if (node?.parent !== parent) {
        if (node) detach(node);
        node = createNode(nodes === inputs ? "input" : "region", "", parent, props);
        nodes.set(cell, Object.assign(node, { cell, bound: true }));
        if (nodes === inputs) node.field = { blank: "", converter: undefined, raw: undefined };
      }
      if (kept.has(node) && !props.validate) return node;
      kept.add(node);
      node.props = { ...props, name: pathOf(store, cell) };
      if (!node.attached) attach(node);
      return node;
    };

    /** The innermost of the kit's own containers for a value, else a stand-in. */
    const containerOf = (cell: Cell): Node => {
      const own = cell.nodes.filter((node) => node.kind !== "input" && !has(node));
      const inner = own.find((node) => !own.some((other) => other !== node && contains(node, other)));
      return inner ?? (cell.parent ? standIn(regions, cell, containerOf(cell.parent), {}) : form!);
    };

    // A `Controller` shows no element, so it is looked for by its name. Document order needs one.
    let named: Map<string, HTMLElement> | undefined;
    const elementOf = (cell: Cell, { ref, refs }: Registration): Element => {
      const given = (refs?.[0] ?? ref) as Element;
      if (given.matches) return given;
      const all = (form!.element as HTMLFormElement | null)?.querySelectorAll<HTMLInputElement>("[name]") ?? [];
      named ??= new Map([...all].filter((e) => e.tabIndex >= 0 && e.type !== "hidden").map((e) => [e.name, e]));
      return named.get(pathOf(store, cell)!) ?? given;
    };

    for (const [cell, field] of form?.attached ? fields : []) {
      if (!exists(cell) || (field.ref as HTMLElement).isConnected === false) fields.delete(cell);
      if (!fields.has(cell) || !cell.parent || cell.nodes.some((node) => node.kind === "input" && !has(node))) continue;
      const hasRules = !store.rule && RULES.some((rule) => field[rule] !== undefined);
      const parent = hasRules
        ? standIn(regions, cell, containerOf(cell.parent), { validate: rulesOf(store, field) })
        : undefined;
      // A `useFieldArray` with rules registers its list, which is no input.
      const isList = Array.isArray(cell.value) && "0" in field;
      if (isList) containerOf(cell);
      else standIn(inputs, cell, parent ?? containerOf(cell.parent), {}).element = elementOf(cell, field);
    }

    // A list that has lost its last row still has its rules.
    for (const cell of form?.attached ? regions.keys() : []) {
      if (Array.isArray(cell.value) && !cell.value.length && !inputs.has(cell) && exists(cell)) containerOf(cell);
    }
    for (const nodes of [inputs, regions]) {
      for (const [cell, node] of nodes) if (!kept.has(node) && nodes.delete(cell)) detach(node);
    }
  }

  return {
    fields,
    has,
    prune() {
      const gone = [...inputs.values()].filter((node) => (node.element as HTMLElement).isConnected === false);
      for (const node of gone) fields.delete(node.cell!);
      if (gone.length) update();
    },
    learn({ names = [], fields: tree }, isAll) {
      if (isAll) fields.clear();
      for (const name of names as string[]) {
        const field: Registration | undefined = get(tree, name);
        const cell = cellAt(store, name);
        // React takes refs off and puts them back in each commit, and an unasked call may come in between.
        const element = (field?.refs?.[0] ?? field?.ref) as HTMLElement | undefined;
        const isMounted = field?.mount || (fields.has(cell) && element?.isConnected) || isBehindFallback(element);
        if (field?.name === name && isMounted && !field.disabled) fields.set(cell, field);
        else fields.delete(cell);
      }
      update();
    },
  };
}

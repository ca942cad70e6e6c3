// Inputs made with `register` or `Controller`. They render no component of the kit, so each gets a stand-in: a node that
// this file puts into the tree. So do the objects and lists around them, unless the kit has a container for those.
import type { UseFormReturn } from "react-hook-form";
import type { Focusable } from "../core/base/focusable.ts";
import { readKey } from "../core/base/plain-data.ts";
import type { StandardSchema } from "../core/base/public.ts";
import { finishedResultOf } from "../core/results/cache.ts";
import { attach, detach } from "../core/tree/attach.ts";
import { createInput, createRegion } from "../core/tree/create.ts";
import { contains, isParent, setElement, setProps } from "../core/tree/node.ts";
import type { Cell, ContainerNode, FormNode, InputNode, Parent, Placement, Store, ViewNode } from "../core/types.ts";
import { cellAt, pathOf } from "../core/values/cell.ts";
import { formElementOf } from "../naming/elements.ts";
import { isBehindFallback } from "../naming/react-internals.ts";
import { hasRules, validatorOf } from "./register-rules.ts";
import {
  fieldArrayNamesOf,
  namesOf,
  refOf,
  registrationOf,
  type Registration,
  type ResolverCall,
} from "./rhf-assumptions.ts";

export interface Registered {
  /** The registered inputs that are known to be mounted. They are kept by cell, since a name changes when its row moves. */
  readonly fields: ReadonlyMap<Cell, Registration>;
  /** Whether a node is one of the stand-ins. */
  has(node: ViewNode): boolean;
  /** Whether a node is the stand-in for a `useFieldArray`. */
  isFieldArray(node: ViewNode): boolean;
  /** Whether an input other than that of `cell` has failed, and has no element that would show if it is still there. */
  mayHaveLostInvalidInput(cell: Cell): boolean;
  /** Reads the registrations in a call of the resolver. With `isComplete`, forgets the inputs that the call lacks. */
  update(call: ResolverCall, isComplete: boolean): void;
  /** Forgets the inputs whose elements have left the document [silent-unmount]. */
  prune(): void;
}

/** Whether a cell is still part of the values. The inputs of a removed row stay registered for a while. */
function exists({ parent, key, removed }: Cell): boolean {
  if (!parent) return true;
  return !removed && exists(parent) && !(Array.isArray(parent.value) && +key >= parent.value.length);
}

/** False for the plain object that a `Controller` has in place of an element. */
function hasLeftDocument(element: unknown): boolean {
  return readKey(element, "isConnected") === false;
}

/** The elements in a form that the user can tab to, by name. */
function elementsByName(form: FormNode): Map<string | undefined, HTMLElement> {
  const named = formElementOf(form)?.querySelectorAll<HTMLInputElement>("[name]") ?? [];
  const tabbable = [...named].filter((element) => element.tabIndex >= 0 && element.type !== "hidden");
  return new Map(tabbable.map((element) => [element.name, element]));
}

export function linkRegistered(store: Store, hookForm: UseFormReturn): Registered {
  const fields = new Map<Cell, Registration>();
  const inputs = new Map<Cell, InputNode>();
  const regions = new Map<Cell, ContainerNode>();
  const has = (node: ViewNode): boolean =>
    !!node.cell && (inputs.get(node.cell) === node || regions.get(node.cell) === node);

  const isFieldArrayAt = (cell: Cell): boolean => fieldArrayNamesOf(hookForm).has(pathOf(store, cell) ?? "");

  /** Creates or updates the stand-ins that `fields` needs, and adds each to `needed`. */
  function attachStandIns(form: FormNode, needed: Set<ViewNode>): void {
    function standIn<N extends InputNode | ContainerNode>(
      nodes: Map<Cell, N>,
      placement: Placement & { boundCell: Cell },
      create: () => N,
      validate?: StandardSchema,
    ): N {
      const { parent, boundCell: cell } = placement;
      let node = nodes.get(cell);
      if (node?.parent !== parent) {
        if (node) detach(node);
        nodes.set(cell, (node = create()));
      }
      // A region is asked for once for each input inside it, which must not take away its validator.
      if (needed.has(node) && !validate) return node;
      needed.add(node);
      setProps<ViewNode>(node, { validate, name: pathOf(store, cell) });
      if (!node.attached) attach(node);
      return node;
    }

    function regionFor(boundCell: Cell, parent: Parent, validate?: StandardSchema): ContainerNode {
      const placement = { id: "", parent, boundCell };
      return standIn(regions, placement, () => createRegion(placement, {}), validate);
    }

    function inputFor(boundCell: Cell, parent: Parent): InputNode {
      const placement = { id: "", parent, boundCell };
      return standIn(inputs, placement, () => createInput(placement, {}, store, boundCell));
    }

    /** The innermost of the kit's own containers for a value, else a stand-in. */
    const containerOf = (cell: Cell): Parent => {
      const own = cell.nodes.filter(isParent).filter((node) => !has(node));
      const inner = own.find((node) => !own.some((other) => other !== node && contains(node, other)));
      return inner ?? (cell.parent ? regionFor(cell, containerOf(cell.parent)) : form);
    };

    // Document order needs an element. A `Controller` does not reveal its own, so that is looked up by name.
    let byName: ReturnType<typeof elementsByName> | undefined;
    const elementOf = (cell: Cell, field: Registration): Focusable => {
      const ref = refOf(field);
      return ref.matches ? ref : ((byName ??= elementsByName(form)).get(pathOf(store, cell)) ?? ref);
    };

    for (const [cell, field] of fields) {
      if (!exists(cell) || hasLeftDocument(field.ref)) fields.delete(cell);
      // One of the kit's own inputs on the same value makes a stand-in unnecessary.
      if (!fields.has(cell) || !cell.parent || cell.nodes.some((node) => node.kind === "input" && !has(node))) continue;
      // A schema replaces the rules given to `register`, as a resolver does in react-hook-form.
      const parent =
        !store.options.rule && !store.options.wholeSchema && hasRules(field)
          ? regionFor(cell, containerOf(cell.parent), validatorOf(store, field, isFieldArrayAt(cell)))
          : undefined;
      // A field array is a container, not an input.
      if (isFieldArrayAt(cell)) containerOf(cell);
      else setElement(inputFor(cell, parent ?? containerOf(cell.parent)), elementOf(cell, field));
    }

    // A list that has lost its last row keeps its stand-in, so that the list's own rules still run.
    // Under a resolver, so does a field array that has never had a row, as in react-hook-form.
    const fieldArrays = store.options.wholeSchema ? [...fieldArrayNamesOf(hookForm)] : [];
    for (const cell of [...regions.keys(), ...fieldArrays.map((name) => cellAt(store, name))]) {
      if (Array.isArray(cell.value) && !cell.value.length && !inputs.has(cell) && exists(cell)) containerOf(cell);
    }
  }

  /** Makes the stand-ins in the tree match `fields`. */
  function syncStandIns(): void {
    const needed = new Set<ViewNode>();
    if (store.form?.attached) attachStandIns(store.form, needed);
    for (const nodes of [inputs, regions]) {
      for (const [cell, node] of nodes) if (!needed.has(node) && nodes.delete(cell)) detach(node);
    }
  }

  return {
    fields,
    has,
    isFieldArray: (node) => node.kind === "region" && has(node) && !!node.cell && isFieldArrayAt(node.cell),
    mayHaveLostInvalidInput: (cell) =>
      [...inputs.values()].some((node) => {
        // The rules given to `register` are run by a region around the input.
        const hasFailed = [node, regions.get(node.cell)].some((at) => at && finishedResultOf(at)?.status === "failed");
        return hasFailed && node.cell !== cell && !node.element?.matches;
      }),
    prune() {
      const unmounted = [...inputs.values()].filter((node) => hasLeftDocument(node.element));
      for (const node of unmounted) fields.delete(node.cell);
      if (unmounted.length) syncStandIns();
    },
    update(call, isComplete) {
      if (isComplete) fields.clear();
      for (const name of namesOf(call)) {
        const field = registrationOf(call, name);
        const cell = cellAt(store, name);
        const ref = field && refOf(field);
        // React clears an input's ref and sets it again in each commit, and the resolver may be called in between. An
        // input behind a Suspense fallback has lost its ref too, but is still validated. One in a hidden Activity is not.
        const isMounted = field && (field.mount || (fields.has(cell) && ref?.isConnected) || isBehindFallback(ref));
        if (isMounted && !field.disabled) fields.set(cell, field);
        else fields.delete(cell);
      }
      syncStandIns();
    },
  };
}

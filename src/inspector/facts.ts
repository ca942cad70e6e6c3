// What there is to say of one component. Reading it changes nothing in the form, and calls none of the app's code.
import { existingChild, pathOf } from "../core/cell.ts";
import { hasError } from "../core/notes.ts";
import type { Cell, Node } from "../core/types.ts";
import { equal, readKey } from "../core/values.ts";
import { preview } from "./preview.ts";
import { HIDDEN, isSecret } from "./secrets.ts";

export interface Layers {
  /** `undefined` for an unrendered input that nothing was typed into. */
  readonly text: string | undefined;
  readonly draft: string;
  readonly committed: string;
  /** The text did not convert, so the draft is an older one. */
  readonly isUnconverted: boolean;
  readonly isUncommitted: boolean;
}

export type State =
  "not rendered" | "off screen" | "disabled" | "read-only" | "withheld" | "busy" | "invalid" | "generated id";

/** An unrendered component is bound to nothing, so its value is looked up by its name. */
function unrenderedKeys({ props: { name }, parent }: Node): string[] | undefined {
  return name === undefined || !parent?.cell ? undefined : name === "." ? [] : name.split(".");
}

export function cellOf(node: Node): Cell | undefined {
  const keys = node.attached ? undefined : unrenderedKeys(node);
  if (!keys) return node.bound ? node.cell : undefined;
  return keys.reduce<Cell | undefined>((cell, key) => cell && existingChild(cell, key), node.parent!.cell);
}

/** The dotted path of its value. `undefined` if it has none in the form's values. */
export function dataPathOf(node: Node): string | undefined {
  const { store } = node;
  if (!store) return undefined;
  const keys = node.attached ? undefined : unrenderedKeys(node);
  if (!keys) return node.bound ? pathOf(store, node.cell!) : undefined;
  const above = pathOf(store, node.parent!.cell!);
  return above === undefined ? undefined : [...(above ? [above] : []), ...keys].join(".");
}

export function layersOf(node: Node): Layers | undefined {
  if (node.kind !== "input") return undefined;
  const cell = cellOf(node);
  const value = cell ? cell.value : unrenderedKeys(node)?.reduce(readKey, node.parent!.cell!.value);
  const committed = cell?.committed ? cell.committed.value : value;
  const edit = cell?.edit?.by === node.id && !cell.edit.others?.includes(node) ? cell.edit : undefined;
  const source = node.attached ? node.field : edit;
  const show = isSecret(node, cell) ? () => HIDDEN : preview;
  return {
    text: source && show(source.raw),
    draft: show(value),
    committed: show(committed),
    isUnconverted: !!edit?.fault,
    isUncommitted: !equal(value, committed),
  };
}

/** Why an input takes no part in runs although it is rendered. */
export function inactivityOf(node: Node): "disabled" | "read-only" | undefined {
  if (node.kind !== "input" && node.kind !== "command") return undefined;
  if (node.props.disabled || node.element?.matches?.(":disabled")) return "disabled";
  return node.props.readOnly ? "read-only" : undefined;
}

export function statesOf(node: Node): State[] {
  const cell = node.kind === "input" ? cellOf(node) : undefined;
  const states: (State | false | undefined)[] = [
    !node.attached && "not rendered",
    node.parked && "off screen",
    inactivityOf(node),
    !!cell && node.store?.withheld.has(cell) && "withheld",
    !!(node.pending || node.check?.cancel || cell?.edit?.converting) && "busy",
    hasError(node) && "invalid",
    node.generated && "generated id",
  ];
  return states.filter((state) => !!state);
}

/** A composite's name, else the kind of component. */
export function titleOf(node: Node): string {
  return node.title ?? node.kind;
}

// The facts that the inspector shows of one component. Reading them changes nothing in the form, and calls none of the app's code.
import { equal, readKey } from "../core/base/plain-data.ts";
import { hasError } from "../core/messages/messages.ts";
import type { Cell, InputNode, ViewNode } from "../core/types.ts";
import { boundPathOf, existingChild, pathOf } from "../core/values/cell.ts";
import { preview } from "./preview.ts";
import { HIDDEN, isSecret } from "./secrets.ts";

/** An input's text, draft and committed value, each as the inspector shows it. */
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
function unrenderedPlace({ attached, props: { name }, parent }: ViewNode): { from: Cell; keys: string[] } | undefined {
  if (attached || name === undefined || !parent?.cell) return undefined;
  return { from: parent.cell, keys: name === "." ? [] : name.split(".") };
}

export function cellOf(node: ViewNode): Cell | undefined {
  const place = unrenderedPlace(node);
  if (!place) return node.boundCell;
  return place.keys.reduce<Cell | undefined>((cell, key) => cell && existingChild(cell, key), place.from);
}

/** The dotted path of a component's value. `undefined` if it has none in the form's values. */
export function dataPathOf(node: ViewNode): string | undefined {
  const place = unrenderedPlace(node);
  if (!place) return boundPathOf(node);
  const above = node.store && pathOf(node.store, place.from);
  return above === undefined ? undefined : [...(above ? [above] : []), ...place.keys].join(".");
}

export function layersOf(node: InputNode): Layers {
  const cell = cellOf(node);
  const place = unrenderedPlace(node);
  const value = cell ? cell.value : place?.keys.reduce(readKey, place.from.value);
  const committed = cell?.committed ? cell.committed.value : value;
  const edit = cell?.edit?.by === node.id && !cell.edit.others?.includes(node) ? cell.edit : undefined;
  const source = node.attached ? node.field : edit;
  const show = isSecret(node, cell) ? () => HIDDEN : preview;
  return {
    text: source && show(source.raw),
    draft: show(value),
    committed: show(committed),
    isUnconverted: !!edit?.error,
    isUncommitted: !equal(value, committed),
  };
}

/** Why an input takes no part in runs although it is rendered. */
export function inactivityOf(node: ViewNode): "disabled" | "read-only" | undefined {
  if (node.kind !== "input" && node.kind !== "command") return undefined;
  if (node.props.disabled || node.element?.matches?.(":disabled")) return "disabled";
  return node.kind === "input" && node.props.readOnly ? "read-only" : undefined;
}

export function statesOf(node: ViewNode): State[] {
  const cell = node.kind === "input" ? cellOf(node) : undefined;
  const states: (State | false | undefined)[] = [
    !node.attached && "not rendered",
    node.keptAlive && "off screen",
    inactivityOf(node),
    !!cell && node.store?.withheld.has(cell) && "withheld",
    !!(("pending" in node && node.pending) || node.check?.cancel || cell?.edit?.converting) && "busy",
    hasError(node) && "invalid",
    node.hasGeneratedId && "generated id",
  ];
  return states.filter((state) => !!state);
}

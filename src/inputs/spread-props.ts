// The `props` that `useInput` gives, to spread on an element or a widget.
import { UNREADABLE } from "../converters/machine.ts";
import { isObject } from "../core/base/plain-data.ts";
import { filesOf } from "./file.ts";
import { textOf } from "./text.ts";
import { isOn, togglesIn } from "./toggles.ts";
import type { NativeInputState, SpreadProps } from "./types.ts";

/** Widgets that imitate a change event give it a `target` with a `value`, if nothing else. */
function targetOf(change: unknown): Record<string, unknown> | undefined {
  if (!isObject(change) || !isObject(change.target)) return undefined;
  return "preventDefault" in change || "value" in change.target ? change.target : undefined;
}

/** What an event's target holds. The type of the widget's blank content says where to look. */
function contentOf(target: Record<string, unknown>, blank: unknown): unknown {
  if (blank === false) return !!target.checked;
  // `instanceof` would fail for an element in an iframe.
  const element = target as unknown as HTMLInputElement;
  if (target.type === "file") return filesOf(element);
  if (target.type === "select-multiple")
    return togglesIn(element)
      .filter(isOn)
      .map(({ value }) => value);
  return target.validity ? textOf(element) : target.value;
}

export function spreadPropsOf<Raw, E>(
  input: NativeInputState<unknown, Raw, E>,
  { blank, type }: { blank?: Raw; type?: string },
  isReadOnly: boolean,
): SpreadProps<Raw, E> {
  const { raw, ref, onChange, onBlur } = input;
  const props = {
    ...input.attributes,
    // A widget has a look of its own, which the kit's stylesheet must leave alone.
    "data-facetry": undefined,
    readOnly: isReadOnly || undefined,
    checked: blank === false ? !!raw : undefined,
    value: blank === false || type === "file" ? undefined : raw === UNREADABLE ? "" : raw,
    ref,
    onChange(change: unknown) {
      const target = targetOf(change);
      if (!isReadOnly) onChange((target ? contentOf(target, blank) : change) as Raw);
    },
    onBlur,
  };
  return Object.fromEntries(Object.entries(props).filter(([, value]) => value !== undefined)) as SpreadProps<Raw, E>;
}

// The `props` that `useInput` gives, to spread on an element or a widget.
import { UNREADABLE } from "../core/base/converter.ts";
import { isObject } from "../core/base/plain-data.ts";
import { filesOf } from "./file.ts";
import { lineWidget, textOf } from "./text.ts";
import { isOn, togglesIn } from "./toggles.ts";
import type { NativeInputState, SpreadProps, Widget } from "./types.ts";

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

/**
 * A half-typed date or number fires no change event, so the elements that `props` are `spreadOn` have to be asked. They
 * are asked for nothing else: a widget may show other text than it holds, as a masked one does.
 */
export function halfTypedWidget<Raw, E extends object>(
  spreadOn: WeakSet<object>,
): Pick<Widget<unknown, Raw, E>, "read" | "write"> {
  const isNative = (element: object, raw: unknown): element is HTMLInputElement =>
    spreadOn.has(element) && "validity" in element && typeof raw === "string";
  return {
    read(element, raw) {
      if (!isNative(element, raw)) return undefined;
      const text = textOf(element);
      return (text === UNREADABLE) === (raw === UNREADABLE) ? undefined : (text as Raw);
    },
    write: (element, raw) => isNative(element, raw) && lineWidget.write(element, String(raw)),
  };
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

// The methods of react-hook-form that have to go through the kit, since it knows nothing of the kit's inputs.
import type { KeepStateOptions, SetValueConfig, UseFormReturn } from "react-hook-form";
import { keysFrom, pathOf } from "../core/cell.ts";
import { dropEdit, markChanged, signal } from "../core/draft.ts";
import { cellAt } from "../core/errors.ts";
import { focus } from "../core/focus.ts";
import { collect } from "../core/node.ts";
import { hasError } from "../core/notes.ts";
import { inOrder } from "../core/order.ts";
import { recheckChanged } from "../core/recheck.ts";
import { isInput } from "../core/rule-at.ts";
import { later } from "../core/settle.ts";
import type { Cell, Node } from "../core/types.ts";
import { withPath } from "../core/values.ts";
import { invalidateCell } from "../core/verdict.ts";
import type { Bridge } from "./bridge.ts";
import { handleSubmitOf, notRendered } from "./handle-submit.ts";
import { asPlainObject, prepareWrite, protectInstances } from "./instances.ts";
import { followDefaults, protectRegistered, resetTo } from "./reset.ts";
import { KEEP } from "./values.ts";

export function methodsOf(
  bridge: Bridge,
  form: UseFormReturn,
  resetOptions: () => KeepStateOptions | undefined,
): Partial<UseFormReturn> {
  const { store, values, registered } = bridge;

  /** The components bound at or below a path, else the compound input that it is a part of. */
  function nodesAt(path: string): Node[] {
    const cell = cellAt(store, path);
    const below = (node: Node): unknown => node.store === store && node.bound && keysFrom(cell, node.cell!);
    if (cell.count) return cell.nodes.length ? [...cell.nodes] : collect(store.form!, below);
    let above = cell.parent;
    while (above && !above.nodes.some(isInput)) above = above.parent;
    return above?.nodes.filter(isInput) ?? [];
  }

  function editedAt(path: string): Cell[] {
    const top = cellAt(store, path);
    return [...store.edited].filter((cell) => keysFrom(top, cell));
  }

  /** A value set by code replaces the text, even if that had not got as far as the draft. */
  function afterSet(paths: string[], { shouldValidate }: SetValueConfig = {}): void {
    for (const path of paths) {
      values.take(path);
      for (const cell of editedAt(path).filter(({ edit }) => edit)) {
        dropEdit(store, cell);
        invalidateCell(store, cell);
        markChanged(store, cell);
        signal(cell);
        later(store.form, store.flush);
      }
    }
    if (shouldValidate && store.form) void trigger(paths);
  }

  const trigger: UseFormReturn["trigger"] = (name, { shouldFocus, shouldTouch }: Record<string, unknown> = {}) =>
    bridge.trigger(async () => {
      // An effect may ask for this before its form has been attached.
      await undefined;
      const top = store.form;
      if (!top) throw notRendered("trigger");
      const nodes = name === undefined ? [top] : [name].flat().flatMap(nodesAt);
      const isPassed = await store.validate(nodes);
      const inside = shouldFocus || shouldTouch ? nodes.flatMap((node) => collect(node, () => true)) : [];
      for (const node of shouldTouch ? inside.filter(isInput) : []) {
        const path = pathOf(store, node.cell!);
        if (path) store.model!.touch(path);
      }
      const [first] = shouldFocus ? inOrder(inside.filter((node) => node.bound && hasError(node))) : [];
      if (first) focus(first);
      return isPassed;
    });

  const setFocus: UseFormReturn["setFocus"] = (name, options) => {
    const [node] = inOrder(nodesAt(name));
    if (!node || registered.has(node)) return form.setFocus(name, options);
    focus(node);
    if (options?.shouldSelect) (node.element as HTMLInputElement | undefined)?.select?.();
  };

  const register: UseFormReturn["register"] = (name, options) => {
    bridge.registeredNames.add(name);
    const props = form.register(name, options);
    const onChange: typeof props.onChange = (event) => {
      protectInstances(form, name);
      return props.onChange(event);
    };
    return { ...props, onChange, onBlur: onChange };
  };
  // A `Controller` registers through the control.
  form.control.register = register;

  return {
    register,
    trigger,
    setFocus,
    setValue(name, value, options) {
      bridge.listen();
      prepareWrite(form, name, value);
      values.quietly(() => form.setValue(name, value, { ...options, shouldValidate: false }));
      afterSet([name], options);
    },
    setValues(next, options) {
      bridge.listen();
      const given = typeof next === "function" ? next(form.getValues()) : next;
      protectRegistered(bridge, form);
      values.quietly(() => form.setValues(given, { ...options, shouldValidate: false }));
      afterSet(Object.keys(given), options);
    },
    setError(name, error, options) {
      form.setError(name, error, options);
      if (options?.shouldFocus && store.form) setFocus(name);
    },
    reset(next, options) {
      // With no values, react-hook-form would also reset the `<form>` element, behind React's back.
      const data: unknown = (typeof next === "function" ? next(form.getValues()) : next) ?? store.root.initial;
      resetTo(bridge, form, data, { ...resetOptions(), ...options }, !!next);
    },
    resetField(name, options = {}) {
      bridge.listen();
      values.recount();
      recheckChanged(store);
      protectInstances(form, name);
      if (options.defaultValue !== undefined) {
        // React-hook-form writes the new default into the old ones, which may hold the caller's instances.
        const initial = withPath(store.root.initial, name.split("."), options.defaultValue);
        form.resetDefaultValues(asPlainObject(initial), { keepDirty: true, keepIsValid: true });
        followDefaults(bridge, initial);
      }
      const { events } = bridge;
      values.quietly(() => {
        form.resetField(name, options);
        if (events !== bridge.events) return;
        // It ignores names that are not registered.
        form.register(name);
        form.resetField(name, options);
        form.unregister(name, { ...KEEP, keepTouched: true });
      });
      afterSet([name]);
      store.changed.clear();
      for (const cell of options.keepTouched ? [] : editedAt(name)) {
        cell.touched = false;
        signal(cell);
      }
    },
    resetDefaultValues(next, options) {
      bridge.listen();
      form.resetDefaultValues(asPlainObject(next), options);
      followDefaults(bridge, next);
    },
    handleSubmit: handleSubmitOf(bridge, form),
  };
}

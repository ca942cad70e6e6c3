// The kit's replacements for some of react-hook-form's methods. The kit's inputs are not registered, so the originals
// would not reach them.
import type { KeepStateOptions, SetValueConfig, UseFormReturn } from "react-hook-form";
import { withPath } from "../core/base/plain-data.ts";
import { revalidateChanged } from "../core/lifecycle/revalidate.ts";
import { hasError } from "../core/messages/messages.ts";
import { drainQueue, markChanged } from "../core/results/queues.ts";
import { afterCommit } from "../core/tree/after-commit.ts";
import { inOrder } from "../core/tree/document-order.ts";
import { focus } from "../core/tree/focus.ts";
import { collect, isActiveInput } from "../core/tree/node.ts";
import type { Cell, ViewNode } from "../core/types.ts";
import { cellAt, keysFrom, notifyCell, pathOf } from "../core/values/cell.ts";
import { clearTouched, dropText } from "../core/values/edit-state.ts";
import { listen } from "./bridge.ts";
import { runInTrigger } from "./form-state.ts";
import { handleSubmitOf, notRendered } from "./handle-submit.ts";
import { asPlainObject, prepareWrite, protectInstances } from "./instances.ts";
import { adoptDefaults, protectRegistered, resetTo } from "./reset.ts";
import { KEEP_FIELD_STATE, replaceControlRegister } from "./rhf-assumptions.ts";
import type { Bridge } from "./types.ts";

export function methodsOf(bridge: Bridge, resetOptions: () => KeepStateOptions | undefined): Partial<UseFormReturn> {
  const { store, form, values } = bridge;

  /** The components bound at or below a path, else the input whose value contains that path, such as a date range. */
  function nodesAt(path: string): ViewNode[] {
    const cell = cellAt(store, path);
    const isBelow = (node: ViewNode): unknown =>
      node.store === store && node.boundCell && keysFrom(cell, node.boundCell);
    if (cell.activeCount) return cell.nodes.length || !store.form ? [...cell.nodes] : collect(store.form, isBelow);
    let above = cell.parent;
    while (above && !above.nodes.some(isActiveInput)) above = above.parent;
    return above?.nodes.filter(isActiveInput) ?? [];
  }

  /** The cells at or below a path that the user has edited or touched. */
  function editedAt(path: string): Cell[] {
    const outer = cellAt(store, path);
    return [...store.edited].filter((cell) => keysFrom(outer, cell));
  }

  /** Copies values that the app has set to the kit. They replace what the user typed, even text that did not convert. */
  function afterSet(paths: string[], { shouldValidate }: SetValueConfig = {}): void {
    for (const path of paths) {
      values.pull(path);
      for (const cell of editedAt(path).filter(({ edit }) => edit)) {
        dropText(store, cell);
        markChanged(store, cell.nodes);
        afterCommit(store.form, store.flush);
      }
    }
    if (shouldValidate && store.form) void trigger(paths);
  }

  const trigger: UseFormReturn["trigger"] = (name, { shouldFocus, shouldTouch }: Record<string, unknown> = {}) =>
    runInTrigger(bridge, async () => {
      // Wait for the commit to end: a child's effect may call `trigger` before the `Form` is attached.
      await undefined;
      const formNode = store.form;
      if (!formNode) throw notRendered("trigger");
      const nodes = name === undefined ? [formNode] : [name].flat().flatMap(nodesAt);
      const isValid = await store.validate(nodes);
      const inside = shouldFocus || shouldTouch ? nodes.flatMap((node) => collect(node, () => true)) : [];
      for (const node of shouldTouch ? inside.filter(isActiveInput) : []) {
        const path = pathOf(store, node.cell);
        if (path) store.model?.touch(path);
      }
      const [first] = shouldFocus ? inOrder(inside.filter((node) => node.boundCell && hasError(node))) : [];
      if (first) focus(first);
      return isValid;
    });

  const setFocus: UseFormReturn["setFocus"] = (name, options) => {
    const [node] = inOrder(nodesAt(name));
    if (!node || bridge.registered.has(node)) return form.setFocus(name, options);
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
    // A blur writes the value too, through the same handler [shared-blur-handler].
    return { ...props, onChange, onBlur: onChange };
  };
  replaceControlRegister(form, register);

  return {
    register,
    trigger,
    setFocus,
    setValue(name, value, options) {
      listen(bridge);
      prepareWrite(form, name, value);
      values.withoutListening(() => form.setValue(name, value, { ...options, shouldValidate: false }));
      afterSet([name], options);
    },
    setValues(next, options) {
      listen(bridge);
      const given = typeof next === "function" ? next(form.getValues()) : next;
      protectRegistered(bridge);
      values.withoutListening(() => form.setValues(given, { ...options, shouldValidate: false }));
      afterSet(Object.keys(given), options);
    },
    setError(name, error, options) {
      form.setError(name, error, options);
      if (options?.shouldFocus && store.form) setFocus(name);
    },
    reset(next, options) {
      // Always pass values, or the `<form>` element would be reset behind React's back [reset-resets-element].
      const data: unknown = (typeof next === "function" ? next(form.getValues()) : next) ?? store.root.initial;
      resetTo(bridge, data, { ...resetOptions(), ...options }, !!next);
    },
    resetField(name, options = {}) {
      listen(bridge);
      values.flushDirty();
      revalidateChanged(store);
      protectInstances(form, name);
      if (options.defaultValue !== undefined) {
        // Replace the defaults first, or the new one would be written into the app's instances [instances-by-reference].
        const initial = withPath(store.root.initial, name.split("."), options.defaultValue);
        form.resetDefaultValues(asPlainObject(initial), { keepDirty: true, keepIsValid: true });
        adoptDefaults(bridge, initial);
      }
      const { formState } = bridge;
      values.withoutListening(() => {
        form.resetField(name, options);
        if (formState !== bridge.formState) return;
        // Nothing happened, so register the name for a moment and try again [reset-field-needs-registration].
        form.register(name);
        form.resetField(name, options);
        form.unregister(name, { ...KEEP_FIELD_STATE, keepTouched: true });
      });
      afterSet([name]);
      drainQueue(store, "changed");
      for (const cell of options.keepTouched ? [] : editedAt(name)) {
        clearTouched(cell);
        notifyCell(cell);
      }
    },
    resetDefaultValues(next, options) {
      listen(bridge);
      form.resetDefaultValues(asPlainObject(next), options);
      adoptDefaults(bridge, next);
    },
    handleSubmit: handleSubmitOf(bridge),
  };
}

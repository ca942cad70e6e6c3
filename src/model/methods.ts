// The methods of react-hook-form that have to go through the kit, since it knows nothing of the kit's inputs.
import type { FieldValues, KeepStateOptions, SetValueConfig, UseFormReturn } from "react-hook-form";
import { keysFrom, pathOf } from "../core/cell.ts";
import { dropEdit, markChanged, rebase, signal } from "../core/draft.ts";
import { cellAt } from "../core/errors.ts";
import { focus } from "../core/focus.ts";
import { misuseError } from "../core/misuse.ts";
import { collect } from "../core/node.ts";
import { hasError } from "../core/notes.ts";
import { inOrder } from "../core/order.ts";
import { recheckChanged } from "../core/recheck.ts";
import { restart } from "../core/reset.ts";
import { isInput } from "../core/rule-at.ts";
import { run } from "../core/run.ts";
import { later } from "../core/settle.ts";
import type { Cell, Node } from "../core/types.ts";
import { equal, share } from "../core/values.ts";
import { invalidateCell } from "../core/verdict.ts";
import type { Bridge } from "./bridge.ts";
import { KEEP } from "./values.ts";

/** Has the kit start over, after react-hook-form has. */
export function followReset(bridge: Bridge, options: KeepStateOptions = {}): void {
  const { store, values } = bridge;
  const keepsText = (cell: Cell): unknown =>
    options.keepValues || (options.keepDirtyValues && (cell.edit?.fault || !equal(cell.value, cell.initial)));
  const kept = [...store.edited]
    .filter((cell) => cell.edit && keepsText(cell))
    .map((cell) => [cell, { ...cell }] as const);
  // Else the rows that move would take it along, back into react-hook-form.
  for (const cell of options.keepTouched ? [] : store.edited) cell.touched &&= false;
  values.take();
  restart(store, {
    values: store.root.value,
    initial: share(store.root.value, bridge.defaults),
    keepMessages: options.keepErrors,
    keepTouched: options.keepTouched,
    keepSubmitted: options.keepIsSubmitted,
  });
  for (const [cell, { edit, committed, value }] of kept) {
    if (edit!.converting || !(edit!.fault || equal(value, cell.value))) continue;
    store.edited.add(Object.assign(cell, { edit, committed }));
  }
  store.model!.report();
}

export function methodsOf(
  bridge: Bridge,
  form: UseFormReturn,
  resetOptions: () => KeepStateOptions | undefined,
): Partial<UseFormReturn> {
  const { store, values, registered } = bridge;

  function formNode(method: string): Node {
    if (method === "trigger" ? store.form : store.form?.attached) return store.form!;
    throw misuseError(`${method} was called, but its form is not rendered. Put the inputs in <Form form={form}>.`);
  }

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
      const top = formNode("trigger");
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

  const rebaseAll = (): void => rebase(store.root, share(store.root.initial, bridge.defaults));

  return {
    trigger,
    setFocus,
    setValue(name, value, options) {
      bridge.listen();
      values.quietly(() => form.setValue(name, value, { ...options, shouldValidate: false }));
      afterSet([name], options);
    },
    setValues(next, options) {
      bridge.listen();
      const given = typeof next === "function" ? next(form.getValues()) : next;
      values.quietly(() => form.setValues(given, { ...options, shouldValidate: false }));
      afterSet(Object.keys(given), options);
    },
    setError(name, error, options) {
      form.setError(name, error, options);
      if (options?.shouldFocus && store.form) setFocus(name);
    },
    reset(next, given) {
      bridge.listen();
      values.recount();
      // Inputs that do not render again would otherwise lose their registration.
      const options = { keepFieldsRef: true, ...resetOptions(), ...given };
      // With no values, react-hook-form would also reset the `<form>` element, behind React's back.
      values.quietly(() => form.reset(next ?? bridge.defaults, options));
      followReset(bridge, options);
    },
    resetField(name, options = {}) {
      bridge.listen();
      values.recount();
      recheckChanged(store);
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
      if (options.defaultValue !== undefined) rebaseAll();
      for (const cell of options.keepTouched ? [] : editedAt(name)) {
        cell.touched = false;
        signal(cell);
      }
    },
    resetDefaultValues(next, options) {
      bridge.listen();
      form.resetDefaultValues(next, options);
      rebaseAll();
    },
    handleSubmit(onValid, onInvalid) {
      const submit = async (event?: Parameters<typeof onValid>[1]): Promise<unknown> => {
        // As a `Form`'s `onSubmit` or a command's `action`, it is called with values that have passed already.
        if (store.running && event && !event.preventDefault) return onValid(event);
        if (bridge.isActing) {
          throw misuseError(
            "handleSubmit was called inside onSubmit. Pass your handler itself: <Form onSubmit={save}>.",
          );
        }
        event?.preventDefault?.();
        let result: unknown;
        await run(formNode("handleSubmit"), {
          onValid: (passed: FieldValues) => (result = (async () => onValid(passed, event))()),
          onInvalid: onInvalid && (() => void (result = onInvalid(form.getErrors(), event))),
        });
        return result;
      };
      return Object.assign(submit, { onInvalid }) as never;
    },
  };
}

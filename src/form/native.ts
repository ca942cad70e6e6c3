// The props of a `Form`'s `<form>` element: how it handles the browser's submit, reset and focus events.
import { useEffect, type ComponentPropsWithoutRef, type SyntheticEvent } from "react";
import { commandsIn, defaultCommand } from "../core/lifecycle/commands.ts";
import { run } from "../core/lifecycle/run.ts";
import { isTyping } from "../core/tree/focus.ts";
import type { FormNode, Submitter } from "../core/types.ts";
import { resetForm } from "../model/use-composite-form.ts";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";
import { formElementOf } from "../naming/elements.ts";
import { IS_REACT_18 } from "../naming/react-version.ts";
import { guardHistory } from "./history.ts";
import { registerForm } from "./owner.ts";
import { watchUser } from "./pointer.ts";
import { useNativeSubmit, type NativeAction, type SubmitReactEvent } from "./use-native-submit.ts";
import { guardWheel } from "./wheel.ts";

type NativeProps = ComponentPropsWithoutRef<"form">;
type GivenProps = Omit<NativeProps, "action"> & { action?: NativeAction | undefined };

/** React passes on the events of another form that is portalled out of this one. */
function isOwn(event: SyntheticEvent): boolean {
  return event.target === event.currentTarget;
}

/** What a submit event runs: the command that was pressed, else the one that Enter stands for, else the form. */
function sourceOf(form: FormNode, submitter: HTMLElement | null): Submitter {
  const pressed = submitter?.id ? commandsIn(form).find((command) => command.element === submitter) : undefined;
  // A plain button with a name has to be posted itself, since the server reads that name.
  const isNamed = form.send && submitter?.getAttribute("name");
  return pressed ?? (isNamed ? form : (defaultCommand(form) ?? form));
}

/** The props of the `<form>` element, given those that the caller meant for it. */
export function useNativeForm(form: FormNode, props: GivenProps): NativeProps {
  const { store } = form;
  const nativeSubmit = useNativeSubmit(form, props.action, props.method);
  useEffect(() => {
    // An input may have got the focus before hydration.
    if (formElementOf(form)?.contains(document.activeElement)) guardWheel(document.activeElement);
    return watchUser(form.store);
  }, [form]);
  useEffect(() => guardHistory(form), [form]);
  useIsomorphicLayoutEffect(() => registerForm(form));

  return {
    noValidate: true,
    // React's types let a form action return nothing, but the kit reads its `{ errors }`.
    ...(props as NativeProps),
    // React 18 warns of a function here. The action still runs, since `useNativeSubmit` is what calls it.
    ...(IS_REACT_18 && typeof props.action === "function" && { action: undefined }),
    onFocusCapture(event) {
      guardWheel(event.target);
      props.onFocusCapture?.(event);
    },
    onSubmit(event: SubmitReactEvent) {
      if (!isOwn(event) || nativeSubmit.handleOwnSubmit(event)) return;
      event.preventDefault();
      const { submitter } = event.nativeEvent;
      const source = sourceOf(form, submitter);
      if (!store.running) nativeSubmit.setSubmitter(submitter);
      if (source.kind === "command" && source.props.disabled) return;
      // `requestSubmit()` while the user is in an input is an autosave.
      void run(source, { isAutomatic: !submitter && isTyping(store) });
    },
    onReset(event) {
      if (!isOwn(event)) return;
      props.onReset?.(event);
      if (event.defaultPrevented) return;
      // The browser would put back the elements' initial texts without telling React.
      event.preventDefault();
      resetForm(store);
    },
  };
}

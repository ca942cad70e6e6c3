// A form without `onSubmit` submits to its native `action`. The kit cancels the user's submit event in order to
// validate, so once the values have passed it submits the element a second time, and lets that event through.
import { startTransition, useEffect, useRef, useState, type SyntheticEvent } from "react";
import { collect, isActiveInput } from "../core/tree/node.ts";
import type { FormNode, Submitter } from "../core/types.ts";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";
import { buttonOf, domElementOf, formElementOf } from "../naming/elements.ts";

/** A URL, or a form action. */
export type NativeAction = string | ((data: FormData) => unknown);
export type SubmitReactEvent = SyntheticEvent<HTMLFormElement, SubmitEvent>;

interface NativeSubmit {
  /** Remembers the button of the user's submit, whose name and value have to be posted. */
  setSubmitter(button: HTMLElement | null): void;
  /** Handles a submit event if the kit itself has caused it, and says whether it has. */
  handleOwnSubmit(event: SubmitReactEvent): boolean;
}

/** Enables the inputs that the app has disabled during the run, so that they are posted. Returns the changed elements. */
function enableInputs(form: FormNode): Element[] {
  const enabled: Element[] = [];
  for (const input of collect(form, isActiveInput)) {
    for (let at; (at = domElementOf(input)?.closest("[disabled]")); enabled.push(at)) at.removeAttribute("disabled");
  }
  return enabled;
}

function submitAgain(form: FormNode, pressed: HTMLElement | null | undefined): void {
  const element = formElementOf(form);
  if (!element) return;
  const enabled = enableInputs(form);
  // The button itself may be disabled by now, or portalled out of the form, so a copy submits.
  const button = pressed && element.ownerDocument.importNode(pressed);
  if (button) element.append(Object.assign(button, { type: "submit", disabled: false, hidden: true, id: "" }));
  try {
    element.requestSubmit(button);
  } finally {
    button?.remove();
    for (const at of enabled) at.setAttribute("disabled", "");
  }
}

function setSend(form: FormNode, send: FormNode["send"]): void {
  form.send = send;
}

export function useNativeSubmit(
  form: FormNode,
  action: NativeAction | undefined,
  method: string | undefined,
): NativeSubmit {
  const submitterRef = useRef<HTMLElement>(null);
  /** Set only while the kit's own submit event is being dispatched. */
  const handlerRef = useRef<(event: SubmitReactEvent) => void>(undefined);
  // `useActionState` returns nothing to wait for. State that is set in the action's transition arrives when that ends.
  const [endedTransition, setEndedTransition] = useState<object>();
  const onTransitionEndRef = useRef<() => void>(undefined);
  useEffect(() => () => onTransitionEndRef.current?.(), [endedTransition]);

  async function send(source: Submitter): Promise<unknown> {
    // A form cannot be submitted again while its submit event is being dispatched.
    await new Promise((resolve) => setTimeout(resolve));
    let result: unknown;
    let transition: Promise<void> | undefined;
    handlerRef.current = (event) => {
      if (typeof action !== "function") return;
      // With the event cancelled, React neither calls the action nor resets the form, but `useFormStatus` still works.
      event.preventDefault();
      const data = new FormData(event.currentTarget, event.nativeEvent.submitter);
      transition = new Promise((resolve) => (onTransitionEndRef.current = resolve));
      startTransition(async () => {
        setEndedTransition({});
        result = (async () => action(data))();
        await Promise.allSettled([result]);
      });
    };
    try {
      submitAgain(form, source.kind === "form" ? submitterRef.current : buttonOf(source));
    } finally {
      handlerRef.current = undefined;
    }
    await transition;
    return result;
  }

  const isPosted = action !== undefined || method?.toLowerCase() === "post";
  useIsomorphicLayoutEffect(() => setSend(form, isPosted ? send : undefined));

  return {
    setSubmitter: (button) => void (submitterRef.current = button),
    handleOwnSubmit(event) {
      const handler = handlerRef.current;
      handler?.(event);
      return !!handler;
    },
  };
}

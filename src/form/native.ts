// A form's side of the browser's own events.
import {
  useRef,
  useState,
  useEffect,
  startTransition,
  type ComponentPropsWithoutRef,
  type SyntheticEvent,
} from "react";
import { defaultCommand } from "../core/commands.ts";
import { collect } from "../core/node.ts";
import { isInput } from "../core/rule-at.ts";
import { run } from "../core/run.ts";
import type { Node } from "../core/types.ts";
import { isTyping } from "../core/user.ts";
import { membersOf } from "../core/validate.ts";
import { resetForm } from "../model/use-composite-form.ts";
import { useCommit } from "../naming/use-node.ts";
import { guardHistory } from "./history.ts";
import { registerForm } from "./owner.ts";
import { watchUser } from "./pointer.ts";
import { guardWheel } from "./wheel.ts";

type NativeProps = ComponentPropsWithoutRef<"form">;
type GivenProps = Omit<NativeProps, "action"> & { action?: string | ((data: FormData) => unknown) | undefined };
type Submit = SyntheticEvent<HTMLFormElement, SubmitEvent>;

/** React passes on the events of a form that is portalled out of this one. */
function isOwn(event: SyntheticEvent): boolean {
  return event.target === event.currentTarget;
}

/** Submits the element again. Controls that were disabled for the length of the run are posted all the same. */
function resubmit(form: Node, pressed: unknown): void {
  const element = form.element as HTMLFormElement;
  const disabled: Element[] = [];
  for (const input of collect(form, isInput)) {
    for (let at; (at = (input.element as Element | null)?.closest?.("[disabled]")); disabled.push(at))
      at.removeAttribute("disabled");
  }
  // A copy, since the button may be disabled by now, or portalled out of the form.
  const button = (pressed as HTMLButtonElement | null)?.cloneNode() as HTMLButtonElement | undefined;
  if (button) element.append(Object.assign(button, { type: "submit", disabled: false, hidden: true, id: "" }));
  try {
    element.requestSubmit(button);
  } finally {
    button?.remove();
    for (const at of disabled) at.setAttribute("disabled", "");
  }
}

/** The props of the `<form>` element, given those that the caller meant for it. */
export function useNativeForm(form: Node, props: GivenProps): NativeProps {
  const { action, method, onReset } = props;
  /** The button of the last submit, if it is no command, and what takes the submit that follows a valid run. */
  const held = useRef<{ button?: unknown; pass?: (event: Submit) => void; end?: () => void }>({}).current;
  // Set in the action's transition, so it arrives when that ends: `useActionState` gives nothing to wait for.
  const [ended, setEnded] = useState<object>();
  useEffect(() => () => held.end?.(), [held, ended]);
  useEffect(() => {
    // An input may have got the focus before hydration.
    if ((form.element as HTMLFormElement | null)?.contains(document.activeElement)) guardWheel(document.activeElement);
    return watchUser(form.store!);
  }, [form]);
  useEffect(() => guardHistory(form), [form]);

  async function send(source: Node): Promise<unknown> {
    // A form cannot be submitted again while its submit event is being dispatched.
    await new Promise((resolve) => setTimeout(resolve));
    let result: unknown;
    let transition: Promise<void> | undefined;
    held.pass = (event) => {
      if (typeof action !== "function") return;
      // React then leaves the action alone and resets nothing, yet `useFormStatus` follows the transition.
      event.preventDefault();
      const data = new FormData(event.currentTarget, event.nativeEvent.submitter);
      transition = new Promise((resolve) => (held.end = resolve));
      startTransition(async () => {
        setEnded({});
        await Promise.allSettled([(result = (async () => action(data))())]);
      });
    };
    try {
      if (form.element) resubmit(form, source === form ? held.button : source.element);
    } finally {
      held.pass = undefined;
    }
    await transition;
    return result;
  }

  useCommit(() => {
    registerForm(form);
    form.send = action !== undefined || method?.toLowerCase() === "post" ? send : undefined;
  });

  return {
    noValidate: true,
    ...(props as NativeProps),
    onFocusCapture(event) {
      guardWheel(event.target);
      props.onFocusCapture?.(event);
    },
    onSubmit(event: Submit) {
      if (!isOwn(event)) return;
      if (held.pass) return held.pass(event);
      event.preventDefault();
      const { submitter } = event.nativeEvent;
      const pressed = submitter?.id
        ? membersOf(form.store!, [form]).find((node) => node.element === submitter && node.kind === "command")
        : undefined;
      // A plain button with a name has something to tell the server.
      const isNamed = form.send && submitter?.getAttribute("name");
      const source = pressed ?? (isNamed ? form : (defaultCommand(form) ?? form));
      if (!form.store!.running) held.button = submitter;
      // `requestSubmit()` while the user is in an input is an autosave.
      if (!source.props.disabled) void run(source, { isAutomatic: !submitter && isTyping(form.store!) });
    },
    onReset(event) {
      if (!isOwn(event)) return;
      onReset?.(event);
      if (event.defaultPrevented) return;
      // The browser would put back the elements' first texts, behind React's back.
      event.preventDefault();
      resetForm(form.store!);
    },
  };
}

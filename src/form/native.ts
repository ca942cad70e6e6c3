// A form's side of the browser's own events.
import type { ComponentPropsWithoutRef, SyntheticEvent } from "react";
import { collect } from "../core/node.ts";
import { defaultCommand, run } from "../core/run.ts";
import type { Node } from "../core/types.ts";

type NativeProps = ComponentPropsWithoutRef<"form">;

function submit(form: Node, event: SyntheticEvent): void {
  // React passes on the events of a form that is portalled out of this one.
  if (event.target !== event.currentTarget) return;
  event.preventDefault();
  const { submitter } = event.nativeEvent as SubmitEvent;
  const [pressed] = collect(form, (node) => node.kind === "command" && node.element === submitter);
  const source = pressed ?? defaultCommand(form) ?? form;
  if (!source.props.disabled) void run(source);
}

/** The props of the `<form>` element, given those that the caller meant for it. */
export function useNativeForm(form: Node, props: NativeProps): NativeProps {
  return { noValidate: true, ...props, onSubmit: (event) => submit(form, event) };
}

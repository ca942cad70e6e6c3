import { useEffect } from "react";
import { useFormContext } from "react-hook-form";
import { warnOnce } from "../core/base/misuse.ts";
import { clientIdOf } from "../core/tree/node.ts";
import type { InputNode, InputNodeProps } from "../core/types.ts";
import { isRendered, type PartProps } from "../naming/props.ts";

/** For an input outside any `Form`. Under a `FormProvider` its `name` looks bound, yet its value would never be saved. */
export function useUnboundWarning(node: InputNode, props: InputNodeProps & PartProps): void {
  // The hook's type leaves out that it gives `null` outside a provider.
  const form: ReturnType<typeof useFormContext> | null = useFormContext();
  const control = form?.control;
  const name = isRendered(props) ? props.name : undefined;
  useEffect(() => {
    if (!control || name === undefined) return;
    warnOnce(
      control,
      `unbound ${name}`,
      `"${clientIdOf(node)}" has the name "${name}" and is under a FormProvider, but not in a Form, so it is not bound and its value is not submitted. Replace useForm with useCompositeForm, and <FormProvider> and <form> with <Form form={form}>.`,
    );
  }, [node, control, name]);
}

import { forwardRef, useEffect, type ComponentPropsWithoutRef, type ReactNode, type Ref } from "react";
import { FormProvider, type FieldValues, type UseFormReturn } from "react-hook-form";
import { misuseError } from "../core/base/misuse.ts";
import type { Action, DeepPartial } from "../core/base/public.ts";
import { createForm } from "../core/tree/create.ts";
import { beginFirstRender } from "../core/tree/node.ts";
import type { FormNode, Placement, Store } from "../core/types.ts";
import { storeOf, useFormWithOptions, type CompositeFormOptions, type ValuesOf } from "../model/use-composite-form.ts";
import { AfterCommit } from "../naming/AfterCommit.tsx";
import { isRendered, type ContainerProps } from "../naming/props.ts";
import { useElementRef } from "../naming/refs.ts";
import { Scope } from "../naming/Scope.tsx";
import { useMountedNode, usePlace } from "../naming/use-node.ts";
import { KeysField } from "../post/KeysField.tsx";
import { RowsField } from "../post/RowsField.tsx";
import type { FormState } from "../post/state.ts";
import { useRestoration } from "../post/use-restoration.ts";
import type { FormSchema, OutputOf } from "../schema/types.ts";
import { ListsMark } from "./ListsMark.tsx";
import { connectLiveRegion } from "./live-region.ts";
import { useNativeForm } from "./native.ts";

type Unrendered = "skip" | "validate";
type Submitted<Output, U> = U extends "validate" ? Output : DeepPartial<Output>;
type Options<Values extends FieldValues> = Pick<
  CompositeFormOptions<Values>,
  "defaultValues" | "values" | "mode" | "reValidateMode" | "resetOptions"
>;

/** The props of a `Form`, besides those that say where its values come from. */
export interface FormProps<Values = FieldValues, Output = Values>
  extends
    Omit<ContainerProps<Values>, "name">,
    Omit<ComponentPropsWithoutRef<"form">, "action" | "onSubmit" | "onInvalid" | "onError"> {
  /** Gets the committed values once all has passed. It may return `{ errors }` by dotted path. */
  onSubmit?: Action<Output>;
  /** Without an `onSubmit`, where a valid run goes: a URL, or a form action, which may return `{ errors }`. */
  action?: string | ((data: FormData) => unknown);
  /** Gets the first message at each path when a submit or a command fails validation. */
  onInvalid?: (errors: Record<string, string>) => void;
  /** Gets what a validator, a converter or an action threw. Defaults to `console.error`. */
  onError?: (error: unknown) => void;
  /** `false` leaves the form's id out of the client IDs inside it. */
  prependId?: boolean;
  /** What `processPost` or `captureState` returned:  the form is rendered with that text, those rows and those messages. */
  state?: FormState | null | undefined;
  ref?: Ref<HTMLFormElement>;
}

interface FormComponent {
  <Values extends FieldValues, Output, U extends Unrendered = "skip">(
    props: FormProps<NoInfer<Values>, NoInfer<Submitted<Output, U>>> & {
      /** From `useCompositeForm`. */
      form: UseFormReturn<Values, unknown, Output>;
      unrendered?: U;
    },
  ): ReactNode;
  <S extends FormSchema, U extends Unrendered = "skip">(
    props: FormProps<NoInfer<ValuesOf<S>>, NoInfer<Submitted<OutputOf<S>, U>>> &
      Options<NoInfer<ValuesOf<S>>> & {
        schema: S;
        /** With `"validate"`, values that have no rendered input are checked against the schema too. */
        unrendered?: U;
      },
  ): ReactNode;
  <Values extends FieldValues = FieldValues>(
    props: FormProps<Values> & Options<Values> & { schema?: undefined; unrendered?: Unrendered },
  ): ReactNode;
}

type AllProps = FormProps &
  Options<FieldValues> & { form?: UseFormReturn; schema?: FormSchema; unrendered?: Unrendered };

function setForm(store: Store, form: FormNode, outlivesForm: boolean): void {
  store.form = form;
  store.outlivesForm = outlivesForm;
}

/** A `<form>` and a naming container. It validates inputs first, then the containers around them, from the inside out. */
export const Form = forwardRef<HTMLFormElement, AllProps>(function Form(props, ref) {
  const { form: given, schema, defaultValues, values, mode, reValidateMode, resetOptions, ...rest } = props;
  const { id, rendered, prependId, unrendered, validate, constraints, validatorMessage, label, ...others } = rest;
  const { onSubmit, onInvalid, onError, state, children, ...native } = others;
  // `values={undefined}` says that data is on its way, which a form without that prop does not.
  const options = { schema, defaultValues, ...("values" in props && { values }), mode, reValidateMode, resetOptions };
  const created = useFormWithOptions(given ? {} : options);
  const form = given ?? created;
  const store = storeOf(form);
  if (!store) throw misuseError("plainUseForm", id);

  useRestoration(form, store, state ?? undefined);

  const own = {
    id,
    rendered,
    prependId,
    unrendered,
    validate,
    constraints,
    validatorMessage,
    label,
    onSubmit,
    onInvalid,
    onError,
  };
  const create = (placement: Placement): FormNode => createForm(placement, own, store);
  // `prependId` changes the client IDs inside, so it needs a new node as another store does.
  const { node, clientId, prefix, settings } = usePlace("form", own, create, prependId === false ? store.root : store);
  useMountedNode(node, own, () => isRendered(props) && setForm(store, node, !!given));
  const elementRef = useElementRef(node, ref);
  const attributes = useNativeForm(node, native);
  useEffect(() => connectLiveRegion(node), [node]);
  if (!isRendered(props)) return null;

  const isPosted = !!(state ?? native.action ?? native.method);
  const usesGet = native.method ? native.method.toLowerCase() === "get" : typeof native.action === "string";
  if (isPosted && !usesGet) beginFirstRender(node);

  const isBusy = store.busy > 0 || undefined;

  return (
    <form aria-busy={isBusy} data-busy={isBusy} {...attributes} id={clientId} ref={elementRef}>
      {/* Enter presses a form's first submit button, which must not be a row's. */}
      <button type="submit" hidden style={{ display: "none" }}>
        <ListsMark form={node} />
      </button>
      <RowsField form={node} name={clientId} isPosted={isPosted} />
      <FormProvider {...form}>
        <Scope node={node} prefix={prependId === false ? prefix : clientId} settings={settings}>
          {children}
          <KeysField form={node} name={clientId} isPosted={isPosted && !usesGet} usesGet={usesGet} />
          <AfterCommit node={node} />
        </Scope>
      </FormProvider>
    </form>
  );
}) as FormComponent;

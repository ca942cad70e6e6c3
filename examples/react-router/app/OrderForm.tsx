import { AddRow, Command, Field, Form, Message, Messages, RemoveRow, Repeat, type FormState } from "facetry";
import { useRef } from "react";
import { Link, useActionData, useFormAction, useLoaderData, useSearchParams, useSubmit } from "react-router";
import { Order, type Line } from "./order";

export function OrderForm() {
  const order = useLoaderData<Order>();
  const state = useActionData() as FormState | null | undefined;
  const hasNote = useSearchParams()[0].has("note");
  const action = useFormAction();
  const submit = useSubmit();
  const formRef = useRef<HTMLFormElement>(null);
  return (
    <Form
      id="order"
      ref={formRef}
      schema={Order}
      // An order that the loader has read again reaches the mounted form, and is merged with what the user typed.
      values={order}
      resetOptions={{ keepDirtyValues: true, keepErrors: true }}
      state={state}
      // Without JavaScript the browser posts the form. With it, the router does.
      method="post"
      action={action}
      onSubmit={() => submit(formRef.current)}
    >
      <Messages globalOnly />
      <Field name="customer" label="Customer" />
      <Repeat name="lines" rowKey={(line: Line) => line.id ?? ""}>
        {() => (
          <div className="row">
            <Field name="product" label="Product" />
            <Field name="quantity" label="Quantity" />
            <RemoveRow id="remove">Remove</RemoveRow>
          </div>
        )}
      </Repeat>
      <Message for="lines" />
      {hasNote ? <Field name="note" label="Note" /> : <Link to="?note">Write a note</Link>}
      <div className="row">
        <AddRow id="add" for="lines" value={{ product: "", quantity: 1 }}>
          Add a line
        </AddRow>
        <Command id="save">Save</Command>
      </div>
    </Form>
  );
}

"use client";

import { AddRow, Command, Field, Form, Message, Messages, RemoveRow, Repeat } from "facetry";
import { useActionState } from "react";
import { saveOrder } from "./actions";
import { Order, type Line } from "./order";

export function OrderForm({ order }: { order: Order }) {
  const [state, action] = useActionState(saveOrder, undefined);
  return (
    <Form
      id="order"
      schema={Order}
      // An order that the page has loaded again reaches the mounted form, and is merged with what the user typed.
      values={order}
      resetOptions={{ keepDirtyValues: true, keepErrors: true }}
      action={action}
      state={state}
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
      <div className="row">
        <AddRow id="add" for="lines" value={{ product: "", quantity: 1 }}>
          Add a line
        </AddRow>
        <Command id="save">Save</Command>
      </div>
    </Form>
  );
}

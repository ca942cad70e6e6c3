import { Command, Form, Input, Message, Repeat, type Handle } from "facetry";
import { useImperativeHandle, useRef } from "react";
import { schema, type Field, type KitProps, type Row } from "../page/data.ts";

export const inputId = (field: Field, index: number) => `form:rows:${index}:${field}`;

/** As a user writes it: an inline row function and no memo. */
export function Page({ defaultValues, onSubmit, ref, byKey = false }: KitProps & { byKey?: boolean }) {
  const repeat = useRef<Handle>(null);
  useImperativeHandle(ref, () => ({
    append: (row) => repeat.current!.rows!.append(row),
    swap: (a, b) => repeat.current!.rows!.swap(a, b),
    remove: (index) => repeat.current!.rows!.remove(index),
  }));
  const identity = byKey ? ({ rowKey: (row: Row) => row.key, idBy: "key" } as const) : {};

  return (
    <Form id="form" schema={schema} defaultValues={defaultValues} onSubmit={onSubmit}>
      <div>
        <Repeat name="rows" ref={repeat} {...identity}>
          {() => (
            <div className="row">
              <Input name="code" />
              <Message for="code" />
              <Input name="text" />
              <Message for="text" />
              <Input name="note" />
              <Message for="note" />
            </div>
          )}
        </Repeat>
      </div>
      <div className="list-message">
        <Message for="rows" />
      </div>
      <Command id="save">Save</Command>
    </Form>
  );
}

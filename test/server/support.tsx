import { AddRow, Command, Form, Input, Label, Message, Messages, MoveRow, RemoveRow, Repeat, Select } from "facetry";
import { defineComposite, type FormState } from "facetry";
import type { ReactNode } from "react";
import { renderToString } from "react-dom/server";
import { z } from "zod";

export const categories = [
  { id: 1, title: "Books" },
  { id: 2, title: "Music" },
  { id: 3, title: "Films" },
];

const Detail = z.object({
  ref: z.string(),
  text: z.string().regex(/^[A-Z]+$/, "Upper case only"),
  category: z.object({ id: z.number(), title: z.string() }),
});

const Entity = z.object({
  name: z.string().min(1),
  details: z
    .array(Detail)
    .min(1, "Add a row")
    .refine((rows) => new Set(rows.map((row) => row.category.id)).size === rows.length, "Each category once"),
});

const Details = defineComposite({
  name: "Details",
  render: ({ idBy }: { idBy?: "key" }) => (
    <>
      <Repeat<{ ref: string }> id="rows" idBy={idBy} rowKey={idBy && ((row) => row.ref)}>
        {() => (
          <div>
            <Input name="text" /> <Message for="text" />
            <Select name="category" options={categories} optionValue={(c) => c.id} optionLabel={(c) => c.title} />
            <MoveRow id="up" by={-1} />
            <RemoveRow id="remove" />
          </div>
        )}
      </Repeat>
      <AddRow id="add" for="rows" value={() => ({ ref: idBy ? `new${serial++}` : "new", text: "" })} />
    </>
  ),
});
let serial = 0;

export const entity = {
  name: "Shelf",
  details: [
    { ref: "a", text: "ONE", category: categories[0]! },
    { ref: "b", text: "TWO", category: categories[1]! },
  ],
};

export function entityView(
  state?: FormState,
  { idBy, onSubmit }: { idBy?: "key"; onSubmit?(values: unknown): void } = {},
) {
  return (
    <Form id="f" method="post" schema={Entity} defaultValues={entity} state={state} onSubmit={onSubmit}>
      <Messages id="summary" />
      <Label for="name">Title</Label> <Input name="name" /> <Message for="name" />
      <Details name="details" idBy={idBy} />
      <Message for="details" />
      <Command id="save">Save</Command>
    </Form>
  );
}

export function formData(entries: Record<string, string | string[] | File>) {
  const data = new FormData();
  for (const [name, value] of Object.entries(entries)) for (const each of [value].flat()) data.append(name, each);
  return data;
}

/** A view as a browser without JavaScript has it. */
export function page(view: ReactNode) {
  const html = renderToString(view);
  const container = document.createElement("div");
  container.innerHTML = html;
  const byId = (id: string) => container.querySelector<HTMLInputElement>(`[id="${id}"]`);
  return {
    html,
    container,
    byId,
    text: (id: string) => byId(id)?.textContent,
    post(values: Record<string, string> = {}, command?: string) {
      for (const [id, value] of Object.entries(values)) byId(id)!.value = value;
      const data = new FormData(container.querySelector("form")!);
      if (command) data.append(command, byId(command)!.value);
      return data;
    },
  };
}

/** As it arrives in a page. */
export const viaJson = (state: FormState | undefined): FormState => JSON.parse(JSON.stringify(state));

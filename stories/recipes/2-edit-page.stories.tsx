import { AddRow, Command, ConversionError, Field, Form, Input, Message, type Converter } from "facetry";
import { RemoveRow, Repeat, useViewParam } from "facetry";
import { type MouseEvent, useState } from "react";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const PackingList = z.object({ title: z.string().min(1), items: z.array(z.object({ text: z.string().min(1) })) });
type Entity = z.infer<typeof PackingList> & { id: string };

type Args = { delay: number; onLoad(id: string): void; onSave(values: unknown): void };

const samples: Entity[] = [
  { id: "1", title: "Weekend hike", items: [{ text: "Boots" }] },
  { id: "2", title: "Conference", items: [{ text: "Laptop" }, { text: "Badge" }] },
];

function Editor({ list, onSave }: { list: Entity; onSave(list: Entity): void }) {
  return (
    <Form
      id="edit"
      schema={PackingList}
      defaultValues={list}
      unrendered="validate"
      onSubmit={(values) => onSave({ ...values, id: list.id })}
      className="stack"
    >
      <Field name="title" label="Title" />
      <Repeat name="items">
        {({ index }) => (
          <div className="row">
            <div className="field">
              <Input name="text" aria-label={`Item ${index + 1}`} />
              <Message for="text" />
            </div>
            <RemoveRow id="remove" aria-label={`Remove item ${index + 1}`} className="quiet">
              Remove
            </RemoveRow>
          </div>
        )}
      </Repeat>
      <div className="toolbar">
        <AddRow id="add" for="items" value={{ text: "" }}>
          Add an item
        </AddRow>
        <Command id="save" className="primary">
          Save
        </Command>
      </div>
    </Form>
  );
}

function EditPage({ delay, onLoad, onSave }: Args) {
  const [database] = useState(() => new Map(samples.map((sample) => [sample.id, sample])));
  const converter: Converter<Entity> = {
    async parse(id) {
      await new Promise((resolve) => setTimeout(resolve, delay));
      onLoad(id);
      const found = database.get(id);
      if (!found) throw new ConversionError(`There is no list ${id}`);
      return found;
    },
    format: ({ id }) => id,
  };
  const list = useViewParam("id", { converter, required: true, requiredMessage: "Choose a list to edit" });

  const open = (entity: Entity) => (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    list.set(entity);
  };
  const save = (entity: Entity) => {
    database.set(entity.id, entity);
    onSave(entity);
  };

  return (
    <div className="stack">
      <nav className="toolbar" aria-label="Lists">
        {[...samples, { id: "9", title: "A deleted list", items: [] }].map((entity) => (
          <a
            key={entity.id}
            id={`open${entity.id}`}
            href={list.href(entity)}
            aria-current={entity.id === list.text && "page"}
            onClick={open(entity)}
            className="badge"
          >
            {entity.title}
          </a>
        ))}
      </nav>
      <div role="status">
        {list.status === "pending" && <p className="hint">Loading…</p>}
        {list.status === "failed" && (
          <p id="problem" className="note">
            {list.message}
          </p>
        )}
      </div>
      {list.status === "ready" && <Editor key={list.value.id} list={list.value} onSave={save} />}
    </div>
  );
}

export default {
  title: "Recipes/Edit page",
  args: { delay: 300 },
  argTypes: { onLoad: { action: "loaded" }, onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `\`useViewParam\` loads the list that \`?id=\` names. Adding rows and saving load nothing, as the action log
          shows. Another id loads again, an unknown one gives a message, and the browser's Back and Forward work.`,
      },
    },
  },
} satisfies Meta<Args>;

export const FromTheUrl: StoryObj<Args> = { name: "From the URL", render: (args) => <EditPage {...args} /> };

import {
  AddRow,
  Command,
  defineComposite,
  Facet,
  Field,
  Form,
  Input,
  Message,
  MoveRow,
  RemoveRow,
  Repeat,
  Select,
} from "facetry";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Category = z.object({ id: z.int(), title: z.string() });
type Category = z.output<typeof Category>;

const Detail = z.object({
  text: z.string().regex(/^[A-Z][A-Z ]*$/, "Write the text in capitals"),
  category: Category,
});

const Entity = z.object({
  name: z.string().min(1),
  details: z
    .array(Detail)
    .min(1, "Add at least one detail")
    .refine(
      (all) => new Set(all.map(({ category }) => category.id)).size === all.length,
      "Each category may be used once",
    ),
});

const colour = { id: 1, title: "Colour" };
const material = { id: 2, title: "Material" };
const categories = [colour, material, { id: 3, title: "Origin" }];

const Details = defineComposite({
  name: "Details",
  facets: { footer: {} },
  render({ categories }: { categories: Category[] }, cc) {
    const footer = cc.facet("footer");
    return (
      <div role="group" aria-label="Details" className="card">
        <header>Details</header>
        <Repeat id="rows" empty={<p className="hint">None yet.</p>}>
          {({ index }) => (
            <div className="field">
              <div className="row">
                <Input name="text" label="Text" aria-label={`Text ${index + 1}`} />
                <Select
                  name="category"
                  label="Category"
                  aria-label={`Category ${index + 1}`}
                  options={categories}
                  optionValue={(category) => category.id}
                  optionLabel={(category) => category.title}
                />
                <span>
                  <MoveRow id="up" by={-1} className="quiet" aria-label={`Move detail ${index + 1} up`}>
                    ↑
                  </MoveRow>
                  <MoveRow id="down" by={1} className="quiet" aria-label={`Move detail ${index + 1} down`}>
                    ↓
                  </MoveRow>
                  <RemoveRow id="remove" className="quiet" aria-label={`Remove detail ${index + 1}`}>
                    ×
                  </RemoveRow>
                </span>
              </div>
              <Message for="text" />
              <Message for="category" />
            </div>
          )}
        </Repeat>
        <div className="toolbar">
          <AddRow id="add" for="rows" value={{ text: "" }}>
            Add a detail
          </AddRow>
        </div>
        {footer && <footer className="hint">{footer}</footer>}
      </div>
    );
  },
});

type Args = { showHint: boolean; onSave(values: unknown): void };

function Editor({ entity, showHint, onSave }: Args & { entity: z.input<typeof Entity> }) {
  return (
    <Form id="entityForm" schema={Entity} defaultValues={entity} onSubmit={onSave} className="stack">
      <Field name="name" label="Name" />
      <Details name="details" categories={categories}>
        <Facet name="footer" rendered={showHint}>
          One row per category, in capitals.
        </Facet>
      </Details>
      <Message for="details" />
      <div className="toolbar">
        <Command id="save" className="primary">
          Save
        </Command>
      </div>
    </Form>
  );
}

export default {
  title: "Validation order/Rows before lists",
  args: { showHint: true },
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `Checks run from the inside out: input, row, list, composite, form. A rule is called only when
          everything rendered inside it has passed. This list's \`refine\` can therefore read \`category.id\` without a
          guard, and its message appears at the composite that is bound to the list.`,
      },
    },
  },
} satisfies Meta<Args>;

const details = [
  { text: "sea green", category: colour },
  { text: "WHITE RIM", category: colour },
  { text: "STONEWARE", category: material },
];

export const Existing: StoryObj<Args> = {
  name: "An entity with details",
  parameters: {
    docs: {
      description: {
        story: `**Try it:** save, and only the first row complains. Write it in capitals, and the list says that a
          category is used twice. Remove one of the two.`,
      },
    },
  },
  render: (args) => <Editor {...args} entity={{ name: "Breakfast bowl", details }} />,
};

export const Empty: StoryObj<Args> = {
  name: "A new entity",
  parameters: {
    docs: {
      description: {
        story: `The empty list is invalid, yet the first row can be added: \`AddRow\` validates nothing.

          **Try it:** save. A blank name does not hold back the list's message, since it is not inside the list.`,
      },
    },
  },
  render: (args) => <Editor {...args} entity={{ name: "", details: [] }} />,
};

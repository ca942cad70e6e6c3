import {
  AddRow,
  Command,
  defineComposite,
  Form,
  Input,
  Label,
  Message,
  Messages,
  MoveRow,
  RemoveRow,
  Repeat,
  Select,
  type FormState,
} from "facetry";
import { z } from "zod";

export const categories = [
  { id: 1, title: "Colour" },
  { id: 2, title: "Material" },
  { id: 3, title: "Origin" },
];

const Detail = z.object({
  // It has no input, so it is never posted. It stays with its row all the same.
  id: z.int().optional(),
  text: z.string().regex(/^[A-Z][A-Z ]*$/, "Write the text in capitals"),
  category: z.object({ id: z.int(), title: z.string() }),
});

const Product = z.object({
  name: z.string().min(1),
  details: z
    .array(Detail)
    .min(1, "Add at least one detail")
    .refine(
      (all) => new Set(all.map(({ category }) => category.id)).size === all.length,
      "Each category may be used once",
    ),
});
export type Product = z.output<typeof Product>;

const Details = defineComposite({
  name: "Details",
  render: () => (
    <div role="group" aria-label="Details" className="card">
      <header>Details</header>
      <Repeat<Product["details"][number]>
        id="rows"
        rowKey={(detail) => detail.id ?? ""}
        empty={<p className="hint">None yet.</p>}
      >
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
              <MoveRow id="up" by={-1} className="quiet" aria-label={`Move detail ${index + 1} up`}>
                ↑
              </MoveRow>
              <RemoveRow id="remove" className="quiet" aria-label={`Remove detail ${index + 1}`}>
                ×
              </RemoveRow>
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
    </div>
  ),
});

/** With `method="post"` and no `onSubmit`, a hydrated form is checked in the browser and then posted as usual. */
export function ProductForm({ product, state }: { product: Product; state?: FormState }) {
  return (
    <Form id="product" method="post" schema={Product} defaultValues={product} state={state} className="stack">
      <Messages id="summary" />
      <div className="field">
        <Label for="name">Name</Label>
        <Input name="name" />
        <Message for="name" />
      </div>
      <Details name="details" />
      <Message for="details" />
      <div className="toolbar">
        <Command id="save" className="primary">
          Save
        </Command>
      </div>
    </Form>
  );
}

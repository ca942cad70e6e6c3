import { Attach, Command, defineComposite, Form, Input, Label, Message, override, Select, ViewRoot } from "facetry";
import type { Meta, StoryObj } from "../support/csf.ts";

const CostCentre = defineComposite({
  name: "CostCentre",
  targets: { input: "code" },
  render: () => <Input id="code" name="." />,
});

/** A page of the core product, which knows of no customer. */
function ExpensePage({ onSave }: { onSave(values: unknown): void }) {
  return (
    <Form id="expense" defaultValues={{ centre: "" }} onSubmit={onSave} className="stack">
      <div className="field">
        <Label for="centre">Cost centre</Label>
        <CostCentre name="centre">
          <Attach required />
        </CostCentre>
        <Message for="centre" />
      </div>
      <Command id="save" className="primary">
        Save
      </Command>
    </Form>
  );
}

const customer = [override(CostCentre, () => <Select id="code" name="." options={["Fleet", "Harbour", "Office"]} />)];

type Args = { customised: boolean; onSave(values: unknown): void };

export default {
  title: "Recipes/Override",
  args: { customised: true },
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `One customer picks cost centres from a list, where the core product has a text box. An \`override\` swaps
          the composite's inside. The page, its label, its \`Attach\` and its IDs stay as they are.`,
      },
    },
  },
} satisfies Meta<Args>;

export const ForOneCustomer: StoryObj<Args> = {
  render: ({ customised, onSave }) => (
    <ViewRoot overrides={customised ? customer : []}>
      <ExpensePage onSave={onSave} />
    </ViewRoot>
  ),
};

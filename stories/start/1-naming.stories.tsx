import { Command, defineComposite, Form, Input, Label, Message, useClientId } from "facetry";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Place = z.object({ city: z.string().min(1) });
const Order = z.object({ billing: Place, shipping: Place });

const Address = defineComposite({
  name: "Address",
  render: function Address({ label }: { label: string }) {
    return (
      <div className="field">
        <Label for="city">{label}</Label>
        <Input name="city" />
        <code className="badge">{useClientId("city")}</code>
        <Message for="city" />
      </div>
    );
  },
});

type Args = { onSave(values: unknown): void };

export default {
  title: "Start/IDs you can predict",
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `One \`Address\` is used twice. It is a naming container, so the same \`city\` inside it gets two
          IDs, made only of the names you wrote. Labels, messages and Selenium tests can rely on them.

          **Try it:** change the separator at the top of the page.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Naming: StoryObj<Args> = {
  render: ({ onSave }) => (
    <Form
      id="order"
      schema={Order}
      defaultValues={{ billing: { city: "Lisbon" }, shipping: { city: "Porto" } }}
      onSubmit={onSave}
      className="stack"
    >
      <div className="columns">
        <Address name="billing" label="Billing city" />
        <Address name="shipping" label="Shipping city" />
      </div>
      <Command id="save" className="primary">
        Save
      </Command>
    </Form>
  ),
};

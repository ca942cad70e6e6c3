import { Command, defineComposite, Form, Input, Label, NamingContainer, Region, Repeat, useClientId } from "facetry";
import { useState } from "react";
import type { Meta, StoryObj } from "../support/csf.ts";

function InputWithId({ name, label }: { name: string; label: string }) {
  return (
    <div className="field">
      <Label for={name}>{label}</Label>
      <Input name={name} />
      <code className="badge">{useClientId(name)}</code>
    </div>
  );
}

const Address = defineComposite({
  name: "Address",
  render: () => (
    <div className="row">
      <InputWithId name="street" label="Street" />
      <InputWithId name="city" label="City" />
    </div>
  ),
});

const order = {
  customer: "Harbour Café",
  address: { street: "12 Quay Road", city: "Cork" },
  lines: [
    { sku: "tea-01", product: "Green tea" },
    { sku: "cup-07", product: "Paper cups" },
  ],
};

type Args = { promotion: boolean; prependId: boolean; onSave(values: unknown): void };

export default {
  title: "Naming/Client IDs",
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `A client ID is the ids of the naming containers around a component, and then its own. Forms,
          composites, repeats and \`NamingContainer\` add a segment. \`Region\` and plain elements add none. An \`id\`
          defaults to the \`name\`.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Stable: StoryObj<Args> = {
  name: "Stable for tests",
  args: { promotion: false, prependId: true },
  parameters: {
    docs: {
      description: {
        story: `Nothing but declared ids goes into an ID, so a test suite can find everything by it: after a reload, in
          any build, and whatever is added next to it.

          **Try it:** switch on \`promotion\`, and no ID changes. Switch off \`prependId\`, and each loses \`order\`.`,
      },
    },
  },
  render: ({ promotion, prependId, onSave }) => (
    <Form id="order" prependId={prependId} defaultValues={order} onSubmit={onSave} className="stack">
      <NamingContainer id="promotion" rendered={promotion}>
        <InputWithId name="voucher" label="Voucher" />
      </NamingContainer>
      <Region id="contact">
        <InputWithId name="customer" label="Customer" />
      </Region>
      <NamingContainer id="delivery">
        <Address name="address" />
      </NamingContainer>
      <div className="row">
        <Repeat name="lines">{(row) => <InputWithId name="product" label={`Product ${row.index + 1}`} />}</Repeat>
      </div>
      <div className="toolbar">
        <Command id="save" className="primary">
          Save
        </Command>
      </div>
    </Form>
  ),
};

export const ByKey: StoryObj<Args> = {
  name: "Rows by key",
  parameters: {
    docs: {
      description: {
        story: `A row adds its index. With \`rowKey\` and \`idBy="key"\` it adds its key, so its IDs survive sorting.

          **Try it:** reverse the list, and compare the two columns.`,
      },
    },
  },
  render: function ByKey() {
    const [lines, setLines] = useState(order.lines);
    return (
      <Form id="stock" className="stack">
        <div className="columns">
          {(["index", "key"] as const).map((idBy) => (
            <div key={idBy} className="card">
              <header>By {idBy}</header>
              <Repeat id={idBy} items={lines} rowKey={(line) => line.sku} idBy={idBy}>
                {(row) => <Count product={row.item.product} />}
              </Repeat>
            </div>
          ))}
        </div>
        <div className="toolbar">
          <Command id="reverse" immediate action={() => setLines([...lines].reverse())}>
            Reverse
          </Command>
        </div>
      </Form>
    );
  },
};

function Count({ product }: { product: string }) {
  return (
    <div className="field">
      <Label for="count">{product} in stock</Label>
      <Input id="count" inputMode="numeric" />
      <code className="badge">{useClientId("count")}</code>
    </div>
  );
}

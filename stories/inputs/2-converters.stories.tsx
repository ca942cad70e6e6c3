import {
  Command,
  dateConverter,
  decimalConverter,
  Form,
  Input,
  Label,
  Message,
  numberConverter,
  type Converter,
} from "facetry";
import { useWatch } from "react-hook-form";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Invoice = z.object({
  quantity: z.int().min(1),
  price: z.number(),
  discount: z.number().max(1).nullable(),
  balance: z.string(),
  due: z.iso.date(),
});

const invoice = { quantity: 12, price: 1234.5, discount: 0.125, balance: "9007199254740993.10", due: "2026-03-04" };

function Line({ name, label, converter }: { name: string; label: string; converter?: Converter<unknown> }) {
  const value: unknown = useWatch({ name });
  return (
    <div className="field">
      <Label for={name}>{label}</Label>
      <Input name={name} converter={converter} />
      <code className="hint">{JSON.stringify(value)}</code>
      <Message for={name} />
    </div>
  );
}

type Args = { onSave(values: unknown): void };

export default {
  title: "Inputs/Converters",
  argTypes: { onSave: { action: "saved" } },
} satisfies Meta<Args>;

export const AsPeopleType: StoryObj<Args> = {
  parameters: {
    docs: {
      description: {
        story: `An input keeps its text as typed. Under each is the value that the text stands for.

          **Try it:** type \`1,5\` as the price and \`mar 4, 2027\` as the date. Then switch the locale to German.`,
      },
    },
  },
  render: ({ onSave }) => (
    <Form id="invoice" schema={Invoice} defaultValues={invoice} mode="onBlur" onSubmit={onSave} className="stack">
      <div className="columns">
        <Line name="quantity" label="Quantity" />
        <Line name="price" label="Price" converter={numberConverter({ style: "currency", currency: "EUR" })} />
        <Line name="discount" label="Discount" converter={numberConverter({ style: "percent" })} />
        <Line name="balance" label="Exact balance" converter={decimalConverter()} />
        <Line name="due" label="Due" converter={dateConverter()} />
      </div>
      <Command id="save" className="primary">
        Save
      </Command>
    </Form>
  ),
};

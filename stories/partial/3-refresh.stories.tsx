import { Command, defineComposite, Form, Input, Label, Message, Region, useFind } from "facetry";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Prices = z.object({ gold: z.number().positive(), silver: z.number().positive() });

/** Stands for data that changes behind React's back. */
const now = () => new Date().toISOString().slice(11, 22);

const PriceCells = defineComposite({
  name: "PriceCells",
  targets: { input: "price", status: "status" },
  render: ({ label }: { label: string }) => (
    <>
      <th scope="row">
        <Label for="price">{label}</Label> <div className="hint">Drawn at {now()}</div>
      </th>
      <td>
        <Message for="price" />
        <Region id="status">{() => <div className="hint">Quoted at {now()}</div>}</Region>
      </td>
      <td>
        <Input id="price" name="." />
      </td>
    </>
  ),
});

function RefreshButtons() {
  const find = useFind();
  return (
    <>
      <button type="button" onClick={() => find("gold")?.refresh()}>
        Refresh gold's cells
      </button>
      <button type="button" onClick={() => find("gold")?.target("status")?.refresh()}>
        Refresh only its quote
      </button>
    </>
  );
}

type Args = { onSave(values: unknown): void };

export default {
  title: "Partial processing/Refresh",
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `This composite is three table cells, so nothing can be wrapped around it. Its handle refreshes all
          three, or the part that it publishes as \`status\`. The times show what was rendered, and what was not.`,
      },
    },
  },
} satisfies Meta<Args>;

export const ThreeCells: StoryObj<Args> = {
  render: ({ onSave }) => (
    <Form id="prices" schema={Prices} defaultValues={{ gold: 84.2, silver: 1.05 }} onSubmit={onSave} className="stack">
      <table aria-label="Prices per gram">
        <tbody>
          <tr>
            <PriceCells name="gold" label="Gold" />
          </tr>
          <tr>
            <PriceCells name="silver" label="Silver" />
          </tr>
        </tbody>
      </table>
      <div className="toolbar">
        <Command id="save" className="primary">
          Save
        </Command>
        <RefreshButtons />
      </div>
    </Form>
  ),
};

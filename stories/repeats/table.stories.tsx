import { AddRow, Column, Command, DataTable, Facet, Form, Input, Message, RemoveRow } from "facetry";
import { useWatch } from "react-hook-form";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Expense = z.object({ what: z.string().min(1), net: z.number().min(0), tax: z.number().min(0) });
const Claim = z.object({ expenses: z.array(Expense) });
type Claim = z.infer<typeof Claim>;
type Amount = "net" | "tax";

const claim: Claim = {
  expenses: [
    { what: "Train", net: 84, tax: 6 },
    { what: "Hotel", net: 120, tax: 9 },
  ],
};

function Total({ of }: { of: Amount }) {
  const expenses = useWatch<Claim, "expenses">({ name: "expenses" });
  return <strong>{expenses.reduce((sum, expense) => sum + (expense[of] || 0), 0).toFixed(2)}</strong>;
}

function AmountColumn({ name, title, rendered }: { name: Amount; title: string; rendered?: boolean }) {
  return (
    <Column rendered={rendered} headerProps={{ style: { width: "22%" } }}>
      <Facet name="header">{title}</Facet>
      {(row) => <Input name={name} label={title} aria-label={`${title}, row ${row.index + 1}`} />}
      <Message for={name} />
      <Facet name="footer">
        <Total of={name} />
      </Facet>
    </Column>
  );
}

type Args = { showTax: boolean; readOnly: boolean; onSave(values: unknown): void };

export default {
  title: "Repeats/Table",
  args: { showTax: true, readOnly: false },
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `A \`DataTable\` is a repeat drawn as a table. **Net** and **Tax** are one reusable component around a
          \`Column\`, which brings its own header, cells and footer.

          **Try it:** change an amount, turn off \`showTax\`, or remove every row to see the \`empty\` facet.
          With \`readOnly\`, rows cannot be added or removed, but their amounts can still be changed.`,
      },
    },
  },
} satisfies Meta<Args>;

export const WrappedColumns: StoryObj<Args> = {
  render: ({ showTax, readOnly, onSave }) => (
    <Form id="claim" schema={Claim} defaultValues={claim} onSubmit={onSave} className="stack">
      <DataTable name="expenses" readOnly={readOnly}>
        <Facet name="caption">Travel expenses</Facet>
        <Column>
          <Facet name="header">Expense</Facet>
          {(row) => <Input name="what" label="Expense" aria-label={`Expense, row ${row.index + 1}`} />}
          <Message for="what" />
          <Facet name="footer">Total</Facet>
        </Column>
        <AmountColumn name="net" title="Net" />
        <AmountColumn name="tax" title="Tax" rendered={showTax} />
        <Column>
          <Facet name="header">Actions</Facet>
          <RemoveRow id="remove" className="quiet">
            Remove
          </RemoveRow>
        </Column>
        <Facet name="empty">Nothing to claim yet.</Facet>
      </DataTable>
      <div className="toolbar">
        <AddRow id="add" for="expenses" value={{ what: "", net: 0, tax: 0 }}>
          Add an expense
        </AddRow>
        <Command id="save" className="primary">
          Save
        </Command>
      </div>
    </Form>
  ),
};

import {
  AddRow,
  Column,
  Command,
  Facet,
  Field,
  Form,
  Input,
  Label,
  Message,
  RemoveRow,
  unique,
  useViewState,
  type Submission,
} from "facetry";
import { VirtualRepeat, VirtualTable } from "facetry/virtual";
import { useMemo, type ReactNode } from "react";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Part = z.object({ code: z.string().min(1), count: z.int().min(0) });
const Stock = z.object({ parts: z.array(Part) });

type Args = { rows: number; onSave(changes: Submission["changes"]): void };

export default {
  title: "Big lists/Virtual",
  args: { rows: 100_000 },
  argTypes: { rows: { options: [10, 1000, 100_000] }, onSave: { action: "changed" } },
  parameters: {
    docs: {
      description: {
        component: `\`facetry/virtual\` mounts only the rows in view, and the one that has the focus. Client IDs carry the
          index in the data, and the rule that no code is used twice sees every row.

          **Try it:** type letters into a count, scroll far away, click into another row and save.`,
      },
    },
  },
} satisfies Meta<Args>;

function StockForm({ rows, onSave, children }: Args & { children: ReactNode }) {
  const parts = useMemo(() => Array.from({ length: rows }, (_, n) => ({ code: `P${n + 1}`, count: n % 50 })), [rows]);
  return (
    <Form
      key={rows}
      id="stock"
      schema={Stock}
      defaultValues={{ parts }}
      onSubmit={(_, { changes }) => onSave(changes)}
      className="stack"
    >
      {children}
      <div className="toolbar">
        <AddRow id="add" for="parts" value={{ code: "", count: 0 }}>
          Add a part
        </AddRow>
        <Command id="save" className="primary">
          Save
        </Command>
      </div>
    </Form>
  );
}

const sticky = { style: { position: "sticky", top: 0, background: "var(--surface, Canvas)" } } as const;

export const Table: StoryObj<Args> = {
  render: (args) => (
    <StockForm {...args}>
      <VirtualTable
        name="parts"
        rowLabel={(row) => `Row ${row.index + 1}`}
        label="Parts"
        validate={unique("code")}
        rowHeight={52}
        style={{ tableLayout: "fixed" }}
      >
        <Column rowHeader headerProps={sticky}>
          <Facet name="header">Row</Facet>
          {(row) => row.index + 1}
        </Column>
        <Column headerProps={sticky}>
          <Facet name="header">Code</Facet>
          <Input name="code" aria-label="Code" />
          <Message for="code" />
        </Column>
        <Column headerProps={sticky}>
          <Facet name="header">Count</Facet>
          <Input name="count" aria-label="Count" />
          <Message for="count" />
        </Column>
        <Column headerProps={sticky}>
          <Facet name="header">Actions</Facet>
          <RemoveRow id="remove" className="quiet">
            Remove
          </RemoveRow>
        </Column>
      </VirtualTable>
    </StockForm>
  ),
};

function PartCard({ number }: { number: number }) {
  const [isOpen, setOpen] = useViewState("open", false);
  return (
    <div className="card stack" style={{ marginBottom: "0.5rem" }}>
      <div className="field">
        <Label for="code">Code of part {number}</Label>
        <div className="row">
          <Input name="code" />
          <Command id="more" immediate action={() => setOpen(!isOpen)} aria-expanded={isOpen}>
            Details
          </Command>
        </div>
        <Message for="code" />
      </div>
      {isOpen && <Field name="count" label="Count" />}
    </div>
  );
}

export const Cards: StoryObj<Args> = {
  parameters: {
    docs: { description: { story: "Rows may differ in height. An open card stays open, as that is view state." } },
  },
  render: (args) => (
    <StockForm {...args}>
      <VirtualRepeat name="parts" label="Parts" validate={unique("code")} rowHeight={100}>
        {(row) => <PartCard number={row.index + 1} />}
      </VirtualRepeat>
    </StockForm>
  ),
};

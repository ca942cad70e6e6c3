import { AddRow, Column, Command, Facet, Field, Form, RemoveRow, type Submission } from "facetry";
import { VirtualTable } from "facetry/virtual";
import { useState } from "react";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Part = z.object({ name: z.string().min(1), count: z.int().min(0) });
const Stock = z.object({ parts: z.array(Part) });

const kinds = ["Bolt", "Nut", "Washer", "Screw"];
const parts = Array.from({ length: 2000 }, (_, n) => ({ name: `${kinds[n % 4]} ${n + 1}`, count: n % 50 }));

type Args = { onSave(changes: Submission["changes"]): void };

export default {
  title: "Big lists/Filter",
  argTypes: { onSave: { action: "changed" } },
  parameters: {
    docs: {
      description: {
        component: `A filtered row keeps its index, its client ID and its edits. It does not vanish while you type in it.

          **Try it:** type letters into a bolt's count, search for \`nut\`, and save.`,
      },
    },
  },
} satisfies Meta<Args>;

function StockForm({ onSave }: Args) {
  const [search, setSearch] = useState("");
  const matches = ({ name }: z.output<typeof Part>): boolean => name.toLowerCase().includes(search.toLowerCase());
  return (
    <Form
      id="stock"
      schema={Stock}
      defaultValues={{ parts }}
      onSubmit={(_, { changes }) => onSave(changes)}
      className="stack"
    >
      <Field id="search" type="search" onEdit={setSearch} />
      <VirtualTable
        name="parts"
        label="Parts"
        rowLabel={(row) => `Row ${row.index + 1}`}
        filter={matches}
        rowHeight={52}
        style={{ tableLayout: "fixed" }}
      >
        <Column>
          <Facet name="header">Name</Facet>
          <Field name="name" aria-label="Name" />
        </Column>
        <Column>
          <Facet name="header">Count</Facet>
          <Field name="count" aria-label="Count" />
        </Column>
        <Column>
          <Facet name="header">Actions</Facet>
          <RemoveRow id="remove" className="quiet">
            Remove
          </RemoveRow>
        </Column>
        <Facet name="empty">No part has that name.</Facet>
      </VirtualTable>
      <div className="toolbar">
        <AddRow id="add" for="parts" value={{ name: "", count: 0 }}>
          Add a part
        </AddRow>
        <Command id="save" className="primary">
          Save
        </Command>
      </div>
    </Form>
  );
}

export const Search: StoryObj<Args> = { render: (args) => <StockForm {...args} /> };

import { Column, Command, DataTable, Facet, Form, Input, Message, Messages, unique, type Submission } from "facetry";
import { useState } from "react";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Seat = z.object({ guest: z.string().min(1), seat: z.int().min(1) });
const Plan = z.object({ seats: z.array(Seat) });

const length = 200;
const size = 5;
const seats = Array.from({ length }, (_, index) => ({
  guest: index === 142 ? "" : `Guest ${index + 1}`,
  seat: index + 1,
}));

type Args = { validateRows: "shown" | "all"; onSave(changes: Submission["changes"]): void };

export default {
  title: "Big lists/Paging",
  args: { validateRows: "shown" },
  argTypes: { validateRows: { options: ["shown", "all"] }, onSave: { action: "changed" } },
  parameters: {
    docs: {
      description: {
        component: `\`offset\` and \`size\` show one page. The other rows are off screen, not unrendered: they keep their
          text and messages, and the list's rule that no seat is given twice sees all of them.

          **Try it:** clear a name, turn the page and save. Give a guest seat 200. Row 143 came without a name, which
          only counts with \`validateRows="all"\`.`,
      },
    },
  },
} satisfies Meta<Args>;

export const SeatingPlan: StoryObj<Args> = {
  render: function SeatingPlan({ validateRows, onSave }) {
    const [offset, setOffset] = useState(0);
    const turn = (by: number) => setOffset((offset + by * size + length) % length);
    return (
      <Form
        id="plan"
        schema={Plan}
        defaultValues={{ seats }}
        onSubmit={(_, { changes }) => onSave(changes)}
        className="stack"
      >
        <Messages />
        <DataTable
          name="seats"
          rowLabel={(row) => `Row ${row.index + 1}`}
          offset={offset}
          size={size}
          onOffsetChange={setOffset}
          validate={unique("seat")}
          validateRows={validateRows}
        >
          <Facet name="caption">
            Rows {offset + 1} to {offset + size} of {length}
          </Facet>
          <Column rowHeader>
            <Facet name="header">Row</Facet>
            {(row) => row.index + 1}
          </Column>
          <Column>
            <Facet name="header">Guest</Facet>
            <Input name="guest" aria-label="Guest" />
            <Message for="guest" />
          </Column>
          <Column>
            <Facet name="header">Seat</Facet>
            <Input name="seat" aria-label="Seat" />
            <Message for="seat" />
          </Column>
        </DataTable>
        <div className="toolbar">
          <Command id="previous" immediate action={() => turn(-1)}>
            Previous
          </Command>
          <Command id="next" immediate action={() => turn(1)}>
            Next
          </Command>
          <Command id="save" className="primary">
            Save
          </Command>
        </div>
      </Form>
    );
  },
};

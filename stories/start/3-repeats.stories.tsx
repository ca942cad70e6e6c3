import { AddRow, Command, Form, Input, Message, MoveRow, RemoveRow, Repeat } from "facetry";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Trip = z.object({
  stops: z.array(z.object({ town: z.string().min(1), nights: z.int().min(1) })),
});

const stops = [
  { town: "Bergen", nights: 2 },
  { town: "Flåm", nights: 1 },
  { town: "Oslo", nights: 3 },
];

type Args = { onSave(values: unknown): void };

export default {
  title: "Start/Rows that keep their state",
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `A \`Repeat\` knows which row is which. Text, messages, focus and React state move with their row,
          even text that is not a valid value yet.

          **Try it:** type \`two\` as a number of nights and save. Then move that row.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Rows: StoryObj<Args> = {
  render: ({ onSave }) => (
    <Form id="trip" schema={Trip} defaultValues={{ stops }} onSubmit={onSave} className="stack">
      <Repeat<{ town: string }> name="stops" rowLabel={(row) => row.item.town}>
        {() => (
          <div className="field">
            <div className="row">
              <Input name="town" aria-label="Town" style={{ flexBasis: "4rem" }} />
              <Input name="nights" aria-label="Nights" style={{ flex: "0 0 3.2rem" }} />
              <span className="hint">nights</span>
              <span>
                <MoveRow id="up" by={-1} className="quiet" aria-label="Move up">
                  ↑
                </MoveRow>
                <MoveRow id="down" by={1} className="quiet" aria-label="Move down">
                  ↓
                </MoveRow>
                <RemoveRow id="remove" className="quiet" aria-label="Remove">
                  ×
                </RemoveRow>
              </span>
            </div>
            <Message for="town" />
            <Message for="nights" />
          </div>
        )}
      </Repeat>
      <div className="toolbar">
        <Command id="save" className="primary">
          Save
        </Command>
        <AddRow id="add" for="stops" value={{ town: "", nights: 1 }}>
          Add a stop
        </AddRow>
      </div>
    </Form>
  ),
};

import { Command, Form, Input, Label, Message, Repeat } from "facetry";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Share = z.object({ team: z.string(), percent: z.int().min(1).max(100, "A share is at most 100") });

const Budget = z.object({
  shares: z
    .array(Share)
    .refine((all) => all.reduce((sum, share) => sum + share.percent, 0) === 100, "The shares must add up to 100"),
});

const shares = [
  { team: "Design", percent: 30 },
  { team: "Research", percent: 500 },
  { team: "Support", percent: 10 },
];

type Args = { onSave(values: unknown): void };

export default {
  title: "Start/Children first",
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `A list's rule runs only once its rows have passed, so it never judges broken data and nobody gets
          two messages for one mistake. The schema is ordinary zod.

          **Try it:** save, and only the row complains. Change 500 to 50, and the list has its turn.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Order: StoryObj<Args> = {
  render: ({ onSave }) => (
    <Form id="budget" schema={Budget} defaultValues={{ shares }} onSubmit={onSave} className="stack">
      <div className="row">
        <Repeat name="shares">
          {(row) => (
            <div className="field">
              <Label for="percent">{shares[row.index]?.team} %</Label>
              <Input name="percent" />
              <Message for="percent" />
            </div>
          )}
        </Repeat>
      </div>
      <Message for="shares" />
      <Command id="save" className="primary">
        Save
      </Command>
    </Form>
  ),
};

import { Command, Form, Input, Label, Message } from "facetry";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Booking = z.object({ seats: z.int().max(40, "The room has 40 seats") });

const fillsTables = (seats: unknown) => (Number(seats) % 4 === 0 ? undefined : "Seats come in tables of 4");
const isEnough = (seats: unknown) => (Number(seats) >= 8 ? undefined : "We take groups of 8 or more");

type Args = { mode: "onSubmit" | "onBlur" | "onChange"; onSave(values: unknown): void };

export default {
  title: "Validation order/Within one input",
  args: { mode: "onSubmit" },
  argTypes: {
    mode: { control: "inline-radio", options: ["onSubmit", "onBlur", "onChange"] },
    onSave: { action: "saved" },
  },
  parameters: {
    docs: {
      description: {
        component: `An input converts its text, checks \`required\`, and then runs all of \`validate\` and its schema.
          \`mode\` says when that first happens. After a submit, every change checks again.

          **Try it:** book with each of these.

          - \`ten\` fails conversion: one message, and the text stays.
          - A blank is never read as 0.
          - \`5\` fails both validators, and \`41\` a validator and the schema.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Steps: StoryObj<Args> = {
  render: ({ mode, onSave }) => (
    <Form
      key={mode}
      id="booking"
      schema={Booking}
      defaultValues={{ seats: 5 }}
      mode={mode}
      onSubmit={onSave}
      className="stack"
    >
      <div className="field">
        <Label for="seats">Seats</Label>
        <Input name="seats" required validate={[fillsTables, isEnough]} />
        <Message for="seats" all className="field" />
      </div>
      <div className="toolbar">
        <Command id="book" className="primary">
          Book
        </Command>
      </div>
    </Form>
  ),
};

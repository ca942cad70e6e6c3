import { AddRow, Command, Field, Form, RemoveRow, Repeat } from "facetry";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";
import { RadixCheckbox, RadixSelect, RadixSlider, RadixText } from "./radix/fields.tsx";

const Room = z.enum(["Attic", "Library", "Studio"]);
const Dish = z.enum(["Curry", "Salad", "Soup"]);
const Booking = z.object({
  seats: z.int().min(1),
  room: Room,
  day: z.iso.date(),
  hours: z.number().min(1, "Book at least one hour"),
  meals: z.array(z.object({ dish: Dish })),
  terms: z.literal(true, "Accept the house rules to book"),
});

type Args = { disabled: boolean; rendered: boolean; onSave(values: unknown): void };

export default {
  title: "Recipes/Radix",
  args: { disabled: false, rendered: true },
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `Four adapters make Radix's primitives inputs of the form. Each draws only a control, and \`Field\` adds
          the label and the message. Radix has no date picker, so **Day** is the kit's own input.

          **Try it:** type \`12o\` as the seats and save. Fix one error at a time: each save moves the focus to the next.`,
      },
    },
  },
} satisfies Meta<Args>;

export const RoomBooking: StoryObj<Args> = {
  render: ({ onSave, ...state }) => (
    <Form id="booking" schema={Booking} defaultValues={{ hours: 0, meals: [{}] }} onSubmit={onSave} className="stack">
      <div className="columns">
        <Field as={RadixText} name="seats" label="Seats" {...state} />
        <Field as={RadixSelect} name="room" label="Room" items={Room.options} {...state} />
        <Field type="date" name="day" label="Day" {...state} />
      </div>
      <Field as={RadixSlider} name="hours" label="Hours" min={0} max={8} {...state} />
      <Repeat name="meals">
        {(row) => (
          <div className="row">
            <Field as={RadixSelect} name="dish" label={`Meal ${row.index + 1}`} items={Dish.options} {...state} />
            <RemoveRow id="remove" className="quiet">
              Remove
            </RemoveRow>
          </div>
        )}
      </Repeat>
      <AddRow id="add" for="meals" value={{}}>
        Add a meal
      </AddRow>
      <Field as={RadixCheckbox} name="terms" label="I accept the house rules" {...state} />
      <div className="toolbar">
        <Command id="save" className="primary">
          Save
        </Command>
        <button type="reset">Reset</button>
      </div>
    </Form>
  ),
};

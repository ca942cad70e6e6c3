import { Command, Field, Form, useCompositeForm } from "facetry";
import { Controller, useFormState, useWatch } from "react-hook-form";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Booking = z.object({
  guest: z.string().trim().min(1, "Give the guest's name"),
  room: z.enum(["single", "double"], "Choose a room"),
  nights: z.int().min(1).max(30),
});

type Args = { onSave(values: unknown): void };

export default {
  title: "Recipes/From react-hook-form",
  argTypes: { onSave: { action: "saved" } },
} satisfies Meta<Args>;

function Price() {
  const [room, nights] = useWatch({ name: ["room", "nights"] });
  return (
    <p className="note" id="price">
      Total: €{(nights ?? 0) * (room === "double" ? 120 : 80)}
    </p>
  );
}

function Buttons() {
  const { isDirty, isValid } = useFormState();
  return (
    <div className="toolbar">
      <Command id="save" className="primary">
        Save
      </Command>
      <button id="reset" type="reset" disabled={!isDirty}>
        Reset
      </button>
      <span className="badge" id="validity">
        {isValid ? "Ready" : "Incomplete"}
      </span>
    </div>
  );
}

function BookingForm({ onSave }: Args) {
  const form = useCompositeForm({ schema: Booking, defaultValues: { guest: "", nights: 2 } });
  const { errors } = form.formState;
  return (
    <Form id="booking" form={form} onSubmit={onSave} className="stack">
      <div className="field">
        <label htmlFor="guest">Guest (register)</label>
        <input id="guest" aria-invalid={!!errors.guest} {...form.register("guest")} />
        {errors.guest && (
          <span role="alert" data-message="" data-severity="error">
            {errors.guest.message}
          </span>
        )}
      </div>
      <Controller
        control={form.control}
        name="room"
        render={({ field, fieldState }) => (
          <div className="field">
            <label htmlFor="room">Room (Controller)</label>
            <select id="room" aria-invalid={fieldState.invalid} {...field} value={field.value ?? ""}>
              <option value="" />
              <option value="single">Single</option>
              <option value="double">Double</option>
            </select>
            {fieldState.error && (
              <span role="alert" data-message="" data-severity="error">
                {fieldState.error.message}
              </span>
            )}
          </div>
        )}
      />
      <Field name="nights" label="Nights" />
      <Price />
      <Buttons />
    </Form>
  );
}

export const HalfWay: StoryObj<Args> = {
  parameters: {
    docs: {
      description: {
        story: `A react-hook-form form in the middle of moving over. Its \`useForm\` has become \`useCompositeForm\`, and
          one of its three fields is the kit's. One schema checks all three, and \`useWatch\` and \`formState\` see them alike.

          **Try it:** save it blank, fill it in and watch the total, then reset.`,
      },
    },
  },
  render: (args) => <BookingForm {...args} />,
};

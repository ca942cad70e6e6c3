import { Checkbox, CheckboxGroup, Command, Form, Input, Label, Message, Textarea, type FormState } from "facetry";
import { useWatch } from "react-hook-form";
import { z } from "zod";

const Booking = z.object({
  guests: z.int().min(1).max(8, "A table seats at most 8"),
  budget: z.number().optional(),
  courses: z.array(z.string()),
  wishes: z.string(),
  invoice: z.boolean(),
  company: z.string().min(1),
});

const blank = { guests: 2, courses: [], wishes: "", invoice: false, company: "" };

/** The condition is a form value, so the server can work it out from the post. */
function Company() {
  if (!useWatch({ name: "invoice" })) return null;
  return (
    <div className="field">
      <Label for="company">Company</Label>
      <Input name="company" />
      <Message for="company" />
    </div>
  );
}

export function BookingForm({ state }: { state?: FormState }) {
  return (
    <Form id="booking" method="post" schema={Booking} defaultValues={blank} state={state} className="stack">
      <div className="row">
        <div className="field">
          <Label for="guests">Guests</Label>
          <Input name="guests" />
          <Message for="guests" />
        </div>
        <div className="field">
          <Label for="budget">Budget</Label>
          <Input name="budget" />
          <Message for="budget" />
        </div>
      </div>
      <CheckboxGroup name="courses" legend="Courses" options={["Starter", "Main", "Dessert"]} />
      <div className="field">
        <Label for="wishes">Wishes</Label>
        <Textarea name="wishes" />
      </div>
      <label className="check">
        <Checkbox name="invoice" /> Send an invoice
      </label>
      <Company />
      <div className="toolbar">
        <Command id="book" className="primary">
          Book
        </Command>
      </div>
    </Form>
  );
}

import { Command, Field, Form, Label, Select } from "facetry";
import { useWatch } from "react-hook-form";
import type { Meta, StoryObj } from "../support/csf.ts";

const servicesTo = new Map([
  ["Belgium", ["Standard", "Next day", "Parcel locker"]],
  ["Iceland", ["Standard", "Air freight"]],
]);

function ServiceField() {
  const country: string = useWatch({ name: "country" });
  return <Field name="service" label="Service" as={Select} options={servicesTo.get(country) ?? []} required />;
}

type Args = { onSave(values: unknown): void };

export default {
  title: "Recipes/Dependent selects",
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `The second select watches the first. A choice that is still on offer stays; one that is not is never
          submitted.

          **Try it:** choose Iceland, which has no next-day service, and save.`,
      },
    },
  },
} satisfies Meta<Args>;

export const CountryAndService: StoryObj<Args> = {
  render: ({ onSave }) => (
    <Form id="shipping" defaultValues={{ country: "Belgium", service: "Next day" }} onSubmit={onSave} className="stack">
      <div className="columns">
        <div className="field">
          <Label for="country">Country</Label>
          <Select name="country" options={[...servicesTo.keys()]} required />
        </div>
        <ServiceField />
      </div>
      <Command id="save" className="primary">
        Save
      </Command>
    </Form>
  ),
};

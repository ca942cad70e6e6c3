import { Command, defineComposite, Field, Form, type Submission } from "facetry";
import { useFormContext } from "react-hook-form";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const PostalAddress = z.object({
  street: z.string().min(1),
  postcode: z.string().regex(/^\d{5}$/, "A postcode has five digits"),
});
const Checkout = z.object({ email: z.email(), billing: PostalAddress, delivery: PostalAddress });

const Address = defineComposite({
  name: "Address",
  render: function Address({ name, legend, source }: { name: string; legend: string; source?: string }) {
    const { setValue } = useFormContext();
    const copy = (_values: unknown, { find }: Submission) => setValue(name, find(source!)!.value);
    return (
      <fieldset className="stack">
        <legend>{legend}</legend>
        <Field name="street" label="Street" autoComplete="street-address" />
        <Field name="postcode" label="Postcode" autoComplete="postal-code" inputMode="numeric" />
        <Command id="copy" rendered={!!source} execute={source} action={copy}>
          Copy the billing address
        </Command>
      </fieldset>
    );
  },
});

type Args = { onSave(values: unknown): void };

export default {
  title: "Partial processing/Execute",
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `The copy button executes \`@composite:@parent:billing\`: its composite's sibling, however deep the
          two are. Only that address is validated, so the blank email and delivery address are not in the way.

          **Try it:** copy, mend the postcode, and copy again.`,
      },
    },
  },
} satisfies Meta<Args>;

export const CopyFromASibling: StoryObj<Args> = {
  name: "Copy from a sibling",
  render: ({ onSave }, { globals }) => (
    <Form
      id="checkout"
      schema={Checkout}
      defaultValues={{
        email: "",
        billing: { street: "12 Harbour Road", postcode: "2035" },
        delivery: { street: "", postcode: "" },
      }}
      onSubmit={onSave}
      className="stack"
    >
      <Field name="email" label="Email" type="email" autoComplete="email" />
      <div className="columns">
        <Address name="billing" legend="Billing address" />
        <Address
          name="delivery"
          legend="Delivery address"
          source={["@composite", "@parent", "billing"].join(globals.separator)}
        />
      </div>
      <Command id="order" className="primary">
        Place order
      </Command>
    </Form>
  ),
};

import { Command, defineComposite, Facet, Field, Form } from "facetry";
import { useState } from "react";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Parcel = z.object({
  recipient: z.string().min(1),
  greeting: z.string().min(1, "Write a greeting for the card"),
});

const Panel = defineComposite({
  name: "Panel",
  facets: { footer: {} },
  render(_props: object, cc) {
    const footer = cc.facet("footer");
    return (
      <div className="card">
        {cc.children}
        {footer && <footer>{footer}</footer>}
      </div>
    );
  },
});

type Args = { onSave(values: unknown): void };

export default {
  title: "Start/Facets",
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `A facet is a named slot. The schema requires a greeting, but an input that is not rendered is not
          validated, so it never blocks the form from out of sight.

          **Try it:** send the parcel. Then untick the gift, and send it again.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Slots: StoryObj<Args> = {
  render: function Slots({ onSave }) {
    const [isGift, setGift] = useState(true);
    return (
      <Form
        id="parcel"
        schema={Parcel}
        defaultValues={{ recipient: "Front desk", greeting: "" }}
        onSubmit={onSave}
        className="stack"
      >
        <Panel id="delivery">
          <Field name="recipient" label="Recipient" />
          <label className="check">
            <input type="checkbox" checked={isGift} onChange={() => setGift(!isGift)} />
            This is a gift
          </label>
          <Facet name="footer" rendered={isGift}>
            <Field name="greeting" label="Greeting" />
          </Facet>
        </Panel>
        <Command id="send" className="primary">
          Send
        </Command>
      </Form>
    );
  },
};

import { Command, defineComposite, Form, Input, Label, Message, useClientId } from "facetry";
import { useState } from "react";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Alerts = z.object({
  mail: z.object({ target: z.email() }),
  sms: z.object({ target: z.string().regex(/^\+\d{7,15}$/, "Write + and the digits, such as +15555550100") }),
  webhook: z.object({ target: z.url() }),
});

function plugIn(name: string, label: string) {
  return defineComposite({
    name,
    render: function PlugIn() {
      return (
        <div className="card field">
          <Label for="target">{label}</Label>
          <Input name="target" />
          <code className="badge">{useClientId("target")}</code>
          <Message for="target" />
        </div>
      );
    },
  });
}

const plugIns = [
  { name: "mail", title: "Mail", Panel: plugIn("MailPanel", "Mail address") },
  { name: "sms", title: "Text message", Panel: plugIn("SmsPanel", "Phone number") },
  { name: "webhook", title: "Webhook", Panel: plugIn("WebhookPanel", "Webhook URL") },
];

const alerts = { mail: { target: "ops@example.com" }, sms: { target: "" }, webhook: { target: "" } };

type Args = { onSave(values: unknown): void };

export default {
  title: "Naming/Plug-ins",
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `Panels that are chosen at run time need not agree on their ids. Each of these calls its input
          \`target\`, and each is a naming container.

          **Try it:** tick the channels in any order. Each keeps its ID and its text.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Channels: StoryObj<Args> = {
  render: function Channels({ onSave }) {
    const [chosen, setChosen] = useState(plugIns.slice(0, 1));
    return (
      <Form id="alerts" schema={Alerts} defaultValues={alerts} onSubmit={onSave} className="stack">
        <fieldset className="row">
          <legend>Send alerts by</legend>
          {plugIns.map((each) => (
            <label key={each.name} className="check">
              <input
                type="checkbox"
                checked={chosen.includes(each)}
                onChange={({ target }) =>
                  setChosen(target.checked ? [...chosen, each] : chosen.filter((other) => other !== each))
                }
              />
              {each.title}
            </label>
          ))}
        </fieldset>
        {chosen.map(({ name, Panel }) => (
          <Panel key={name} name={name} />
        ))}
        <div className="toolbar">
          <Command id="save" className="primary">
            Save
          </Command>
        </div>
      </Form>
    );
  },
};

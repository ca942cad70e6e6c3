import { Command, defineComposite, Form, Input, Label, Message } from "facetry";
import { useState } from "react";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Network = z.object({ passphrase: z.string().min(8) });

const Secret = defineComposite({
  name: "Secret",
  render: function Secret({ label }: { label: string }, cc) {
    const [isShown, setShown] = useState(false);
    return (
      <div className="field">
        <Label for="text">{label}</Label>
        <div className="row">
          <Input id="text" name="." type="password" autoComplete="off" rendered={!isShown} />
          <Input id="text" name="." type="text" autoComplete="off" rendered={isShown} />
          <Command id="reveal" immediate action={() => setShown(!isShown)}>
            {isShown ? "Hide" : "Show"}
          </Command>
        </div>
        <Message for="text" />
        <span className="hint">
          Both are <code>text</code> in <code>{cc.clientId}</code>.
        </span>
      </div>
    );
  },
});

type Args = { onSave(values: unknown): void };

export default {
  title: "Naming/Alternatives",
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `Two rendered components with one client ID are an error. Two that take turns are not, and they share
          their text. \`name="."\` binds the composite's own value.

          **Try it:** type a passphrase, then show it.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Password: StoryObj<Args> = {
  render: ({ onSave }) => (
    <Form id="network" schema={Network} defaultValues={{ passphrase: "" }} onSubmit={onSave} className="stack">
      <Secret name="passphrase" label="Wi-Fi passphrase" />
      <div className="toolbar">
        <Command id="join" className="primary">
          Join
        </Command>
      </div>
    </Form>
  ),
};

import { Command, Constraint, equal, Form, Input, Label, Message } from "facetry";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Account = z.object({ password: z.string().min(8) });

const password = (
  <div key="password" className="field">
    <Label for="password">New password</Label>
    <Input name="password" type="password" autoComplete="new-password" />
    <Message for="password" />
  </div>
);

const confirmation = (
  <div key="confirmation" className="field">
    <Label for="confirmation">Confirmation</Label>
    <Input id="confirmation" type="password" autoComplete="new-password" />
    <Message for="confirmation" />
  </div>
);

type Args = { confirmationFirst: boolean; onSave(values: unknown): void };

export default {
  title: "Recipes/Password",
  args: { confirmationFirst: false },
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `The confirmation has an \`id\` and no \`name\`, so it is checked but never saved. The \`Constraint\`
          compares the two once each has passed, in whichever order they stand.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Confirmation: StoryObj<Args> = {
  render: ({ confirmationFirst, onSave }) => (
    <Form id="account" schema={Account} defaultValues={{ password: "" }} onSubmit={onSave} className="stack">
      {confirmationFirst ? [confirmation, password] : [password, confirmation]}
      <Constraint for="password confirmation" validate={equal("The two passwords differ")} />
      <Command id="save" className="primary">
        Change password
      </Command>
    </Form>
  ),
};

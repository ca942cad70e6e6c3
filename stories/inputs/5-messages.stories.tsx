import { Command, Field, Form, Input, Label, Message, Messages, type Submission } from "facetry";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Account = z.object({
  user: z.string().min(1),
  email: z.email(),
  password: z.string().min(10).regex(/\d/, "The password needs a digit"),
});

function save({ email }: { email?: string }, { addMessage }: Submission) {
  addMessage({ text: "The account was made" });
  if (email?.endsWith(".con")) addMessage({ text: "Did you mean .com?", severity: "warn", for: "email" });
}

type Args = { debounce: number; onCheck(user: string): void };

export default {
  title: "Inputs/Messages",
  args: { debounce: 400 },
  argTypes: { onCheck: { action: "checked" } },
} satisfies Meta<Args>;

export const SummaryAndSlowCheck: StoryObj<Args> = {
  parameters: {
    docs: {
      description: {
        story: `The summary lists messages in the page's order, and its links move the focus. The user name is looked up
          only when you pause, and has \`data-validating\` meanwhile.

          **Try it:** type \`admin\` and watch the action log. Then save with an address that ends in \`.con\`.`,
      },
    },
  },
  render({ debounce, onCheck }) {
    async function isFree(user: string) {
      onCheck(user);
      await new Promise((resolve) => setTimeout(resolve, 300));
      return user === "admin" ? "That name is taken" : undefined;
    }
    return (
      <Form id="account" schema={Account} mode="onChange" onSubmit={save} className="stack">
        <Messages />
        <Field name="user" label="User name" validate={isFree} debounce={debounce} autoComplete="off" />
        <Field name="email" label="Email" type="email" />
        <div className="field">
          <Label for="password">Password</Label>
          <Input name="password" type="password" autoComplete="new-password" />
          <Message for="password" all />
        </div>
        <Command id="save" className="primary">
          Create account
        </Command>
      </Form>
    );
  },
};

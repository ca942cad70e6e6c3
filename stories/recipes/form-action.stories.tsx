import { Command, Field, Form, Label, Select } from "facetry";
import { useFormStatus } from "react-dom";
import type { Meta, StoryObj } from "../support/csf.ts";

type Args = { onPost(entries: unknown): void };

export default {
  title: "Recipes/Form action",
  argTypes: { onPost: { action: "posted" } },
} satisfies Meta<Args>;

function Join() {
  const { pending } = useFormStatus();
  return (
    <Command id="join" className="primary">
      {pending ? "Joining…" : "Join"}
    </Command>
  );
}

function Signup({ onPost }: Args) {
  async function join(data: FormData) {
    onPost(Object.fromEntries(data));
    await new Promise((resolve) => setTimeout(resolve, 400));
    return data.get("signup:user") === "admin" ? { errors: { user: "That name is taken" } } : undefined;
  }
  return (
    <Form id="signup" defaultValues={{ user: "", plan: "Free" }} action={join} className="stack">
      <Field name="user" label="User name" required />
      <div className="field">
        <Label for="plan">Plan</Label>
        <Select name="plan" options={["Free", "Team", "Business"]} required />
      </div>
      <Join />
    </Form>
  );
}

export const Errors: StoryObj<Args> = {
  parameters: {
    docs: {
      description: {
        story: `A React 19 form action gets the \`FormData\` once the form has passed, and may return \`{ errors }\`. React
          does not reset the form afterwards, so all that was entered stays.

          **Try it:** choose a plan and join as **admin**.`,
      },
    },
  },
  render: (args) => <Signup {...args} />,
};

export const NativePost: StoryObj<Args> = {
  parameters: {
    docs: {
      description: {
        story: `With a URL for its \`action\` and no \`onSubmit\`, the browser sends the form once it has passed. This
          one goes to an empty page in a hidden frame, and **Actions** shows what was sent.`,
      },
    },
  },
  render: ({ onPost }) => (
    <Form id="search" defaultValues={{ query: "" }} action="about:blank" target="answer" className="stack">
      <Field name="query" label="Search for" required />
      <Command id="go" className="primary">
        Search
      </Command>
      <iframe
        name="answer"
        title="The answer"
        hidden
        onLoad={({ currentTarget }) => {
          const [, query] = currentTarget.contentWindow!.location.href.split("?");
          if (query) onPost(Object.fromEntries(new URLSearchParams(query)));
        }}
      />
    </Form>
  ),
};

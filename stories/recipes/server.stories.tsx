import { ViewRoot, type FormState } from "facetry";
import { processPost } from "facetry/server";
import { useState, type SyntheticEvent } from "react";
import { BookingForm } from "../server/BookingForm.tsx";
import type { Meta, StoryContext, StoryObj } from "../support/csf.ts";

type Args = { onPost(entries: unknown): void; onResult(result: unknown): void };

export default {
  title: "Recipes/Server",
  argTypes: { onPost: { action: "posted" }, onResult: { action: "processed" } },
} satisfies Meta<Args>;

function RoundTrip({ onPost, onResult, globals }: Args & Pick<StoryContext, "globals">) {
  const [state, setState] = useState<FormState>();

  // Takes the press before the form sees it, so that nothing is checked here, as in a browser without JavaScript.
  async function post(event: SyntheticEvent) {
    const button = (event.target as Element).closest("button");
    if (!button?.form) return;
    event.preventDefault();
    const data = new FormData(button.form, button);
    onPost([...data].map(([name, value]) => `${name}=${value}`));

    const view = (
      <ViewRoot {...globals}>
        <BookingForm />
      </ViewRoot>
    );
    const { state, ...result } = await processPost(view, data);
    onResult(result);
    setState(state);
  }

  return (
    <div onClickCapture={post}>
      <BookingForm state={state} />
    </div>
  );
}

export const Post: StoryObj<Args> = {
  name: "A posted form",
  parameters: {
    docs: {
      description: {
        story: `A post is text under client IDs. \`processPost\` rebuilds the view to turn it into typed values, by the
          rules that the browser uses, and its \`state\` brings the messages back. Here it runs in the page;
          \`npm run server\` serves the same form from a real server.

          **Try it:** book for **12**, then for **4** with a budget, and compare the post with the result in
          **Actions**. The company counts only when the post asks for an invoice.`,
      },
    },
  },
  render: (args, { globals }) => <RoundTrip {...args} globals={globals} />,
};

import { Command, defineComposite, Form, Label, Message, Repeat, Select } from "facetry";
import type { ReactNode } from "react";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const answers = ["Yes", "No"] as const;

const Question = z.object({
  text: z.string(),
  answer: z.enum(answers),
  get followUps() {
    return z.array(Question);
  },
});

const Survey = z.object({ questions: z.array(Question) });

type Item = { text: string; answer?: "Yes" | "No"; followUps: Item[] };
const ask = (text: string, ...followUps: Item[]): Item => ({ text, followUps });

const questions = [
  ask(
    "Do you keep animals?",
    ask("Is one a dog?", ask("Is it chipped?"), ask("Is it insured?")),
    ask("Is one a horse?"),
  ),
  ask("Do you work from home?", ask("Do customers visit?")),
];

const Questions = defineComposite({
  name: "Questions",
  render: (): ReactNode => (
    <Repeat<Item> id="rows">
      {({ item }) => (
        <div className="stack">
          <div className="field">
            <Label for="answer">{item.text}</Label>
            <Select name="answer" options={answers} requiredMessage="Answer yes or no" />
            <Message for="answer" />
          </div>
          {item.answer === "Yes" && item.followUps.length > 0 && (
            <div className="card">
              <Questions name="followUps" />
            </div>
          )}
        </div>
      )}
    </Repeat>
  ),
});

type Args = { onSave(values: unknown): void };

export default {
  title: "Repeats/A tree",
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `\`Questions\` repeats over its own value, and uses itself for the follow-ups of each yes. It ends
          where the data ends. The schema requires every answer, but a closed branch is not rendered and so not validated.

          **Try it:** answer no twice and send. Then change the first answer to yes, and send again.`,
      },
    },
  },
} satisfies Meta<Args>;

export const FollowUps: StoryObj<Args> = {
  name: "Follow-up questions",
  render: ({ onSave }) => (
    <Form id="survey" schema={Survey} defaultValues={{ questions }} onSubmit={onSave} className="stack">
      <Questions name="questions" />
      <div className="toolbar">
        <Command id="send" className="primary">
          Send
        </Command>
      </div>
    </Form>
  ),
};

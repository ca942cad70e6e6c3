import { Checkbox, Command, Field, Form, Input, Label, Message, Messages, MoveRow, Repeat } from "facetry";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Product = z.object({ title: z.string().min(1), stock: z.int().min(0), listed: z.boolean() });

type Args = { onLog(changes: unknown): void; onSave(values: unknown): void };

export default {
  title: "Validation order/The action",
  argTypes: { onLog: { action: "logged" }, onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `When everything has passed, the values are committed as a whole and the action runs, with a
          \`submission\` as its second argument.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Changes: StoryObj<Args> = {
  name: "Only what changed",
  parameters: {
    docs: {
      description: {
        story: `\`submission.changes\` lists what differs from the last successful save, as converted values.

          **Try it:** change the title and save twice. Then write the stock as \`012\`, which is no change.`,
      },
    },
  },
  render: ({ onLog }) => (
    <Form
      id="product"
      schema={Product}
      defaultValues={{ title: "Desk lamp", stock: 12, listed: true }}
      className="stack"
      onSubmit={(_values, { changes, addMessage }) => {
        onLog(changes);
        if (changes.length === 0) addMessage({ severity: "info", text: "Nothing has changed" });
        for (const { path, oldValue, newValue } of changes) {
          addMessage({ severity: "info", text: `Changed ${path} from ${oldValue} to ${newValue}` });
        }
      }}
    >
      <div className="row">
        <Field name="title" label="Title" />
        <Field name="stock" label="Stock" />
      </div>
      <div className="check">
        <Checkbox name="listed" />
        <Label for="listed">Listed in the shop</Label>
      </div>
      <div className="toolbar">
        <Command id="save" className="primary">
          Save
        </Command>
      </div>
      <Messages globalOnly />
    </Form>
  ),
};

const Aliases = z.object({ aliases: z.array(z.string().min(1)) });

async function reserve(aliases: (string | undefined)[] = []) {
  await new Promise((resolve) => setTimeout(resolve, 1200));
  const taken = aliases.flatMap((alias, index) =>
    alias === "info" ? [[`aliases.${index}`, "That one is taken"]] : [],
  );
  return taken.length > 0 ? { errors: Object.fromEntries(taken) } : undefined;
}

export const Errors: StoryObj<Args> = {
  name: "Errors from the server",
  parameters: {
    docs: {
      description: {
        story: `An action returns \`{ errors }\` by path. They land on the rows as they were at submit, and follow them
          from then on. A second submit while it runs is ignored.

          **Try it:** save, and move \`info\` while the answer is on its way.`,
      },
    },
  },
  render: ({ onSave }) => (
    <Form
      id="mailbox"
      schema={Aliases}
      defaultValues={{ aliases: ["sales", "info", "returns"] }}
      className="stack"
      onSubmit={async (values) => (await reserve(values.aliases)) ?? onSave(values)}
    >
      <Repeat name="aliases">
        {({ index }) => (
          <div className="field">
            <div className="row">
              <Input id="alias" name="." label="Alias" aria-label={`Alias ${index + 1}`} />
              <span className="hint">@example.com</span>
              <MoveRow id="up" by={-1} className="quiet" aria-label={`Move alias ${index + 1} up`}>
                ↑
              </MoveRow>
              <MoveRow id="down" by={1} className="quiet" aria-label={`Move alias ${index + 1} down`}>
                ↓
              </MoveRow>
            </div>
            <Message for="alias" />
          </div>
        )}
      </Repeat>
      <div className="toolbar">
        <Command id="save" className="primary">
          Save
        </Command>
      </div>
    </Form>
  ),
};

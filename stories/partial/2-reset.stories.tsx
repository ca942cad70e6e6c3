import { Command, Field, Form, Region } from "facetry";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Settings = z.object({
  title: z.string().min(1),
  seats: z.int().min(1).max(500),
  storage: z.int().min(1),
});

type Args = { delay: number; onApply(values: unknown): void; onSave(values: unknown): void };

export default {
  title: "Partial processing/Apply and undo",
  args: { delay: 800 },
  argTypes: { onApply: { action: "applied" }, onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `**Apply** executes one region, and is pending until its action ends. **Undo** is \`immediate\`, so it
          validates nothing, and with \`resetValues\` it returns that region to what was last applied.

          **Try it:** clear the name, then change and apply the limits. Type nonsense into one, and undo.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Limits: StoryObj<Args> = {
  render: ({ delay, onApply, onSave }) => (
    <Form
      id="workspace"
      schema={Settings}
      defaultValues={{ title: "Design studio", seats: 12, storage: 50 }}
      onSubmit={onSave}
      className="stack"
    >
      <Field name="title" label="Workspace name" />
      <Region id="limits">
        <div className="card">
          <div className="columns">
            <Field name="seats" label="Seats" />
            <Field name="storage" label="Storage in GB" />
          </div>
          <div className="toolbar">
            <Command
              id="apply"
              execute="limits"
              action={async (values) => {
                await new Promise((resolve) => setTimeout(resolve, delay));
                onApply(values);
              }}
            >
              Apply
            </Command>
            <Command id="undo" immediate render="limits" resetValues action={() => {}} className="quiet">
              Undo
            </Command>
          </div>
        </div>
      </Region>
      <Command id="save" className="primary">
        Save all
      </Command>
    </Form>
  ),
};

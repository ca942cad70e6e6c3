import { Select } from "@base-ui/react/select";
import { Command, Form, Label, Message, useInput, type InputOptions } from "facetry";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";
import "./widget.css";

function Picker({ options, ...props }: InputOptions<string> & { options: readonly string[] }) {
  const input = useInput(props, { offers: (value) => options.includes(value) });
  const { rendered, attributes, ref, raw, onChange, onBlur } = input;
  const { name, disabled, ...trigger } = attributes;
  if (!rendered) return null;
  return (
    <Select.Root name={name} disabled={disabled} value={raw || null} onValueChange={(value) => onChange(value ?? "")}>
      <Select.Trigger {...trigger} ref={ref} onBlur={onBlur} className="picker">
        <Select.Value placeholder="Choose" />
        <Select.Icon />
      </Select.Trigger>
      <Select.Portal>
        <Select.Positioner alignItemWithTrigger={false} sideOffset={4}>
          <Select.Popup className="picker-list">
            {options.map((option) => (
              <Select.Item key={option} value={option}>
                <Select.ItemText>{option}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Popup>
        </Select.Positioner>
      </Select.Portal>
    </Select.Root>
  );
}

const Tea = z.enum(["Assam", "Oolong", "Sencha"]);
const Order = z.object({ tea: Tea });

type Args = { onSave(values: unknown): void };

export default {
  title: "Inputs/Third-party widgets",
  argTypes: { onSave: { action: "saved" } },
} satisfies Meta<Args>;

export const BaseUiSelect: StoryObj<Args> = {
  name: "A Base UI select",
  parameters: {
    docs: {
      description: {
        story: `\`useInput\` gives any widget a client ID, a label, validation, messages and the focus when it fails.

          **Try it:** save without choosing.`,
      },
    },
  },
  render: ({ onSave }) => (
    <Form id="order" schema={Order} onSubmit={onSave} className="stack">
      <div className="field">
        <Label for="tea">Tea</Label>
        <Picker name="tea" options={Tea.options} />
        <Message for="tea" />
      </div>
      <Command id="save" className="primary">
        Save
      </Command>
    </Form>
  ),
};

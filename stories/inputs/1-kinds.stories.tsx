import {
  Checkbox,
  CheckboxGroup,
  Command,
  Form,
  Input,
  Label,
  Message,
  Messages,
  RadioGroup,
  Select,
  Textarea,
} from "facetry";
import type { ReactNode } from "react";
import { useFormContext } from "react-hook-form";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

type Args = { onSave(values: unknown): void };

export default {
  title: "Inputs/Every kind",
  argTypes: { onSave: { action: "saved" } },
} satisfies Meta<Args>;

function Field({ for: name, label, children }: { for: string; label: string; children: ReactNode }) {
  return (
    <div className="field">
      <Label for={name}>{label}</Label>
      {children}
      <Message for={name} />
    </div>
  );
}

function Buttons() {
  const { reset } = useFormContext();
  return (
    <div className="toolbar">
      <Command id="save" className="primary">
        Save
      </Command>
      <Command id="reset" immediate action={() => reset()}>
        Reset
      </Command>
    </div>
  );
}

const Talk = z.object({
  id: z.int(),
  title: z.string().min(1),
  seats: z.int().min(1).optional(),
  day: z.iso.date().optional(),
  start: z.iso.time().optional(),
  doorCode: z.string(),
  summary: z.string().max(200),
  slides: z.file().max(1_000_000, "The slides may be 1 MB at most").optional(),
  recorded: z.boolean(),
});

export const TextAndFiles: StoryObj<Args> = {
  parameters: {
    docs: {
      description: {
        story: `Each input is the native element, and the action gets typed values: a number, an ISO date, a \`File\`.

          **Try it:** fill in only the month of **Day** and save. Half a date gets a message, and is not taken for a blank.`,
      },
    },
  },
  render: ({ onSave }) => (
    <Form
      id="talk"
      schema={Talk}
      defaultValues={{ id: 1042, title: "", doorCode: "", summary: "", recorded: false }}
      onSubmit={onSave}
      className="stack"
    >
      <Messages />
      <Input name="id" type="hidden" />
      <div className="columns">
        <Field for="title" label="Title">
          <Input name="title" />
        </Field>
        <Field for="seats" label="Seats">
          <Input name="seats" type="number" />
        </Field>
        <Field for="day" label="Day">
          <Input name="day" type="date" />
        </Field>
        <Field for="start" label="Start">
          <Input name="start" type="time" />
        </Field>
        <Field for="doorCode" label="Door code">
          <Input name="doorCode" type="password" autoComplete="off" />
        </Field>
        <Field for="slides" label="Slides">
          <Input name="slides" type="file" />
        </Field>
      </div>
      <Field for="summary" label="Summary">
        <Textarea name="summary" rows={3} />
      </Field>
      <div className="check">
        <Checkbox name="recorded" />
        <Label for="recorded">Record this talk</Label>
      </div>
      <Buttons />
    </Form>
  ),
};

const Bread = z.object({ id: z.int(), name: z.string(), flour: z.string(), soldOut: z.boolean().optional() });

const breads: z.infer<typeof Bread>[] = [
  { id: 1, name: "Baguette", flour: "Wheat" },
  { id: 2, name: "Ciabatta", flour: "Wheat", soldOut: true },
  { id: 3, name: "Pumpernickel", flour: "Rye" },
];

const fillings = [
  { id: 10, name: "Cheese" },
  { id: 11, name: "Egg" },
  { id: 12, name: "Tomato" },
];

const Lunch = z.object({
  bread: Bread,
  sugars: z.int(),
  size: z.enum(["small", "medium", "large"]),
  toasted: z.boolean(),
  fillingIds: z.array(z.int()).min(1, "Choose a filling"),
  days: z.array(z.enum(["Monday", "Wednesday", "Friday"])),
});

export const Choices: StoryObj<Args> = {
  parameters: {
    docs: {
      description: {
        story: `- **Bread** gives the chosen object, and **Fillings** their ids, because that is what the schema takes.
          - **Size** and **Days** get their options from the schema's enums.
          - **Sugar** has \`<option>\` children. Its \`0\`, like the \`false\` of **Toasted**, is a choice like any other.`,
      },
    },
  },
  render: ({ onSave }) => (
    <Form
      id="lunch"
      schema={Lunch}
      defaultValues={{ toasted: true, fillingIds: [], days: [] }}
      onSubmit={onSave}
      className="stack"
    >
      <div className="columns">
        <Field for="bread" label="Bread">
          <Select
            name="bread"
            options={breads}
            optionGroup={(bread) => bread.flour}
            optionDisabled={(bread) => bread.soldOut}
            placeholder="Choose a bread"
          />
        </Field>
        <Field for="sugars" label="Sugar">
          <Select name="sugars">
            <option value="0">None</option>
            <option value="1">One lump</option>
            <option value="2">Two lumps</option>
          </Select>
        </Field>
      </div>
      <div className="columns">
        <Field for="size" label="Size">
          <RadioGroup name="size" />
        </Field>
        <Field for="toasted" label="Toasted">
          <RadioGroup name="toasted" options={[true, false]} optionLabel={(yes) => (yes ? "Yes" : "No")} />
        </Field>
      </div>
      <div className="field">
        <CheckboxGroup name="fillingIds" legend="Fillings" options={fillings} />
        <Message for="fillingIds" />
      </div>
      <Field for="days" label="Days">
        <Select name="days" multiple size={3} />
      </Field>
      <Buttons />
    </Form>
  ),
};

import {
  Checkbox,
  CheckboxGroup,
  Command,
  Field,
  Form,
  Input,
  Label,
  Message,
  Messages,
  RadioGroup,
  Select,
  Textarea,
} from "facetry";
import { useFormContext } from "react-hook-form";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

type Args = { onSave(values: unknown): void };

export default {
  title: "Inputs/Every kind",
  argTypes: { onSave: { action: "saved" } },
} satisfies Meta<Args>;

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
        <Field name="title" label="Title" />
        <Field name="seats" label="Seats" type="number" />
        <Field name="day" label="Day" type="date" />
        <Field name="start" label="Start" type="time" />
        <Field name="doorCode" label="Door code" type="password" autoComplete="off" />
        <Field name="slides" label="Slides" type="file" />
      </div>
      <Field name="summary" label="Summary" as={Textarea} rows={3} />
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
        <Field
          name="bread"
          label="Bread"
          as={Select}

          options={breads}
          optionGroup={(bread) => bread.flour}
          optionDisabled={(bread) => bread.soldOut}
          placeholder="Choose a bread"
        />
        <Field name="sugars" label="Sugar" as={Select}>
          <option value="0">None</option>
          <option value="1">One lump</option>
          <option value="2">Two lumps</option>
        </Field>
      </div>
      <div className="columns">
        <Field name="size" label="Size" as={RadioGroup} />
        <Field
          name="toasted"
          label="Toasted"
          as={RadioGroup}
          options={[true, false]}
          optionLabel={(yes) => (yes ? "Yes" : "No")}
        />
      </div>
      <div className="field">
        <CheckboxGroup name="fillingIds" legend="Fillings" options={fillings} />
        <Message for="fillingIds" />
      </div>
      <Field name="days" label="Days" as={Select} multiple size={3} />
      <Buttons />
    </Form>
  ),
};

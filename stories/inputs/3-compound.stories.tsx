import {
  Checkbox,
  Command,
  ConversionError,
  Form,
  Label,
  Message,
  NamingContainer,
  useInput,
  type Converter,
  type InputOptions,
} from "facetry";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Size = z.object({ width: z.int().min(1), height: z.int().max(4000, "The height is 4000 at most") });
type Size = z.infer<typeof Size>;

const sizeConverter: Converter<Size> = {
  format: ({ width, height }) => `${width} × ${height}`,
  parse(text) {
    const [, width, height] = /^\s*(\d+)\s*[x×]\s*(\d+)\s*$/i.exec(text) ?? [];
    if (!width) throw new ConversionError({ code: "format", example: "800 × 600" });
    return { width: Number(width), height: Number(height) };
  },
};

function SizeInput(props: InputOptions<Size>) {
  const { rendered, attributes, ref, raw, value, onChange, onBlur } = useInput(props, { converter: sizeConverter });
  if (!rendered) return null;
  return (
    <div className="row">
      <input {...attributes} ref={ref} value={raw} onChange={(event) => onChange(event.target.value)} onBlur={onBlur} />
      {value && <span className="badge">{value.width > value.height ? "landscape" : "portrait"}</span>}
    </div>
  );
}

const formats = ["png", "webp", "avif"];

const Export = z.object({
  size: Size,
  formats: z.record(z.string(), z.boolean()).refine((all) => Object.values(all).includes(true), "Choose a format"),
});

type Args = { onSave(values: unknown): void };

export default {
  title: "Inputs/Compound values",
  argTypes: { onSave: { action: "saved" } },
} satisfies Meta<Args>;

export const AnObjectAndAMap: StoryObj<Args> = {
  name: "An object and a map",
  parameters: {
    docs: {
      description: {
        story: `**Size** is one input that holds an object: you see text, and the action gets \`{ width, height }\`.
          The checkboxes are bound to the keys of a map.

          **Try it:** save \`640x480\`, then \`640x9000\`, then \`big\`.`,
      },
    },
  },
  render: ({ onSave }) => (
    <Form
      id="export"
      schema={Export}
      defaultValues={{ size: { width: 1920, height: 1080 }, formats: { png: true } }}
      onSubmit={onSave}
      className="stack"
    >
      <div className="field">
        <Label for="size">Size</Label>
        <SizeInput name="size" required />
        <Message for="size" />
      </div>
      <fieldset className="field">
        <legend>Formats</legend>
        <NamingContainer name="formats">
          {formats.map((format) => (
            <div key={format} className="check">
              <Checkbox name={format} />
              <Label for={format}>{format.toUpperCase()}</Label>
            </div>
          ))}
        </NamingContainer>
        <Message for="formats" />
      </fieldset>
      <Command id="save" className="primary">
        Save
      </Command>
    </Form>
  ),
};

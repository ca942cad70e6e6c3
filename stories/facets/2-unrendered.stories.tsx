import { Checkbox, Command, defineComposite, Facet, Field, Form, Label, Messages, Select } from "facetry";
import { useState } from "react";
import { useWatch } from "react-hook-form";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Panel = defineComposite({
  name: "Panel",
  facets: { lower: {} },
  render({ title, showLower }: { title: string; showLower: boolean }, cc) {
    const lower = showLower && cc.facet("lower");
    return (
      <div role="group" aria-label={title} className="card">
        <header>{title}</header>
        {cc.children}
        {lower && <footer>{lower}</footer>}
      </div>
    );
  },
});

const meals = ["Fish", "Vegetarian", "Vegan"] as const;
const Leg = z.object({ dining: z.boolean(), meal: z.enum(meals) });
const Trip = z.object({ outward: Leg, back: Leg });
const trip = { outward: { dining: false }, back: { dining: false } };

function Journey({ name, title }: { name: string; title: string }) {
  const isDining: boolean = useWatch({ name: `${name}.dining` });
  return (
    <Panel name={name} title={title} showLower={isDining}>
      <div className="check">
        <Checkbox name="dining" />
        <Label for="dining">Dine on board</Label>
      </div>
      <Facet name="lower">
        <Field name="meal" label="Meal" as={Select} options={meals} required />
      </Facet>
    </Panel>
  );
}

type Args = { unrendered: "skip" | "validate"; onSave(values: unknown): void };

export default {
  title: "Facets/Unrendered inputs",
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `A facet that its composite does not place is not rendered, and an input that is not rendered is not
          validated: neither by its props nor by the schema.`,
      },
    },
  },
} satisfies Meta<Args>;

export const Switched: StoryObj<Args> = {
  name: "Switched off by a prop",
  args: { unrendered: "skip" },
  argTypes: { unrendered: { control: "inline-radio", options: ["skip", "validate"] } },
  parameters: {
    docs: {
      description: {
        story: `The schema requires a meal on both journeys, but each panel places its lower facet only for diners.

          **Try it:** save. Tick one box and save again: only that panel complains. With \`unrendered="validate"\` the
          whole schema counts, and the summary takes the errors that have no place.`,
      },
    },
  },
  render: ({ unrendered, onSave }) => (
    <Form id="trip" schema={Trip} defaultValues={trip} unrendered={unrendered} onSubmit={onSave} className="stack">
      <Messages rendered={unrendered === "validate"} />
      <div className="columns">
        <Journey name="outward" title="Outward" />
        <Journey name="back" title="Return" />
      </div>
      <div className="toolbar">
        <Command id="save" className="primary">
          Save
        </Command>
      </div>
    </Form>
  ),
};

const Connection = z.object({ host: z.string().min(1), port: z.int().min(1).max(65535) });

export const Withheld: StoryObj<Args> = {
  name: "Edits that leave the page",
  parameters: {
    docs: {
      description: {
        story: `An edited input is checked once more, silently, as it leaves. A valid edit is committed. For an invalid
          one the action gets the last good value, and the path in \`submission.withheld\`. The text stays either way.

          **Try it:** change the port to \`2222\`, close the advanced settings and save. Then do the same with \`99999\`.`,
      },
    },
  },
  render: function Withheld({ onSave }) {
    const [isOpen, setOpen] = useState(true);
    return (
      <Form
        id="connection"
        schema={Connection}
        defaultValues={{ host: "files.example.com", port: 22 }}
        className="stack"
        onSubmit={(values, { withheld, addMessage }) => {
          onSave(values);
          addMessage({ severity: "info", text: `Saved with port ${values.port}` });
          for (const path of withheld) addMessage({ severity: "warn", text: `Your change of ${path} was left out` });
        }}
      >
        <Panel id="server" title="Server" showLower={isOpen}>
          <Field name="host" label="Host" />
          <div className="toolbar">
            <Command id="advanced" immediate action={() => setOpen(!isOpen)} aria-expanded={isOpen}>
              Advanced settings
            </Command>
          </div>
          <Facet name="lower">
            <Field name="port" label="Port" />
          </Facet>
        </Panel>
        <Messages globalOnly />
        <div className="toolbar">
          <Command id="save" className="primary">
            Save
          </Command>
        </div>
      </Form>
    );
  },
};

import { Command, Field, Form, Region } from "facetry";
import { useRef, useState } from "react";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Connection = z.object({ title: z.string().min(1), host: z.string().min(1), timeout: z.int().min(1).max(600) });

type Args = { onSave(values: unknown): void };

export default {
  title: "Partial processing/Reveal",
  argTypes: { onSave: { action: "saved" } },
  parameters: {
    docs: {
      description: {
        component: `An input that CSS hides is still validated. Before it gets the focus, each \`Region\` around it is told
          through \`onReveal\`.

          **Try it:** save. The faulty timeout is on the other tab, in a closed \`<details>\`.`,
      },
    },
  },
} satisfies Meta<Args>;

export const HiddenTab: StoryObj<Args> = {
  render: function HiddenTab({ onSave }) {
    const [tab, setTab] = useState("General");
    const details = useRef<HTMLDetailsElement>(null);
    return (
      <Form
        id="connection"
        schema={Connection}
        defaultValues={{ title: "Reports", host: "db.example", timeout: 0 }}
        onSubmit={onSave}
        className="stack"
      >
        <nav className="tabs" aria-label="Sections">
          {["General", "Network"].map((name) => (
            <button key={name} type="button" aria-current={name === tab} onClick={() => setTab(name)}>
              {name}
            </button>
          ))}
        </nav>
        <Region onReveal={() => setTab("General")}>
          <div hidden={tab !== "General"}>
            <Field name="title" label="Name" />
          </div>
        </Region>
        <Region onReveal={() => setTab("Network")}>
          <div hidden={tab !== "Network"}>
            <div className="stack">
              <Field name="host" label="Host" />
              <details ref={details}>
                <summary>Advanced</summary>
                <Region onReveal={() => details.current?.toggleAttribute("open", true)}>
                  <Field name="timeout" label="Timeout in seconds" />
                </Region>
              </details>
            </div>
          </div>
        </Region>
        <Command id="save" className="primary">
          Save
        </Command>
      </Form>
    );
  },
};

import { Checkbox, Command, Field, Form, Label, Message, Messages, Region, useFind } from "facetry";
import { useEffect, useRef, useState } from "react";
import { z } from "zod";
import type { Meta, StoryObj } from "../support/csf.ts";

const Booking = z.object({
  guest: z.object({ name: z.string().min(1), email: z.email() }),
  arrival: z.iso.date(),
  nights: z.int().min(1).max(30),
  card: z.string().regex(/^\d{16}$/, "A card number has 16 digits"),
  agreed: z.boolean().refine(Boolean, "Accept the house rules to book"),
});

const defaultValues = { guest: { name: "", email: "" }, nights: 2, card: "", agreed: false };

const steps = [
  {
    title: "Guest",
    content: (
      <div className="columns">
        <Field id="name" name="guest.name" label="Name" autoComplete="name" />
        <Field id="email" name="guest.email" label="Email" type="email" autoComplete="email" />
      </div>
    ),
  },
  {
    title: "Stay",
    content: (
      <div className="columns">
        <Field name="arrival" label="Arrival" />
        <Field name="nights" label="Nights" />
      </div>
    ),
  },
  {
    title: "Payment",
    content: (
      <>
        <Field name="card" label="Card number" inputMode="numeric" />
        <div className="check">
          <Checkbox name="agreed" />
          <Label for="agreed">I accept the house rules</Label>
        </div>
        <Message for="agreed" />
      </>
    ),
  },
];

function Steps() {
  const [index, setIndex] = useState(0);
  const { title, content } = steps[index]!;
  const isLast = index === steps.length - 1;

  const find = useFind();
  const focused = useRef(index);
  useEffect(() => {
    if (focused.current !== index) find("step")?.focus();
    focused.current = index;
  }, [index, find]);

  return (
    <>
      <h2 aria-live="polite">
        Step {index + 1} of {steps.length}: {title}
      </h2>
      <Region id="step" key={index}>
        {content}
      </Region>
      <Messages globalOnly />
      <div className="toolbar">
        <Command id="back" rendered={index > 0} immediate action={() => setIndex(index - 1)}>
          Back
        </Command>
        <Command
          id="next"
          rendered={!isLast}
          execute="step"
          action={() => setIndex(index + 1)}
          default
          className="primary"
        >
          Next
        </Command>
        <Command id="book" rendered={isLast} className="primary">
          Book
        </Command>
      </div>
    </>
  );
}

type Args = { onSave(values: unknown): void };

export default { title: "Recipes/Wizard", argTypes: { onSave: { action: "saved" } } } satisfies Meta<Args>;

export const ThreeSteps: StoryObj<Args> = {
  parameters: {
    docs: {
      description: {
        story: `One form, of which one step is mounted. **Next** executes that step, and Enter presses it. **Back** is
          \`immediate\`, so it checks nothing and loses nothing. The last command has every step's values.`,
      },
    },
  },
  render: ({ onSave }) => (
    <Form
      id="booking"
      schema={Booking}
      defaultValues={defaultValues}
      unrendered="validate"
      onSubmit={onSave}
      className="stack"
    >
      <Steps />
    </Form>
  ),
};

export const TabsThatUnmount: StoryObj<Args> = {
  parameters: {
    docs: {
      description: {
        story: `Tabs can be visited in any order. Text stays when its tab unmounts, and with \`unrendered="validate"\` the
          summary says what the other tabs still lack.`,
      },
    },
  },
  render: function TabsThatUnmount({ onSave }) {
    const [step, setStep] = useState(steps[0]!);
    return (
      <Form
        id="booking"
        schema={Booking}
        defaultValues={defaultValues}
        unrendered="validate"
        onSubmit={onSave}
        className="stack"
      >
        <nav className="tabs" aria-label="Sections">
          {steps.map((other) => (
            <Command
              key={other.title}
              id={`to${other.title}`}
              immediate
              action={() => setStep(other)}
              aria-current={other === step}
            >
              {other.title}
            </Command>
          ))}
        </nav>
        <Region key={step.title}>{step.content}</Region>
        <Messages globalOnly />
        <Command id="book" className="primary">
          Book
        </Command>
      </Form>
    );
  },
};

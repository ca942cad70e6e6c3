import { yupResolver } from "@hookform/resolvers/yup";
import { Form, useCompositeForm } from "facetry";
import { Controller, useFieldArray } from "react-hook-form";
import { array, number, object, string, type InferType } from "yup";
import type { Meta, StoryObj } from "../support/csf.ts";

const Expense = object({
  what: string().trim().required("Say what it was for"),
  amount: number().typeError("Enter an amount").required().positive("Enter more than 0"),
});

const Claim = object({
  name: string().trim().required("Enter your name"),
  currency: string().required("Choose a currency"),
  expenses: array(Expense.required())
    .required()
    .min(1, "Add an expense")
    .test("limit", "A claim may be 500 at most", (list) => !(list.reduce((sum, { amount }) => sum + amount, 0) > 500)),
});

type Args = { onSave: (claim: InferType<typeof Claim>) => void };

export default {
  title: "Recipes/With a resolver",
  argTypes: { onSave: { action: "saved" } },
} satisfies Meta<Args>;

function ErrorText({ id, error }: { id: string; error: { message?: string } | undefined }) {
  return (
    <p id={`${id}-error`} role="alert" data-facetry="message" data-severity="error" hidden={!error?.message}>
      {error?.message}
    </p>
  );
}

const defaultValues = { name: "", currency: "", expenses: [] };

function ClaimForm({ onSave }: Args) {
  // Was: useForm({ resolver: yupResolver(Claim), defaultValues })
  const form = useCompositeForm({ resolver: yupResolver(Claim), defaultValues });
  const { register, control, handleSubmit, formState } = form;
  const { errors } = formState;
  const { fields, append, remove } = useFieldArray({ control, name: "expenses" });

  return (
    // Was: <form onSubmit={handleSubmit((claim) => onSave(claim))} className="stack">
    <Form id="claim" form={form} onSubmit={handleSubmit((claim) => onSave(claim))} className="stack">
      <div className="field">
        <label htmlFor="name">Name</label>
        <input id="name" aria-invalid={!!errors.name} {...register("name")} />
        <ErrorText id="name" error={errors.name} />
      </div>

      <Controller
        control={control}
        name="currency"
        render={({ field, fieldState }) => (
          <div className="field">
            <label htmlFor="currency">Currency</label>
            <select id="currency" aria-invalid={fieldState.invalid} {...field}>
              <option value="">Choose one</option>
              <option>EUR</option>
              <option>NOK</option>
            </select>
            <ErrorText id="currency" error={fieldState.error} />
          </div>
        )}
      />

      {fields.map((expense, index) => (
        <div key={expense.id} className="row">
          <div className="field">
            <label htmlFor={`what-${index}`}>What</label>
            <input id={`what-${index}`} {...register(`expenses.${index}.what`)} />
            <ErrorText id={`what-${index}`} error={errors.expenses?.[index]?.what} />
          </div>
          <div className="field">
            <label htmlFor={`amount-${index}`}>Amount</label>
            <input id={`amount-${index}`} inputMode="decimal" {...register(`expenses.${index}.amount`)} />
            <ErrorText id={`amount-${index}`} error={errors.expenses?.[index]?.amount} />
          </div>
          <button id={`remove-${index}`} type="button" className="quiet" onClick={() => remove(index)}>
            Remove
          </button>
        </div>
      ))}
      <ErrorText id="expenses" error={errors.expenses?.root ?? errors.expenses} />

      <div className="toolbar">
        <button id="add" type="button" onClick={() => append({ what: "", amount: 10 })}>
          Add an expense
        </button>
        <button id="send" type="submit" className="primary">
          Send
        </button>
      </div>
    </Form>
  );
}

export const Yup: StoryObj<Args> = {
  parameters: {
    docs: {
      description: {
        story:
          "An ordinary react-hook-form form, with a Yup resolver, `register`, `Controller` and `useFieldArray`. Only its `useForm` and `<form>` lines have changed.\n\nOne thing is new: the limit of 500 waits until every expense is valid. Add two, enter 600 in one, and press **Send**.",
      },
    },
  },
  render: (args) => <ClaimForm {...args} />,
};

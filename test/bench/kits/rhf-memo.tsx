import { zodResolver } from "@hookform/resolvers/zod";
import { memo, useImperativeHandle } from "react";
import { useFieldArray, useForm, type UseFormRegister } from "react-hook-form";
import { fields, schema, type Field, type KitProps, type Values } from "../page/data.ts";

export const inputId = (field: Field, index: number) => `rows.${index}.${field}` as const;

const resolver = zodResolver(schema);

type RowProps = { index: number; register: UseFormRegister<Values> } & Partial<Record<Field, string>>;

// Tuned beyond the docs: the form alone subscribes to the errors and hands them down as strings, so a row renders
// only when its index or a message changes.
const Row = memo(function Row({ index, register, ...messages }: RowProps) {
  return (
    <div className="row">
      {fields.flatMap((field) => [
        <input
          key={field}
          id={inputId(field, index)}
          aria-invalid={messages[field] ? true : undefined}
          {...register(inputId(field, index))}
        />,
        messages[field] && <span key={`${field}-message`}>{messages[field]}</span>,
      ])}
    </div>
  );
});

export function Page({ defaultValues, onSubmit, ref }: KitProps) {
  const { control, register, handleSubmit, formState } = useForm({ defaultValues, resolver });
  const { fields: rows, append, swap, remove } = useFieldArray({ control, name: "rows" });
  useImperativeHandle(ref, () => ({ append: (row) => append(row, { shouldFocus: false }), swap, remove }));
  const errors = formState.errors.rows;

  return (
    <form onSubmit={handleSubmit(onSubmit)}>
      <div>
        {rows.map((row, index) => (
          <Row
            key={row.id}
            index={index}
            register={register}
            code={errors?.[index]?.code?.message}
            text={errors?.[index]?.text?.message}
            note={errors?.[index]?.note?.message}
          />
        ))}
      </div>
      <div className="list-message">{errors?.root?.message ?? errors?.message}</div>
      <button>Save</button>
    </form>
  );
}

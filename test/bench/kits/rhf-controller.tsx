import { zodResolver } from "@hookform/resolvers/zod";
import { memo, useImperativeHandle } from "react";
import { useController, useFieldArray, useForm, useFormState, type Control } from "react-hook-form";
import { fields, schema, type Field, type KitProps, type Values } from "../page/data.ts";

export const inputId = (field: Field, index: number) => `rows.${index}.${field}` as const;

const resolver = zodResolver(schema);

// `control` is a prop, not a context, and the form reads no form state: each part subscribes to its own.
function Input({ control, name }: { control: Control<Values>; name: ReturnType<typeof inputId> }) {
  const { field, fieldState } = useController({ control, name });
  return (
    <>
      <input id={name} aria-invalid={fieldState.error ? true : undefined} {...field} />
      {fieldState.error && <span>{fieldState.error.message}</span>}
    </>
  );
}

const Row = memo(function Row({ control, index }: { control: Control<Values>; index: number }) {
  return (
    <div className="row">
      {fields.map((field) => (
        <Input key={field} control={control} name={inputId(field, index)} />
      ))}
    </div>
  );
});

function ListMessage({ control }: { control: Control<Values> }) {
  const { errors } = useFormState({ control, name: "rows" });
  return <div className="list-message">{errors.rows?.root?.message ?? errors.rows?.message}</div>;
}

export function Page({ defaultValues, onSubmit, ref }: KitProps) {
  const { control, handleSubmit } = useForm({ defaultValues, resolver });
  const { fields: rows, append, swap, remove } = useFieldArray({ control, name: "rows" });
  useImperativeHandle(ref, () => ({ append: (row) => append(row, { shouldFocus: false }), swap, remove }));

  return (
    <form onSubmit={handleSubmit(onSubmit)}>
      <div>
        {rows.map((row, index) => (
          <Row key={row.id} control={control} index={index} />
        ))}
      </div>
      <ListMessage control={control} />
      <button>Save</button>
    </form>
  );
}

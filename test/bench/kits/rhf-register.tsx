import { zodResolver } from "@hookform/resolvers/zod";
import { memo, useImperativeHandle } from "react";
import {
  ErrorMessage,
  useFieldArray,
  useForm,
  useFormState,
  type Control,
  type UseFormRegister,
} from "react-hook-form";
import { fields, schema, type Field, type KitProps, type Values } from "../page/data.ts";

export const inputId = (field: Field, index: number) => `rows.${index}.${field}` as const;

const resolver = zodResolver(schema);

type RowProps = { control: Control<Values>; register: UseFormRegister<Values>; index: number };

// Uncontrolled inputs. The form reads no form state: each message subscribes to its own, as the docs advise.
function Input({ control, register, name }: Omit<RowProps, "index"> & { name: ReturnType<typeof inputId> }) {
  return (
    <>
      <input id={name} {...register(name)} />
      <ErrorMessage control={control} name={name} as="span" />
    </>
  );
}

const Row = memo(function Row({ control, register, index }: RowProps) {
  return (
    <div className="row">
      {fields.map((field) => (
        <Input key={field} control={control} register={register} name={inputId(field, index)} />
      ))}
    </div>
  );
});

function ListMessage({ control }: { control: Control<Values> }) {
  const { errors } = useFormState({ control, name: "rows" });
  return <div className="list-message">{errors.rows?.root?.message ?? errors.rows?.message}</div>;
}

export function Page({ defaultValues, onSubmit, ref }: KitProps) {
  const { control, register, handleSubmit } = useForm({ defaultValues, resolver });
  const { fields: rows, append, swap, remove } = useFieldArray({ control, name: "rows" });
  useImperativeHandle(ref, () => ({ append: (row) => append(row, { shouldFocus: false }), swap, remove }));

  return (
    <form onSubmit={handleSubmit(onSubmit)}>
      <div>
        {rows.map((row, index) => (
          <Row key={row.id} control={control} register={register} index={index} />
        ))}
      </div>
      <ListMessage control={control} />
      <button>Save</button>
    </form>
  );
}

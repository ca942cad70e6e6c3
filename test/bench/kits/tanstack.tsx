import { revalidateLogic, useForm } from "@tanstack/react-form";
import { useImperativeHandle } from "react";
import { fields, schema, type Field, type KitProps } from "../page/data.ts";

export const inputId = (field: Field, index: number) => `rows[${index}].${field}` as const;

// As in its guides to arrays and dynamic validation: `mode="array"`, so that typing does not render the list, rows
// keyed by index, and `revalidateLogic`, which validates on change only after a submit.
export function Page({ defaultValues, onSubmit, ref }: KitProps) {
  const form = useForm({
    defaultValues,
    validationLogic: revalidateLogic(),
    validators: { onDynamic: schema },
    onSubmit: ({ value }) => onSubmit(value),
  });
  useImperativeHandle(ref, () => ({
    append: (row) => form.pushFieldValue("rows", row),
    swap: (a, b) => form.swapFieldValues("rows", a, b),
    remove: (index) => form.removeFieldValue("rows", index),
  }));

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void form.handleSubmit();
      }}
    >
      <form.Field name="rows" mode="array">
        {(list) => (
          <div>
            {list.state.value.map((_, index) => (
              <div className="row" key={index}>
                {fields.map((name) => (
                  <form.Field key={name} name={inputId(name, index)}>
                    {(field) => (
                      <>
                        <input
                          id={field.name}
                          name={field.name}
                          value={field.state.value ?? ""}
                          aria-invalid={field.state.meta.isValid ? undefined : true}
                          onChange={(event) => field.handleChange(event.target.value)}
                          onBlur={field.handleBlur}
                        />
                        {!field.state.meta.isValid && <span>{field.state.meta.errors[0]?.message}</span>}
                      </>
                    )}
                  </form.Field>
                ))}
              </div>
            ))}
            <div className="list-message">{list.state.meta.errors[0]?.message}</div>
          </div>
        )}
      </form.Field>
      <button>Save</button>
    </form>
  );
}

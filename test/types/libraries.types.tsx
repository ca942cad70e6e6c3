// The types that other schema libraries and resolvers give.
import { yupResolver } from "@hookform/resolvers/yup";
import { type } from "arktype";
import { fieldsOf, Form, useCompositeForm } from "facetry";
import { validateValues } from "facetry/server";
import * as v from "valibot";
import * as yup from "yup";
import type { z } from "zod";
import { z as z3 } from "zod/v3";
import { exactly } from "./exactly.ts";

const Zod3 = z3.object({ count: z3.string().transform(Number) });
const Valibot = v.object({ count: v.pipe(v.string(), v.transform(Number)) });
const Ark = type({ count: "string.numeric.parse" });
const Yup = yup.object({ count: yup.number().required() });

export function Schemas() {
  const forms = [
    useCompositeForm({ schema: Zod3, defaultValues: { count: "1" } }),
    useCompositeForm({ schema: Valibot, defaultValues: { count: "1" } }),
    useCompositeForm({ schema: Ark, defaultValues: { count: "1" } }),
  ] as const;
  for (const form of forms) exactly<string>()(form.getValues().count);
  // @ts-expect-error the input is text
  useCompositeForm({ schema: Valibot, defaultValues: { count: 1 } });
  // @ts-expect-error a shape is no schema
  useCompositeForm({ schema: { count: v.string() } });

  const { Input } = fieldsOf(Valibot);
  return (
    <>
      <Form id="a" form={forms[2]} unrendered="validate" onSubmit={({ count }) => exactly<number>()(count)} />
      <Form id="b" schema={Yup} onSubmit={({ count }) => exactly<number | undefined>()(count)}>
        <Input name="count" />
        {/* @ts-expect-error the schema has no such name */}
        <Input name="cuont" />
      </Form>
    </>
  );
}

export function Resolved() {
  const form = useCompositeForm({ resolver: yupResolver(Yup), context: { user: 1 }, defaultValues: { count: 1 } });
  // @ts-expect-error a form has a schema or a resolver
  useCompositeForm({ resolver: yupResolver(Yup), schema: Yup });
  return <Form id="f" form={form} onSubmit={form.handleSubmit(({ count }) => exactly<number>()(count))} />;
}

export async function onServer(body: unknown) {
  exactly<number | undefined>()((await validateValues(Ark, body)).values?.count);
  exactly<number | undefined>()((await validateValues(yupResolver(Yup), body)).values?.count);
}

/** Code that is generic over zod schemas can go on using zod's own types. */
export async function generic<S extends z.ZodType>(schema: S, body: unknown): Promise<z.output<S> | undefined> {
  return (await validateValues(schema, body)).values;
}

import { Form, Input, integerConverter, Repeat, useCompositeForm, type ValidatorContext } from "facetry";
import { z } from "zod";
import { exactly } from "./exactly.ts";

const Order = z.object({
  code: z.string().transform(Number),
  lines: z.array(z.object({ sku: z.string() })),
});
type Output = { code: number; lines: { sku: string }[] };
type Skipped = { code?: number; lines?: { sku?: string }[] };

export const submitted = (
  <>
    <Form schema={Order} onSubmit={(values) => exactly<Skipped>()(values)} />
    <Form schema={Order} unrendered="skip" onSubmit={(values) => exactly<Skipped>()(values)} />
    <Form schema={Order} unrendered="validate" onSubmit={(values) => exactly<Output>()(values)} />
    {/* @ts-expect-error unrendered fields go unchecked, so any may be missing */}
    <Form schema={Order} onSubmit={(values: Output) => values} />
    {/* @ts-expect-error default values come before transforms */}
    <Form schema={Order} defaultValues={{ code: 1 }} />
  </>
);

export function WithInstance() {
  const form = useCompositeForm({ schema: Order });
  exactly<string>()(form.getValues("code"));
  return (
    <>
      <Form form={form} onSubmit={(values) => exactly<Skipped>()(values)} />
      <Form form={form} unrendered="validate" onSubmit={(values) => exactly<Output>()(values)} />
    </>
  );
}

export const inlineValidators = (
  <Form schema={Order} validate={(order) => exactly<string>()(order.code)}>
    <Input name="code" validate={(text) => exactly<string>()(text)} />
    <Input name="code" validate={async (_text, { signal }) => exactly<AbortSignal>()(signal)} />
    <Input name="code" validate={(text, { values }) => (text === values.other ? "The same" : undefined)} />
    <Input name="code" validate={(_text, { values }: ValidatorContext<Output>) => values.lines[0]?.sku} />
    <Input name="code" converter={integerConverter()} validate={(code) => exactly<number>()(code)} />
    <Input name="code" validate={(code: number) => code.toFixed()} />
    <Repeat items={[1, 2]}>{(row) => exactly<number>()(row.item)}</Repeat>
    <Repeat<{ sku: string }> name="lines" validate={(lines) => lines[0]?.sku}>
      {(row) => exactly<string>()(row.item.sku)}
    </Repeat>
    {/* @ts-expect-error a validator gives a message, not a verdict */}
    <Input name="code" validate={(text) => text.length > 0} />
  </Form>
);

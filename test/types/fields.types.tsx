import { Column, dateConverter, Facet, fieldsOf, integerConverter, numberConverter, unique } from "facetry";
import { z } from "zod";
import { exactly } from "./exactly.ts";

const Category = z.object({ id: z.number(), title: z.string() });
const Line = z.object({ sku: z.string(), count: z.number().optional(), category: Category });
const Order = z.object({
  customer: z.object({ name: z.string(), born: z.date().nullable() }).optional(),
  size: z.enum(["S", "M"]),
  isGift: z.boolean(),
  lines: z.array(Line),
  tags: z.array(z.string()),
  flags: z.record(z.string(), z.boolean()),
  point: z.tuple([z.number(), z.string()]),
  age: z.coerce.number(),
  length: z.string().transform((text) => text.length),
  payment: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("card"), number: z.string() }),
    z.object({ kind: z.literal("cash"), change: z.number() }),
  ]),
});
type Category = z.infer<typeof Category>;
type Line = z.infer<typeof Line>;

const order = fieldsOf(Order);
const line = fieldsOf(Line);
const tag = fieldsOf(Order.shape.tags.element);
declare const categories: Category[];
declare const index: number;
declare const anyText: string;

export const paths = (
  <>
    <order.Input name="customer.name" placeholder="Name" />
    <order.Input name="lines.0.sku" />
    <order.Input name={`lines.${index}.sku`} />
    <order.Input name="payment.number" />
    <order.Checkbox name="flags.anything" />
    <tag.Input name="." />
    {/* @ts-expect-error a misspelt key */}
    <order.Input name="customer.nmae" />
    {/* @ts-expect-error a row's name, outside the row */}
    <order.Input name="sku" />
    {/* @ts-expect-error a list needs an index */}
    <order.Input name="lines.sku" />
    {/* @ts-expect-error a list's own properties are no paths */}
    <order.Input name="lines.length" />
    {/* @ts-expect-error nor are a date's */}
    <order.Input name="customer.born.getTime" />
    {/* @ts-expect-error past the end of a tuple */}
    <order.Input name="point.2" />
    {/* @ts-expect-error any text is not a path */}
    <order.Input name={anyText} />
    {/* @ts-expect-error one of the two is wrong */}
    <order.Input name={index ? "size" : "colour"} />
    {/* @ts-expect-error not a boolean */}
    <order.Checkbox name="size" />
    {/* @ts-expect-error not a list */}
    <order.Repeat name="customer">{() => null}</order.Repeat>
  </>
);

export const values = (
  <>
    <line.Input name="count" validate={(count) => exactly<number>()(count)} />
    <line.Input name="count" validate={[z.number(), (count) => exactly<number>()(count)]} />
    <line.Input name="count" onValueChange={({ newValue }) => exactly<number | undefined>()(newValue)} />
    <order.Input name="point.1" validate={(text) => exactly<string>()(text)} />
    <order.Input name="payment.change" validate={(change) => exactly<number>()(change)} />
    <order.Input name="age" validate={(age) => exactly<number>()(age)} />
    <order.Input name="length" validate={(beforeTransform) => exactly<string>()(beforeTransform)} />
    <order.NamingContainer name="lines.0" validate={(value) => exactly<Line>()(value)} />
    <line.Region validate={(value) => exactly<Line>()(value)} />
    {/* @ts-expect-error a validator of another type */}
    <line.Input name="count" validate={(text: string) => text} />
  </>
);

export const converters = (
  <>
    <line.Input name="count" converter={integerConverter()} />
    <line.Input name="count" converter={{ parse: (text) => text.length, format: (count) => count.toFixed() }} />
    {/* @ts-expect-error it gives a number, and the field is text */}
    <line.Input name="sku" converter={numberConverter()} />
    {/* @ts-expect-error it gives an ISO text, and the field is a Date */}
    <order.Input name="customer.born" converter={dateConverter()} />
    {/* @ts-expect-error a codec of another type */}
    <line.Input name="count" converter={z.stringbool()} />
  </>
);

export const options = (
  <>
    <order.Select name="size" options={["S", "M"]} />
    <line.Select name="category" options={categories} optionValue={(c) => c.id} optionLabel={(c) => c.title} />
    <order.Select name="size" optionLabel={(size) => exactly<"S" | "M">()(size)} />
    <line.Select name="count" options={categories} validate={(id) => exactly<number>()(id)} />
    <line.Select name="sku" options={categories} optionValue={(c) => c.title} />
    <order.Select name="tags" multiple options={["a", "b"]} validate={(tags) => exactly<string[]>()(tags)} />
    <order.RadioGroup name="size" options={[{ value: "S", label: "Small" }]} />
    <line.RadioGroup name="category" options={categories} optionLabel={(c) => c.title} />
    <order.CheckboxGroup name="tags" options={["a", "b"]} validate={(tags) => exactly<string[]>()(tags)} />
    {/* @ts-expect-error their ids are numbers, and the field is text */}
    <line.Select name="sku" options={categories} />
    {/* @ts-expect-error and so is this optionValue */}
    <line.Select name="sku" options={categories} optionValue={(c) => c.id} />
    {/* @ts-expect-error a list needs multiple */}
    <order.Select name="tags" options={["a"]} />
    {/* @ts-expect-error and multiple needs a list */}
    <order.Select name="size" multiple />
    {/* @ts-expect-error a group of checkboxes needs a list */}
    <order.CheckboxGroup name="size" />
    {/* @ts-expect-error not the list's items */}
    <order.CheckboxGroup name="tags" options={[1]} />
    {/* @ts-expect-error not one of the enum */}
    <order.RadioGroup name="size" options={["XL"]} />
    {/* @ts-expect-error not one of the enum */}
    <order.Select name="size" options={["S", "XL"]} />
    {/* @ts-expect-error the field holds a category, not its id */}
    <line.Select name="category" options={[1, 2]} />
  </>
);

const lines = fieldsOf(Order.shape.lines);

export const rows = (
  <>
    <order.Repeat name="lines" rowKey={(item) => item.sku} validate={unique("sku")}>
      {(row) => exactly<Line>()(row.item) ?? <line.Input name="sku" />}
    </order.Repeat>
    <order.DataTable name="lines" rowProps={(row) => exactly<Line>()(row.item)}>
      <Column>
        <line.Textarea name="sku" />
      </Column>
      <Column<Line>>
        <Facet name="header">Code</Facet>
        {(row) => exactly<Line>()(row.item)}
      </Column>
    </order.DataTable>
    <lines.Repeat id="rows" validate={(all) => exactly<Line[]>()(all)}>
      {(row) => exactly<Line>()(row.item)}
    </lines.Repeat>
  </>
);

const Outline = z.object({
  title: z.string(),
  get children() {
    return z.array(Outline);
  },
});
const outline = fieldsOf(Outline);

export const recursive = (
  <>
    <outline.Input name="children.0.children.3.title" validate={(title) => exactly<string>()(title)} />
    {/* @ts-expect-error wrong at the very end */}
    <outline.Input name="children.0.children.3.name" />
  </>
);

const settings = fieldsOf(
  z.object({ news: z.stringbool().optional(), days: z.set(z.enum(["mon", "tue"])), name: z.string() }),
);

export const wordsAndSets = (
  <>
    <settings.Checkbox name="news" validate={(word) => exactly<string>()(word)} />
    <settings.CheckboxGroup name="days" options={["mon"]} validate={(days) => exactly<Set<"mon" | "tue">>()(days)} />
    <settings.Select name="days" multiple optionLabel={(day) => exactly<"mon" | "tue">()(day)} />
    {/* @ts-expect-error text that the schema makes no boolean of */}
    <settings.Checkbox name="name" />
    {/* @ts-expect-error a set needs multiple */}
    <settings.Select name="days" />
    {/* @ts-expect-error not one of the set's members */}
    <settings.CheckboxGroup name="days" options={["sun"]} />
    {/* @ts-expect-error a set has no rows */}
    <settings.Repeat name="days">{() => null}</settings.Repeat>
  </>
);

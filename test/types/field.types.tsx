import {
  Checkbox,
  CheckboxGroup,
  Column,
  defineComposite,
  Field,
  fieldsOf,
  numberConverter,
  RadioGroup,
  Select,
  Textarea,
  useInput,
  useValue,
  type FieldProps,
  type InputOptions,
} from "facetry";
import { VirtualRepeat, VirtualTable } from "facetry/virtual";
import { z } from "zod";
import { exactly } from "./exactly.ts";

const Line = z.object({ sku: z.string(), count: z.number().optional() });
const Order = z.object({
  customer: z.object({ name: z.string() }),
  size: z.enum(["S", "M"]),
  isGift: z.boolean(),
  lines: z.array(Line),
  tags: z.array(z.string()),
});
type Line = z.infer<typeof Line>;
interface Product {
  id: string;
  title: string;
}
declare const products: Product[];

function Stars({ max, ...options }: InputOptions<number> & { max: number }) {
  const { props, error } = useInput(options);
  return <input {...props} max={max} title={error} />;
}

export function Toggle(options: InputOptions<boolean, boolean>) {
  return <input type="checkbox" {...useInput(options, { blank: false, converter: null }).props} />;
}

function Plain({ name, unit }: { name: string; unit: string }) {
  return <Field name={name} hint={unit} />;
}

function Wide(props: FieldProps) {
  return <Field {...props} className="wide" />;
}

const Address = defineComposite({
  name: "Address",
  facets: { title: {} },
  render: (props: { country?: string }) => props.country,
});

export const untyped = (
  <>
    <Field name="a" label={<b>A</b>} hint="Hint" type="email" validate={(text) => exactly<string>()(text)} />
    <Field name="a" converter={numberConverter()} onEdit={(count) => exactly<number>()(count)} reformat />
    <Field<number> name="a" validate={(count) => exactly<number>()(count)} />
    <Field name="a" as={Textarea} rows={3} />
    <Field name="a" as={Checkbox} onEdit={(isOn) => exactly<boolean>()(isOn)} />
    <Field
      name="a"
      as={Select}
      options={products}
      optionLabel={(product) => product.title}
      onEdit={(product) => exactly<Product>()(product)}
    />
    <Field name="a" as={Select} options={products} onEdit={(sku: string, { find }) => find("price")?.set(sku)} />
    <Field name="a" as={Select} multiple options={["x"]} validate={(all) => exactly<string[]>()(all)} />
    <Field name="a" as={RadioGroup} options={products} optionLabel={(product) => product.title} />
    <Field name="a" as={CheckboxGroup} options={products} validate={(all) => exactly<Product[]>()(all)} />
    <Field name="a" as={Stars} max={5} validate={(count) => exactly<number>()(count)} />
    {/* @ts-expect-error an Input has no options */}
    <Field name="a" options={products} />
    {/* @ts-expect-error the control needs its max */}
    <Field name="a" as={Stars} />
  </>
);

const order = fieldsOf(Order, { Stars, Plain, Wide, Address, VirtualRepeat, VirtualTable });
const line = fieldsOf(Line);

export const typed = (
  <>
    <order.Field name="customer.name" label={<b>Name</b>} hint="In full" validate={(name) => exactly<string>()(name)} />
    <line.Field name="count" onEdit={(count) => exactly<number | undefined>()(count)} />
    <order.Field name="isGift" as={Checkbox} />
    <order.Field name="size" as={Select} optionLabel={(size) => exactly<"S" | "M">()(size)} />
    <order.Field name="size" as={order.RadioGroup} options={["S", "M"]} />
    <order.Field name="tags" as={CheckboxGroup} options={["a"]} />
    <order.Field name="tags" as={Select} multiple options={["a"]} />
    <line.Field
      name="sku"
      as={line.Select}
      options={products}
      optionLabel={(product) => product.title}
      onEdit={(sku) => exactly<string>()(sku)}
    />
    <line.Field name="count" as={Stars} max={5} />
    <order.Field name="lines.0.count" as={order.Stars} max={5} />
    {/* @ts-expect-error a misspelt key */}
    <order.Field name="customer.nmae" />
    {/* @ts-expect-error not a boolean */}
    <order.Field name="size" as={Checkbox} />
    {/* @ts-expect-error not one of the enum */}
    <order.Field name="size" as={Select} options={["XL"]} />
    {/* @ts-expect-error a misspelt key, for a control of the app's own */}
    <line.Field name="cuont" as={Stars} max={5} />
  </>
);

export const own = (
  <>
    <order.Plain name="customer.name" unit="kg" />
    <order.Wide name="lines.0.count" validate={(count) => exactly<number>()(count)} />
    <order.Address name="customer" country="SE" validate={(customer) => exactly<{ name: string }>()(customer)}>
      <order.Address.Facet name="title">To</order.Address.Facet>
    </order.Address>
    <order.VirtualRepeat name="lines" rowHeight={30} rowKey={(item) => item.sku} filter={(item) => item.count}>
      {(row) => exactly<Line>()(row.item)}
    </order.VirtualRepeat>
    <order.VirtualTable name="lines" rowProps={(row) => exactly<Line>()(row.item)}>
      <Column>text</Column>
    </order.VirtualTable>
    {/* @ts-expect-error a misspelt key */}
    <order.Plain name="customer.nmae" unit="kg" />
    {/* @ts-expect-error the name is still required */}
    <order.Plain unit="kg" />
    {/* @ts-expect-error and so are the other props */}
    <order.Plain name="size" />
    {/* @ts-expect-error a misspelt key */}
    <order.Address name="custmer" />
    {/* @ts-expect-error not a list */}
    <order.VirtualTable name="customer" />
  </>
);

export function Hooks() {
  exactly<"S" | "M">()(order.useValue("size"));
  exactly<Line>()(line.useValue());
  exactly<number>()(order.useValue("lines", (lines) => lines.length));
  exactly<unknown>()(line.useValue("/size"));
  exactly<number>()(useValue<number>("count"));
  exactly<string>()(useValue(".", (item: Line) => item.sku));
  // @ts-expect-error a misspelt key
  order.useValue("szie");
  // @ts-expect-error a misspelt key
  order.usePath("szie");
  // @ts-expect-error not a list
  order.useRowKeys("size");
  return order.useRowKeys("lines");
}

// What zod 3.25 cannot type, with or without the kit: codecs, and a schema that has itself as an optional field.
import { fieldsOf } from "facetry";
import { z } from "zod";
import { exactly } from "./exactly.ts";

const line = fieldsOf(z.object({ count: z.number().optional() }));

export const codec = (
  <line.Input name="count" converter={z.codec(z.string(), z.number(), { decode: Number, encode: String })} />
);

const Tree = z.object({
  title: z.string(),
  get left() {
    return Tree.optional();
  },
  get right() {
    return Tree.optional();
  },
  get children() {
    return z.array(Tree);
  },
});
const tree = fieldsOf(Tree);

export const recursive = (
  <>
    <tree.Input
      name="left.right.children.0.left.left.children.3.right.right.children.1.left.right.left.title"
      validate={(title) => exactly<string>()(title)}
    />
    <tree.Repeat name="children">{(row) => exactly<string>()(row.item.title)}</tree.Repeat>
    {/* @ts-expect-error wrong at the very end */}
    <tree.Input name="left.right.children.0.left.left.children.3.right.right.children.1.left.right.left.name" />
  </>
);

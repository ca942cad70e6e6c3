// One order schema in each library, with the same rules and the same messages.
import { valibotResolver } from "@hookform/resolvers/valibot";
import { yupResolver } from "@hookform/resolvers/yup";
import { zodResolver } from "@hookform/resolvers/zod";
import { type } from "arktype";
import * as v from "valibot";
import * as yup from "yup";
import { z } from "zod/v3";

const hasNoDuplicate = (lines) => new Set(lines.map(({ sku }) => sku)).size === lines.length;

const zod3 = z.object({
  name: z.string().trim().min(1, "Name it"),
  note: z.string().min(3, "Too short"),
  lines: z
    .array(z.object({ sku: z.string().min(1, "No SKU"), count: z.number().min(1, "Too few").optional() }))
    .min(1, "Add a line")
    .refine(hasNoDuplicate, "Twice"),
});

const valibot = v.object({
  name: v.pipe(v.string(), v.trim(), v.minLength(1, "Name it")),
  note: v.pipe(v.string(), v.minLength(3, "Too short")),
  lines: v.pipe(
    v.array(
      v.object({
        sku: v.pipe(v.string(), v.minLength(1, "No SKU")),
        count: v.optional(v.pipe(v.number(), v.minValue(1, "Too few"))),
      }),
    ),
    v.minLength(1, "Add a line"),
    v.check(hasNoDuplicate, "Twice"),
  ),
});

const refusing = (isGood, message) => (value, context) => isGood(value) || context.reject({ message });
const isFilled = ({ length }) => length > 0;
const arktype = type({
  name: type("string.trim").narrow(refusing(isFilled, "Name it")),
  note: type("string").narrow(refusing((note) => note.length >= 3, "Too short")),
  lines: type({
    sku: type("string").narrow(refusing(isFilled, "No SKU")),
    "count?": type("number | undefined").narrow(refusing((count) => !(count < 1), "Too few")),
  })
    .array()
    .narrow(refusing(isFilled, "Add a line"))
    .narrow(refusing(hasNoDuplicate, "Twice")),
});

const yupSchema = yup.object({
  name: yup.string().trim().required("Name it"),
  note: yup.string().min(3, "Too short"),
  lines: yup
    .array(yup.object({ sku: yup.string().required("No SKU"), count: yup.number().min(1, "Too few") }))
    .min(1, "Add a line")
    .test("unique", "Twice", hasNoDuplicate),
});

/** Each entry is a name, and the options of `useCompositeForm` for it. */
export const libraries = [
  ["zod 3", { schema: zod3 }],
  ["Valibot", { schema: valibot }],
  ["ArkType", { schema: arktype }],
  ["Yup", { schema: yupSchema }],
  ["zodResolver", { resolver: zodResolver(zod3) }],
  ["valibotResolver", { resolver: valibotResolver(valibot) }],
  ["yupResolver", { resolver: yupResolver(yupSchema) }],
] as const;

export const order = (...skus: string[]) => ({ name: "Ida", note: "none", lines: skus.map((sku) => ({ sku })) });

// The types of `validateValues` when `skip` is a function.
import { yupResolver } from "@hookform/resolvers/yup";
import { validateValues } from "facetry/server";
import * as yup from "yup";
import { z } from "zod";
import { exactly } from "./exactly.ts";

const Order = z.object({ isGift: z.boolean(), greeting: z.string() });

export async function withSchema(body: unknown) {
  const { values } = await validateValues(Order, body, { skip: (sent) => exactly<unknown>()(sent) ?? ["greeting"] });
  if (values) exactly<string | undefined>()(values.greeting);

  // @ts-expect-error the values are unchecked, so they may have any shape
  await validateValues(Order, body, { skip: (sent) => (sent.isGift ? [] : ["greeting"]) });
  // @ts-expect-error a function cannot claim that they have the schema's type
  await validateValues(Order, body, { skip: (sent: z.input<typeof Order>) => (sent.isGift ? [] : ["greeting"]) });
  // @ts-expect-error it has to return a list in every case
  await validateValues(Order, body, { skip: (sent) => (sent ? ["greeting"] : undefined) });
  // @ts-expect-error it has to return the list at once
  await validateValues(Order, body, { skip: async () => ["greeting"] });
}

export async function withResolver(body: unknown) {
  const resolver = yupResolver(yup.object({ count: yup.number().required() }));
  const { values } = await validateValues(resolver, body, { skip: (sent) => exactly<unknown>()(sent) ?? ["count"] });
  if (values) exactly<number | undefined>()(values.count);
}

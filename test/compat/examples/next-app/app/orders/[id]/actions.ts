"use server";

import type { FormState } from "facetry";
import { processCustomer } from "./post" with { turbopackLoader: "facetry/next" };

export async function saveCustomer(id: string, _previous: FormState | undefined, data: FormData) {
  const { state } = await processCustomer(data, {
    action: ({ customer }) => ({ errors: { customer: `${customer} cannot have order ${id}` } }),
  });
  return state;
}

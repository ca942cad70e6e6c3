"use server";

import type { FormState } from "facetry";
import { refresh } from "next/cache";
import { checkStock, readOrder, writeOrder } from "./database";
import { processOrder } from "./post" with { turbopackLoader: "facetry/next" };

export async function saveOrder(_previous: FormState | undefined, data: FormData): Promise<FormState | undefined> {
  const result = await processOrder(readOrder(), data, { action: checkStock, limits: { rows: 100 } });
  if (result.status === "refused") throw new Error(result.reason);
  if (result.status === "valid") writeOrder(result.values);
  // After a failed post too, the page shows what other users have changed.
  refresh();
  return result.status === "valid" ? undefined : result.state;
}

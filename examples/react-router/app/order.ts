import { z } from "zod";

/** A line has no `id` until it is saved. No input shows the id, so it never comes from a post. */
const Line = z.object({ id: z.int().optional(), product: z.string().trim().min(1), quantity: z.int().min(1) });
export type Line = z.output<typeof Line>;

export const Order = z.object({
  customer: z.string().trim().min(1),
  lines: z.array(Line).min(1),
  note: z.string().optional(),
});
export type Order = z.output<typeof Order>;

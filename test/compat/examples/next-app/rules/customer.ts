import { z } from "zod";

export const Customer = z.object({ customer: z.string().min(1).min(3, "Give 3 letters") });

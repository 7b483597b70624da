// Input rules that SDL cannot express. The compiler checks each against its input type.

import { z } from "zod";
import type { InputOrder, InputProduct } from "./types.ts";

export const ProductRules = z.object({
  sku: z.string().regex(/^[a-z0-9-]{1,40}$/),
  name: z.string().min(1).max(200),
  cents: z.int().min(0).max(1_000_000),
  stock: z.int().min(0).max(1_000_000),
}) satisfies z.ZodType<InputProduct>;

export const OrderRules = z.object({
  email: z.email(),
  lines: z.array(z.object({ sku: z.string(), quantity: z.int().min(1) })).min(1)
    .max(100),
}) satisfies z.ZodType<InputOrder>;

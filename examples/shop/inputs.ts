import { ValidationError } from "@barback/kit/errors";
import { z } from "zod";

export const ProductInput = z.object({
  sku: z.string().regex(/^[a-z0-9-]{1,40}$/),
  name: z.string().min(1).max(200),
  cents: z.int().min(0).max(1_000_000),
  stock: z.int().min(0).max(1_000_000),
});

export const OrderInput = z.object({
  email: z.email(),
  lines: z.array(z.object({ sku: z.string(), quantity: z.int().min(1) })).min(1)
    .max(100),
});

export type Product = z.infer<typeof ProductInput>;
export type NewOrder = z.infer<typeof OrderInput>;
export type Order = NewOrder & { id: number; total: number; receipt: string };

export function check<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input);
  if (!result.success) {
    throw new ValidationError({ issues: result.error.issues });
  }
  return result.data;
}

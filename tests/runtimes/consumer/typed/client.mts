import { matchError, resultOf } from "@barback/kit/client";
import { hc } from "hono/client";
import type { app } from "./server.mjs";

const client = hc<typeof app>(location.origin);

async function order(sku: string): Promise<string> {
  const { data, error } = await resultOf(
    client.orders[":sku"].$post({ param: { sku } }),
  );
  if (!error) return `Ordered ${data.sku}.`;
  return matchError(error, {
    OutOfStockError: ({ code, details }) => `${code}: take ${details.left}.`,
    NotFoundError: ({ message }) => message,
    410: ({ body }) => `Try a ${body.successor}.`,
    otherwise: ({ errorId, message }) => errorId ?? message,
  });
}

Object.assign(globalThis, { order });

// A REST client. Hono reads the routes and their errors from the app's type.

import process from "node:process";
import { matchError, resultOf } from "@barback/kit/client";
import { hc } from "hono/client";
import type { App } from "./app.ts";

const client = hc<App>(`http://127.0.0.1:${process.env.PORT || 8000}`);

async function describe(sku: string): Promise<string> {
  const call = client.products[":sku"].$get({ param: { sku } });
  const { data, error } = await resultOf(call);
  if (!error) return `${data.name} costs ${data.cents} cents.`;
  return matchError(error, {
    NotFoundError: () => `We do not sell '${sku}'.`,
    otherwise: ({ message }) => message,
  });
}

console.log(await describe("shaker"));
console.log(await describe("spoon"));

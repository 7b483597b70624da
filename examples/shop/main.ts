import type { AddressInfo } from "node:net";
import process from "node:process";
import { serve } from "@hono/node-server";
import { createApp } from "./app.ts";
import { Shop } from "./shop.ts";
import { Store } from "./store.ts";

const port = process.env.PORT || "8000";
const staffToken = process.env.STAFF_TOKEN || crypto.randomUUID();
const store = new Store(process.env.DATABASE || ":memory:");
const app = createApp(new Shop(store, staffToken));

function greet({ address, port }: AddressInfo): void {
  const url = `http://${address}:${port}`;
  console.log(`The shop is open at ${url}
GraphiQL is at ${url}/graphql, and OpenAPI at ${url}/openapi.json

Try:
  curl ${url}/products
  curl -i ${url}/products/spoon
  curl ${url}/orders -H 'accept: application/problem+json' -d '{"email":"nobody","lines":[]}'
  curl ${url}/graphql -H 'content-type: application/json' -d '{"query":"{ products { name price } }"}'
  curl ${url}/products -H 'authorization: Bearer ${staffToken}' -d '{"sku":"spoon","name":"Bar spoon","cents":650,"stock":9}'`);
}

function quit(message: string): never {
  console.error(message);
  process.exit(1);
}

if (!/^\d+$/.test(port) || Number(port) > 65535) {
  quit(`PORT is '${port}', and must be a number from 0 to 65535.`);
}
// This server runs on Deno as it does on Node.
serve({ fetch: app.fetch, hostname: "127.0.0.1", port: Number(port) }, greet)
  .on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EADDRINUSE") throw error;
    quit(`Port ${port} is in use. Set PORT to another.`);
  });

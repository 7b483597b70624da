import { createApp } from "./app.ts";
import { Shop } from "./shop.ts";
import { Store } from "./store.ts";

const port = Deno.env.get("PORT") || "8000";
const staffToken = Deno.env.get("STAFF_TOKEN") || crypto.randomUUID();
const store = new Store(Deno.env.get("DATABASE") || ":memory:");
const app = createApp(new Shop(store, staffToken));

function greet({ hostname, port }: Deno.NetAddr): void {
  const url = `http://${hostname}:${port}`;
  console.log(`The shop is open at ${url}
GraphiQL is at ${url}/graphql

Try:
  curl ${url}/products
  curl -i ${url}/products/spoon
  curl ${url}/orders -H 'accept: application/problem+json' -d '{"email":"nobody","lines":[]}'
  curl ${url}/graphql -H 'content-type: application/json' -d '{"query":"{ products { name price } }"}'
  curl ${url}/products -H 'authorization: Bearer ${staffToken}' -d '{"sku":"spoon","name":"Bar spoon","cents":650,"stock":9}'`);
}

function quit(message: string): never {
  console.error(message);
  Deno.exit(1);
}

if (!/^\d+$/.test(port) || Number(port) > 65535) {
  quit(`PORT is '${port}', and must be a number from 0 to 65535.`);
}
try {
  Deno.serve(
    { hostname: "127.0.0.1", port: Number(port), onListen: greet },
    app.fetch,
  );
} catch (error) {
  if (!(error instanceof Deno.errors.AddrInUse)) throw error;
  quit(`Port ${port} is in use. Set PORT to another.`);
}

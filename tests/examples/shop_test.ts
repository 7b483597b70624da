import { ConnectionError, ValidationError } from "@barback/kit/errors";
import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import config from "../../deno.json" with { type: "json" };
import { placeOrder } from "../../examples/shop/client.ts";
import {
  CardDeclinedError,
  OutOfStockError,
} from "../../examples/shop/errors.ts";
import { ROOT } from "../support/files.ts";
import { command, deno, listenTo } from "../support/process.ts";
import { closedUrl } from "../support/servers.ts";

/** The demo task's own arguments, so its permissions are what is tested. */
const DEMO = config.tasks.demo.split(" ").slice(1);
const STAFF = { authorization: "Bearer staff" };

Deno.test("the shop", async (t) => {
  const child = command(Deno.execPath(), DEMO, {
    cwd: ROOT,
    env: { PORT: "0", STAFF_TOKEN: "staff" },
    stderr: "inherit",
  }).spawn();
  const stdout = listenTo(child.stdout);
  await using _ = {
    async [Symbol.asyncDispose]() {
      child.kill();
      await Promise.all([stdout.close(), child.status]);
    },
  };
  const [url] = await stdout.until(/http:\/\/127\.0\.0\.1:\d+(?=\n)/);
  const call = async (path, body, headers) => {
    const response = await fetch(url + path, {
      method: body ? "POST" : "GET",
      body,
      headers: { "content-type": "application/json", ...headers },
    });
    return [response.status, await response.json()];
  };
  const ask = async (query, headers) =>
    (await call("/graphql", JSON.stringify({ query }), headers))[1];
  const order = (sku, quantity) =>
    placeOrder(url, { email: "a@example.com", lines: [{ sku, quantity }] });

  await t.step(
    "prices by its mixins, with the cocktail's rounding",
    async () => {
      assertEquals(
        await ask(
          '{ product(sku: "shaker") { cents price trade: price(list: wholesale) } }',
        ),
        { data: { product: { cents: 2499, price: 3000, trade: 2000 } } },
      );
    },
  );

  await t.step("takes an order through its Input twin", async () => {
    const result = await ask(
      'mutation { placeOrder(order: { email: "a@example.com", lines: [{ sku: "jigger", quantity: 2 }] }) { id total receipt } }',
    );
    assertEquals(result, {
      data: { placeOrder: { id: "1", total: 2160, receipt: "R-1" } },
    });
    assertEquals((await call("/orders/1", undefined, STAFF))[1].lines, [{
      sku: "jigger",
      quantity: 2,
    }]);
  });

  await t.step("answers failures over REST and GraphQL", async () => {
    const product = JSON.stringify({
      sku: "jigger",
      name: "Again",
      cents: 1,
      stock: 1,
    });
    assertEquals(await call("/products/spoon"), [404, {
      error: "Product not found.",
    }]);
    assertEquals(await call("/products", "{"), [400, {
      error: "The body is not JSON.",
    }]);
    assertEquals((await call("/products", product))[0], 401);
    assertEquals(await call("/products", product, STAFF), [409, {
      error:
        "Unique constraint on fields <sku> on entity type 'product' violated.",
    }]);
    assertEquals(await call("/orders/1"), await call("/orders/2"));
    assertEquals((await ask("{ order(id: 1) { id } }")).errors[0].extensions, {
      code: "NOT_FOUND",
      status: 404,
    });
  });

  await t.step("gives its client the classes that it threw", async () => {
    await assertRejects(
      () => order("jigger", 1),
      OutOfStockError,
      "too few of 'jigger'",
    );
    assertEquals(
      (await assertRejects(() => order("shaker", 40), CardDeclinedError))
        .message,
      "The card was declined.",
    );
    assertEquals((await call("/products/shaker"))[1].stock, 40);
    assertEquals(
      (await assertRejects(() => order("shaker", 0), ValidationError)).issues[0]
        .path,
      ["lines", "0", "quantity"],
    );
    await assertRejects(
      async () => await placeOrder(await closedUrl(), {}),
      ConnectionError,
    );
  });

  await t.step("says what is wrong with a PORT", async () => {
    for (
      const [PORT, why] of [["http", "must be a number"], [
        new URL(url).port,
        "is in use",
      ]]
    ) {
      assertStringIncludes(
        (await deno(DEMO, { cwd: ROOT, env: { PORT } })).stderr,
        why,
      );
    }
  });
});

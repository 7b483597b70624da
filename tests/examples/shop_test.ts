import { resultOf, ValidationError } from "@barback/kit/errors";
import {
  assertEquals,
  assertInstanceOf,
  assertStringIncludes,
} from "@std/assert";
import { join } from "@std/path";
import { hc } from "hono/client";
import config from "../../deno.json" with { type: "json" };
import shop from "../../examples/shop/package.json" with { type: "json" };
import { createApp } from "../../examples/shop/app.ts";
import * as classes from "../../examples/shop/errors.ts";
import { barback } from "../support/cli.ts";
import { captureErrors } from "../support/console.ts";
import { ROOT } from "../support/files.ts";
import {
  command,
  CONFIG,
  deno,
  listenTo,
  SUCCESS,
} from "../support/process.ts";

/** The demo task's own arguments, so that the test covers its permissions. */
const DEMO = config.tasks.demo.split(" ").slice(1);
const STAFF = { authorization: "Bearer staff" };

Deno.test("the shop", async (t) => {
  const child = command(Deno.execPath(), DEMO, {
    cwd: ROOT,
    env: { PORT: "0", STAFF_TOKEN: "staff" },
  }).spawn();
  const stderr = new Response(child.stderr).text();
  const stdout = listenTo(child.stdout);
  await using _ = {
    async [Symbol.asyncDispose]() {
      child.kill();
      await Promise.all([stdout.close(), child.status]);
      // Deno's download messages are not part of the shop's log.
      assertEquals((await stderr).replace(/^Download .*\n/gm, ""), "");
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
  const failedOrder = async (sku, quantity) => {
    const json = { email: "a@example.com", lines: [{ sku, quantity }] };
    const call = hc(url).orders.$post({ json });
    return (await resultOf(call, { classes: classes.ordering })).error;
  };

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

  await t.step("takes an order over GraphQL", async () => {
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

  await t.step("sends errors over REST and GraphQL", async () => {
    const product = JSON.stringify({
      sku: "jigger",
      name: "Again",
      cents: 1,
      stock: 1,
    });
    assertEquals(await call("/products/spoon"), [404, {
      error: "Product not found.",
      name: "NotFoundError",
      code: "NOT_FOUND",
    }]);
    assertEquals(await call("/products", "{"), [400, {
      error: "The body is not JSON.",
      name: "BadRequestError",
    }]);
    assertEquals((await call("/products", product))[0], 401);
    assertEquals(await call("/products", product, STAFF), [409, {
      error:
        "Unique constraint on fields <sku> on entity type 'product' violated.",
      name: "UniqueConstraintViolationError",
    }]);
    assertEquals(await call("/orders/1"), await call("/orders/2"));
    assertEquals((await ask("{ order(id: 1) { id } }")).errors[0].extensions, {
      code: "NOT_FOUND",
      status: 404,
      name: "NotFoundError",
    });
  });

  await t.step("gives its client the classes that it threw", async () => {
    const short = await failedOrder("jigger", 1);
    assertInstanceOf(short, classes.OutOfStockError);
    assertEquals([short.message, short.details], [
      "There are too few of 'jigger'.",
      { sku: "jigger", left: 0 },
    ]);
    const declined = await failedOrder("shaker", 40);
    assertInstanceOf(declined, classes.CardDeclinedError);
    assertEquals([declined.status, declined.message], [
      402,
      "The card was declined.",
    ]);
    assertEquals((await call("/products/shaker"))[1].stock, 40);
    const invalid = await failedOrder("shaker", 0);
    assertInstanceOf(invalid, ValidationError);
    assertEquals(invalid.issues[0].path, ["lines", "0", "quantity"]);
  });

  await t.step(
    "lets only staff add a product, over REST or GraphQL",
    async () => {
      const add =
        'mutation { addProduct(product: { sku: "muddler", name: "Muddler", cents: 1, stock: 1 }) { sku } }';
      assertEquals((await ask(add)).errors[0].extensions.status, 401);
      assertEquals(await ask(add, STAFF), {
        data: { addProduct: { sku: "muddler" } },
      });
    },
  );

  await t.step("gives its REST client a typed error", async () => {
    const { stdout } = await deno(
      ["run", "-A", ...CONFIG, "examples/shop/rest_client.ts"],
      { cwd: ROOT, env: { PORT: new URL(url).port } },
    );
    assertEquals(
      stdout,
      "Boston shaker costs 2499 cents.\nWe do not sell 'spoon'.\n",
    );
  });

  await t.step("gives its GraphQL client failures as data", async () => {
    const { stdout } = await deno(
      ["run", "-A", ...CONFIG, "examples/shop/client.ts"],
      { cwd: ROOT, env: { PORT: new URL(url).port } },
    );
    assertEquals(stdout.split("\n"), [
      "Paid 3000 cents.",
      "Only 0 left.",
      "Fix #/lines/0/quantity.",
      "Product not found.",
      "",
    ]);
  });

  await t.step(
    "takes a body of 1 MiB and no more, with a length or without",
    async () => {
      const body = (size) => '{"query":"{__typename}"}'.padEnd(size);
      for (const [path, fits] of [["/orders", 422], ["/graphql", 200]]) {
        for (const send of [body, (size) => new Blob([body(size)]).stream()]) {
          assertEquals((await call(path, send(2 ** 20)))[0], fits);
          assertEquals(
            await call(path, send(2 ** 20 + 1), { connection: "close" }),
            [413, { error: "The body is over 1 MiB." }],
          );
        }
      }
    },
  );

  await t.step("describes its failures in OpenAPI", async () => {
    const [, { paths }] = await call("/openapi.json");
    assertEquals(Object.keys(paths["/orders"].post.responses), [
      "201",
      "402",
      "404",
      "409",
      "422",
    ]);
    assertEquals(Object.keys(paths["/products"].post.responses), [
      "201",
      "401",
      "409",
      "422",
    ]);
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

Deno.test("the errorId of a server error in the shop leads to one line of the log", async () => {
  const app = createApp({ products: () => JSON.parse("PRIVATE") });
  for (
    const [path, idIn] of [
      ["/products", (body) => body.errorId],
      [
        "/graphql?query={products{sku}}",
        (body) => body.errors[0].extensions.errorId,
      ],
    ]
  ) {
    using errors = captureErrors();
    const text = await (await app.request(path)).text();
    assertEquals(text.includes("PRIVATE"), false);
    const lines = errors.logged.map((line) => JSON.parse(line));
    assertEquals(lines.map((it) => [it.errorId, it.error.name]), [[
      idIn(JSON.parse(text)),
      "SyntaxError",
    ]]);
  }
});

Deno.test("the shop's generated files are fresh", async () => {
  for (const script of [shop.scripts.types, shop.scripts["types:client"]]) {
    const args = [...script.split(" ").slice(1), "--check"];
    assertEquals(
      await barback({ path: join(ROOT, "examples/shop") }, ...args),
      SUCCESS,
    );
  }
});

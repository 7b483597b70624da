// The steps of docs/example.md: copy the shop, install the tarball, and start it.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import test, { before } from "node:test";
import {
  ROOT,
  run,
  SHELL_ENV,
  TARBALL,
  WORK,
  writeFolder,
} from "./support.mjs";

const SHOP = path.join(WORK, "my shop");

before(() => {
  writeFolder(SHOP, {});
  fs.cpSync(path.join(ROOT, "examples/shop"), SHOP, { recursive: true });
  run("npm", ["install", "--no-audit", "--no-fund", TARBALL], SHOP);
});

test("a copy of the shop passes its own check", () => {
  run("npm", ["run", "check"], SHOP);
});

for (const script of ["start", "start:deno"]) {
  test(`a copy of the shop takes orders after ${script}, and logs nothing`, async () => {
    const { scripts } = JSON.parse(
      fs.readFileSync(path.join(SHOP, "package.json"), "utf8"),
    );
    const shop = spawn("sh", ["-c", `exec ${scripts[script]}`], {
      cwd: SHOP,
      env: { ...SHELL_ENV, PORT: "0" },
    });
    const log = text(shop.stderr);
    try {
      const greeting = await Promise.race([once(shop.stdout, "data"), log]);
      const [url] = /http:\/\/[\d.:]+/.exec(greeting) ?? assert.fail(greeting);
      const post = async (path, body) => {
        const response = await fetch(url + path, {
          method: "POST",
          headers: { "content-type": "application/json" },
          body: JSON.stringify(body),
        });
        return [response.status, await response.json()];
      };
      const order = (quantity) => ({
        email: "a@example.com",
        lines: [{ sku: "jigger", quantity }],
      });

      const [status, { total }] = await post("/orders", order(2));
      assert.deepEqual([status, total], [201, 2160]);
      const [, { errors }] = await post("/graphql", {
        query: "mutation ($it: InputOrder!) { placeOrder(order: $it) { id } }",
        variables: { it: order(99) },
      });
      assert.equal(errors[0].extensions.name, "OutOfStockError");
      const client = spawnSync("sh", ["-c", scripts.client], {
        cwd: SHOP,
        env: { ...SHELL_ENV, PORT: new URL(url).port },
        encoding: "utf8",
      });
      assert.match(client.stdout, /^Paid 3000 cents.\nOnly 0 left.\n/);
      for (const path of ["/orders", "/graphql"]) {
        assert.equal((await post(path, "x".repeat(1024 * 1024)))[0], 413);
      }
    } finally {
      shop.kill();
    }
    assert.equal(await log, "");
  });
}

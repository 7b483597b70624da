import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import process from "node:process";
import test, { after, before } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { bundle, CONSUMER, DENO, ROOT, run, tsc } from "./support.mjs";

let browser;
before(async () => {
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ??
      run("sh", ["-c", "command -v chromium || command -v google-chrome"])
        .trim(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
    ],
  });
});
after(() => browser?.close());

test("the errors work in Chromium", async (t) => {
  const script = bundle('import "./page.mjs";');
  const server = http.createServer((request, response) => {
    if (request.url === "/dropped") return request.socket.destroy();
    const [status, type, body] = {
      "/page.js": [200, "text/javascript", script],
      "/missing": [404, "application/json", '{"error":"No such user"}'],
    }[request.url] ??
      [200, "text/html", '<script type="module" src="/page.js"></script>'];
    response.writeHead(status, { "content-type": type }).end(body);
  }).listen(0, "127.0.0.1");
  t.after(() => server.close().closeAllConnections());
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}`;

  const page = await browser.newPage();
  await page.goto(url);
  const { site: [file, line, column], ...seen } = await page.evaluate(
    "observe()",
  );
  assert.deepEqual(seen, {
    stack: "NotFoundError: User not found.",
    answered: [true, 404, "No such user"],
    dropped: "ConnectionError",
    host: [true, false],
  });
  assert.equal(file, `${url}/page.js`);
  assert.match(
    script.split("\n")[line - 1].slice(column - 1),
    /^new [\w$]+\("bad input"\)/,
  );
});

test("a client in Chromium that imports only the server's types gets its errors", async (t) => {
  tsc(["typed/client.mts"]);
  const script = bundle('import "./typed/client.mjs";');
  assert.doesNotMatch(script, /warehouse|Zod/);
  const { start } = await import(
    pathToFileURL(path.join(CONSUMER, "typed/server.mjs"))
  );
  const server = start(script);
  t.after(() => server.close().closeAllConnections());
  await once(server, "listening");

  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}`);
  const order = (sku) => page.evaluate(`order("${sku}")`);
  assert.equal(await order("spoon"), "Ordered spoon.");
  assert.equal(await order("jigger"), "OUT_OF_STOCK: take 2.");
  assert.equal(await order("nothing"), "Product not found.");
  assert.equal(await order("bug"), "7");
  assert.equal(await order("ladle"), "Try a spoon.");
  await page.context().setOffline(true);
  assert.equal(await order("spoon"), "The server could not be reached.");
});

test("the shop's GraphiQL shows the descriptions of the schema, with no CDN", async (t) => {
  const { tasks } = JSON.parse(
    fs.readFileSync(path.join(ROOT, "deno.json"), "utf8"),
  );
  const shop = spawn(DENO, tasks.demo.split(" ").slice(1), {
    cwd: ROOT,
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "ignore"],
  });
  t.after(() => shop.kill());
  const [url] = /http:\/\/[\d.:]+/.exec(await once(shop.stdout, "data"));

  const page = await browser.newPage({
    viewport: { width: 1300, height: 900 },
  });
  const outside = [];
  await page.route((it) => it.origin !== url, (route) => {
    outside.push([route.request().resourceType(), route.request().url()]);
    return route.abort();
  });
  await page.goto(url);
  await page.getByRole("button", { name: /Documentation Explorer/ }).click();
  await page.getByRole("link", { name: "Product", exact: true }).click();
  await page.getByText("The stock-keeping unit, unique in the shop.", {
    exact: true,
  }).waitFor();
  await page.getByRole("button", { name: /Execute query/ }).click();
  await page.getByText("Boston shaker").waitFor();
  if (process.env.SCREENSHOT) {
    await page.screenshot({ path: process.env.SCREENSHOT });
  }
  assert.deepEqual(outside, []);
});

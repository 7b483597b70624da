import { NotFoundError } from "@barback/kit/errors";
import { withErrorHandler } from "@barback/kit/middleware/express";
import { assertEquals, assertRejects } from "@std/assert";
import express from "express";
import express4 from "express-4";
import { listen } from "../support/servers.ts";

Deno.test("the Express handler keeps true headers and drops stale ones", async () => {
  await using server = await listen(
    express().use((_, response) => {
      response.cookie("a", "1").cookie("b", "2").vary("Origin").attachment(
        "a.csv",
      ).set({ "x-id": "7", "content-length": "1", etag: "x" });
      response.statusMessage = "All good";
      throw new NotFoundError();
    }).use(withErrorHandler({ format: "negotiate" })),
  );
  const response = await fetch(server.url);
  const { headers } = response;
  assertEquals([response.statusText, await response.json()], ["Not Found", {
    error: "Resource not found.",
  }]);
  assertEquals(
    ["x-id", "vary", "etag", "content-disposition"].map((it) =>
      headers.get(it)
    ),
    ["7", "Origin, Accept", null, null],
  );
  assertEquals(headers.getSetCookie(), ["a=1; Path=/", "b=2; Path=/"]);
});

Deno.test("the Express handler answers a body that the parser refuses", async () => {
  await using server = await listen(
    express().use(express.json({ limit: 5 })).use(withErrorHandler()),
  );
  const response = await fetch(server.url, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: "[1,2,3]",
  });
  assertEquals([response.status, await response.json()], [413, {
    error: "request entity too large",
  }]);
});

Deno.test("the Express handler hands on to next once headers are sent", async () => {
  const thrown = new NotFoundError();
  const seen = [];
  await using server = await listen(
    express().use((_, response) => {
      response.write("partial");
      throw thrown;
    }).use(withErrorHandler({ withError: (error) => seen.push(error) })).use(
      (error, _request, response, _next) => {
        seen.push(error);
        response.destroy();
      },
    ),
  );
  await assertRejects(async () => await (await fetch(server.url)).text());
  assertEquals(seen, [thrown, thrown]);
});

/** What the next error handler gets, when a route does this and then throws. */
async function handedOn(create, prepare, thrown) {
  let seen;
  await using server = await listen(
    create().use((_, response) => {
      prepare(response);
      throw thrown;
    }).use(withErrorHandler({ strict: true, withError() {} })).use(
      (error, _request, response, _next) => {
        seen = error;
        response.destroy();
      },
    ),
  );
  await assertRejects(async () => await (await fetch(server.url)).text());
  return seen;
}

for (const [version, create] of [[4, express4], [5, express]]) {
  Deno.test(`Express ${version} gets a copy without secrets once headers are sent`, async () => {
    const thrown = new Error("https://PRIVATE@host/");
    const { message, stack } = await handedOn(
      create,
      (it) => it.write("a"),
      thrown,
    );
    assertEquals([message, stack.includes("PRIVATE")], [
      "https://[Redacted]@host/",
      false,
    ]);
  });

  Deno.test(`Express ${version} gets the handler's own failure`, async () => {
    const breakEnd = (response) => response.end = () => null.end();
    assertEquals(
      (await handedOn(create, breakEnd, new NotFoundError())).name,
      "TypeError",
    );
  });
}

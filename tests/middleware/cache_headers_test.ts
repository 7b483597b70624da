import { NotFoundError } from "@barback/kit/errors";
import { errorHandler } from "@barback/kit/middleware";
import { withErrorHandler } from "@barback/kit/middleware/express";
import { assertEquals } from "@std/assert";
import express from "express";
import { listen, serve } from "../support/servers.ts";
import { HONOS } from "../support/versions.ts";

/** A header of the response that failed, and what the error response keeps of it. */
const CASES = [
  ["cache-control", "private, no-store", "private, no-store"],
  ["cache-control", "private, max-age=60", "private"],
  ["cache-control", "No-Cache,immutable", "No-Cache"],
  ["cache-control", "max-age=0, must-revalidate", "max-age=0, must-revalidate"],
  ["cache-control", "public, max-age=60, must-revalidate", null],
  ["cache-control", 'private="a, no-store, b", s-maxage=9', null],
  ["cdn-cache-control", "no-store", "no-store"],
  ["cdn-cache-control", "max-age=60", null],
  ["surrogate-control", "max-age=60, no-store", "no-store"],
  ["expires", "0", "0"],
  ["expires", "Fri, 01 Jan 2100 00:00:00 GMT", null],
  ["x-accel-expires", "0", "0"],
  ["x-accel-expires", "60", null],
  ["x-accel-redirect", "/private/invoice.pdf", null],
  ["x-sendfile", "/private/invoice.pdf", null],
  ["x-lighttpd-send-file", "/private/invoice.pdf", null],
  ["x-dns-prefetch-control", "off", "off"],
];

const SERVERS = {
  Express: () =>
    listen(
      express().get("/:at", (request, response) => {
        const [name, value] = CASES[request.params.at];
        response.set(name, value);
        throw new NotFoundError();
      }).use(withErrorHandler()),
    ),
};
for (const [version, Hono] of HONOS) {
  SERVERS[version] = () =>
    serve(
      new Hono().onError(errorHandler()).get("/:at", (c) => {
        const [name, value] = CASES[c.req.param("at")];
        c.header(name, value);
        throw new NotFoundError();
      }).fetch,
    );
}

for (const [server, start] of Object.entries(SERVERS)) {
  Deno.test(`${server}: an error response keeps what forbids caching, and nothing for a proxy to send`, async () => {
    await using running = await start();
    for (const [at, [name, value, kept]] of CASES.entries()) {
      const response = await fetch(`${running.url}/${at}`);
      await response.body.cancel();
      assertEquals(response.headers.get(name), kept, `${name}: ${value}`);
    }
  });
}

// Failures that were answered as the wrong side's.

import {
  httpError,
  mapErrorToHttpStatus,
  toProblemDetails,
  ValidationError,
} from "@barback/kit/errors";
import { errorHandler } from "@barback/kit/middleware";
import { assertEquals } from "@std/assert";
import { restoreSettings } from "../support/catalogue.ts";
import { HONOS } from "../support/versions.ts";

Deno.test("Retry-After is digits, or absent", () => {
  const sent = (options) =>
    httpError(429, "Wait.", options).getResponse().headers.get("retry-after");
  assertEquals(
    [1e20, 1e21, Infinity].map((retryAfter) => sent({ retryAfter })),
    ["100000000000000000000", null, null],
  );
  assertEquals(sent({ headers: { "retry-after": 1e21 } }), null);
});

Deno.test("a mapping by class reaches that class and its subclasses, and no namesake", () => {
  using _ = restoreSettings();
  mapErrorToHttpStatus(ValidationError, 400);
  mapErrorToHttpStatus(SyntaxError, 400);
  const statuses = () =>
    [
      new ValidationError(),
      new class extends ValidationError {}(),
      new SyntaxError(),
      new class ValidationError extends Error {}("PRIVATE"),
      Object.assign(new Error("PRIVATE"), { name: "ValidationError" }),
      new class SyntaxError extends Error {}("PRIVATE"),
    ].map((it) => toProblemDetails(it).status);
  assertEquals(statuses(), [400, 400, 400, 500, 500, 500]);
  assertEquals(mapErrorToHttpStatus("ValidationError"), 400);
  mapErrorToHttpStatus("ValidationError", 409);
  assertEquals(statuses(), [409, 409, 400, 409, 409, 500]);
});

for (const [version, Hono] of HONOS) {
  Deno.test(`a bad body is a 400 on ${version} after its bytes have been read`, async () => {
    const app = new Hono().onError(errorHandler({ withError() {} })).post(
      "/:read/:own?",
      async (c) => {
        await c.req[c.req.param("read")]();
        if (c.req.param("own")) JSON.parse("{");
        return c.json(await c.req.json());
      },
    );
    const post = async (path) =>
      (await app.request(path, { method: "POST", body: "{" })).status;
    assertEquals(
      await Promise.all(
        ["/arrayBuffer", "/blob", "/arrayBuffer/own"].map(post),
      ),
      [400, 400, 500],
    );
  });
}

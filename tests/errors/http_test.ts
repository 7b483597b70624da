import {
  ArgumentInvalidError,
  AuthError,
  DatabaseError,
  httpError,
  NotFoundError,
  toProblemDetails,
  ValidationError,
} from "@barback/kit/errors";
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as v from "valibot";
import { z } from "zod";

Deno.test("httpError() gives the closest class for every 4xx and 5xx", () => {
  for (let status = 400; status < 600; status++) {
    assertEquals(httpError(status).status, status);
  }
  assertEquals(
    [400, 401, 403, 404, 409, 418, 422, 429, 500, 501, 502, 503, 504, 507].map((
      it,
    ) => httpError(it).name.replace("Error", "")),
    [
      "BadRequest",
      "Unauthorized",
      "Forbidden",
      "NotFound",
      "Conflict",
      "BadRequest",
      "Validation",
      "TooManyRequests",
      "InternalServer",
      "NotImplemented",
      "ExternalService",
      "Unavailable",
      "Timeout",
      "InternalServer",
    ],
  );
  const error = httpError(429, "Slow down", { retryAfter: 3 });
  assertEquals([error.message, error.retryAfter], ["Slow down", 3]);
  assert(error.stack.split("\n")[1].includes(import.meta.url));
  for (const status of [399, 600, 404.5, "404"]) {
    assertThrows(() => httpError(status), ArgumentInvalidError);
  }
});

Deno.test("toProblemDetails() gives the public view", () => {
  assertEquals(
    toProblemDetails(new NotFoundError({ resource: "user", data: 1 })),
    {
      type: "about:blank",
      title: "Not Found",
      status: 404,
      detail: "User not found.",
      name: "NotFoundError",
      code: "ENOENT",
    },
  );
  for (
    const thrown of [
      new DatabaseError({ code: "X" }),
      new TypeError("bug"),
      "text",
      null,
    ]
  ) {
    assertEquals(toProblemDetails(thrown), {
      title: "Internal Server Error",
      status: 500,
    });
  }
});

Deno.test("toProblemDetails() gives a code of the error's own, and not the cause's", () => {
  assertEquals(
    toProblemDetails(new AuthError({ code: "MINE", cause: { code: "THEIRS" } }))
      .code,
    "MINE",
  );
  assertEquals(
    toProblemDetails(new AuthError({ cause: { code: "THEIRS" } })).code,
    undefined,
  );
});

for (
  const [library, schema] of [
    [
      "Zod",
      z.object({
        "a/b~ é": z.string("Not text"),
        items: z.array(z.object({ n: z.number("Not a number") })),
      }),
    ],
    [
      "Valibot",
      v.object({
        "a/b~ é": v.string("Not text"),
        items: v.array(v.object({ n: v.number("Not a number") })),
      }),
    ],
  ]
) {
  Deno.test(`ValidationError takes the issues of ${library}`, () => {
    const { issues } = schema["~standard"].validate({
      "a/b~ é": 1,
      items: [{ n: 1 }, { n: "x" }],
      password: "PRIVATE",
    });
    const problem = toProblemDetails(new ValidationError({ issues }));
    assertEquals(problem.errors, [
      { detail: "Not text", pointer: "#/a~1b~0%20%C3%A9" },
      { detail: "Not a number", pointer: "#/items/1/n" },
    ]);
    assertEquals(
      problem.detail,
      "Validation failed; a/b~ é: Not text; items.1.n: Not a number.",
    );
  });
}

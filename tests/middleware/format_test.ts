import {
  ConflictError,
  DatabaseError,
  dataOf,
  defineError,
  errorFromResponse,
  resultOf,
  ValidationError,
  wrapError,
} from "@barback/kit/errors";
import { catchErrors, errorHandler } from "@barback/kit/middleware";
import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertRejects,
  assertThrows,
} from "@std/assert";
import { z } from "zod";
import {
  DETAILS,
  MESSAGE,
  outOfStock,
  OutOfStockError,
} from "../support/defined.ts";
import { thrower, TRANSPORTS } from "../support/transports.ts";

const format = {
  write: (problem) => ({ fault: problem }),
  read: (body) => body.fault,
  contentType: "application/vnd.shop+json",
};
const answerTo = (thrown, format) =>
  catchErrors(() => Promise.reject(thrown), { format, withError() {} })(
    new Request("http://localhost/"),
  );

for (const [name, start] of Object.entries(TRANSPORTS)) {
  Deno.test(`${name} writes a format of the app's own, from the public problem alone`, async () => {
    await using server = await thrower(start, { format, withError() {} });
    const { headers, text } = await server.answer(new DatabaseError("PRIVATE"));
    assertEquals([headers.get("content-type"), text], [
      format.contentType,
      '{"fault":{"title":"Internal Server Error","status":500}}',
    ]);
    assert(!(await server.answer(outOfStock())).bytes.includes("PRIVATE"));
  });
}

Deno.test("the client reads a format back into the class, the details and the issues", async () => {
  const options = { format, classes: { OutOfStockError } };
  const error = await assertRejects(
    () => dataOf(answerTo(outOfStock(), format), options),
    OutOfStockError,
  );
  assertEquals([error.message, error.details], [MESSAGE, DETAILS]);
  const issues = [{ message: "is taken", path: ["email"] }];
  const invalid = await errorFromResponse(
    await answerTo(new ValidationError({ issues }), format),
    { format },
  );
  assertEquals(invalid.issues, issues);
});

Deno.test("a format that fails leaves the default body, and the default reading", async () => {
  for (
    const fail of [
      () => undefined,
      () => Promise.reject(new Error()),
      () => null.a,
    ]
  ) {
    const broken = { ...format, write: fail, read: fail };
    const response = await answerTo(outOfStock(), broken);
    assertEquals(response.headers.get("content-type"), "application/json");
    assertEquals(
      (await resultOf(response, { format: broken })).error.details,
      DETAILS,
    );
  }
});

Deno.test("what a format reads is trusted no more than a body", async () => {
  const read = () => ({
    name: "OutOfStockError",
    status: 200,
    details: { left: "two" },
    expose: true,
  });
  const { error } = await resultOf(new Response("", { status: 409 }), {
    format: { read },
    classes: { OutOfStockError },
  });
  assertEquals([error.name, error.status, error.expose], [
    "ConflictError",
    409,
    false,
  ]);
});

Deno.test("text goes as it is under a type that is not JSON, and a wrong format is refused", async () => {
  const plain = {
    write: ({ detail }) => detail,
    read: (text) => ({ detail: `${text}!` }),
    contentType: "text/csv",
  };
  const { error } = await resultOf(answerTo(new ValidationError("No"), plain), {
    format: plain,
  });
  assertInstanceOf(error, ValidationError);
  assertEquals(error.message, "No!");
  for (
    const wrong of [{ read() {} }, { ...format, contentType: "a/b\r\nx: y" }]
  ) {
    assertThrows(
      () => errorHandler({ format: wrong }),
      Error,
      "an object with write()",
    );
  }
});

Deno.test("write() gets the validator's own issues, and none of a hidden error", async () => {
  const { error: failure } = z.object({ n: z.number().min(3) }).safeParse({
    n: 1,
  });
  const issuesOf = async (thrown, options) => {
    const format = { write: (_, { issues }) => ({ issues }) };
    const response = await catchErrors(() => Promise.reject(thrown), {
      strict: true,
      format,
      withError() {},
      ...options,
    })(new Request("http://localhost/"));
    return (await response.json()).issues;
  };
  const { issues } = failure;
  assertEquals([issues[0].code, issues[0].minimum], ["too_small", 3]);
  for (
    const thrown of [
      new ValidationError({ issues }),
      new ValidationError({ issues: failure }),
      new ValidationError(failure),
      wrapError(failure)[0],
      new (defineError("FormError", { status: 422 }))({ issues: failure }),
    ]
  ) assertEquals(await issuesOf(thrown), issues);
  assertEquals(await issuesOf(failure, { expose: true }), issues);

  for (
    const [thrown, options] of [
      [failure],
      [new ValidationError({ issues, expose: false })],
      [new ValidationError({ issues, status: 500 })],
      [new ValidationError({ issues, fromUpstream: true })],
      [new ValidationError({ issues }), { expose: false }],
      [new ConflictError({ issues })],
    ]
  ) assertEquals(await issuesOf(thrown, options), undefined);
});

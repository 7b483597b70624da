import { DatabaseError } from "@barback/kit/errors";
import { catchErrors } from "@barback/kit/middleware";
import { assert, assertMatch, assertStrictEquals } from "@std/assert";
import { inspect } from "node:util";
import { captureErrors } from "../support/console.ts";

async function logOf(thrown) {
  using console = captureErrors();
  await catchErrors(() => Promise.reject(thrown))(
    new Request("http://localhost/"),
  );
  return console.logged[0];
}

const failure = (fields) => Object.assign(new TypeError("It failed."), fields);

Deno.test("the default log hides what serializeError() hides, and is still an error", async () => {
  const headers = { authorization: "Bearer PRIVATE" };
  for (
    const cause of [
      failure({ config: { headers } }),
      failure({ headers: new Headers(headers) }),
      failure({ request: new Request("http://localhost/", { headers }) }),
      failure({ url: new URL("postgres://a:PRIVATE@localhost/") }),
      failure({ ssn: "PRIVATE", toJSON: () => ({}) }),
      failure({ [Symbol("state")]: { raw: "PRIVATE" } }),
      failure({
        tokens: [7],
        pinSecret: 12,
        seen: new Set([{ password: "PRIVATE" }]),
      }),
    ]
  ) {
    const logged = await logOf(new DatabaseError({ cause }));
    const printed = inspect(logged, { depth: 9 }) +
      Deno.inspect(logged, { depth: 9 });
    assert(
      logged instanceof DatabaseError && !printed.includes("PRIVATE"),
      printed,
    );
    assertMatch(printed, /DatabaseError: [^]*log_test[^]*TypeError: It failed/);
  }
  for (const thrown of ["a://b:PRIVATE@c", { password: "PRIVATE" }]) {
    assertMatch(inspect(await logOf(thrown)), /\[Redacted\]/);
  }
});

Deno.test("an error with nothing to hide is logged as itself", async () => {
  const circular = failure({
    at: new Date(),
    ids: new Set([1n]),
    by: new Map([["a", null]]),
    [Symbol("mark")]: true,
  });
  circular.self = circular;
  for (
    const thrown of [
      circular,
      new DatabaseError({ cause: new AggregateError([circular]) }),
      { a: 1 },
      "text",
    ]
  ) {
    assertStrictEquals(await logOf(thrown), thrown);
  }
});

import {
  ArgumentInvalidError,
  DatabaseError,
  FileNotFoundError,
  ForbiddenError,
  maskNoAccessErrors,
  matchError,
  NoAccessFileError,
  NotFoundError,
  resultOf,
  TooManyRequestsError,
  ValidationError,
} from "@barback/kit/errors";
import {
  errorHandler,
  failWith,
  throws,
  withErrorHandler,
} from "@barback/kit/middleware";
import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { restoreSettings } from "../support/catalogue.ts";
import { DETAILS, outOfStock } from "../support/defined.ts";
import { HONOS } from "../support/versions.ts";

const quiet = { withError() {} };

for (const [version, Hono] of HONOS) {
  const APPS = {
    "no handler": () => new Hono(),
    "errorHandler()": () => new Hono().onError(errorHandler(quiet)),
    "withErrorHandler()": () => new Hono().use(withErrorHandler(quiet)),
    "strict": () =>
      new Hono().onError(
        errorHandler({ strict: true, errorId: false, ...quiet }),
      ),
  };

  for (const [name, create] of Object.entries(APPS)) {
    const request = (error) =>
      create().route("/a", new Hono().get("/", () => failWith(error))).request(
        "/a",
      );
    const received = async (error) => (await resultOf(request(error))).error;

    Deno.test(`${version}, ${name}: failWith() sends an exposed error's name, details, issues and headers`, async () => {
      const issues = [{ message: "Bad", path: ["a"] }];
      assertEquals(
        (await received(new FileNotFoundError())).name,
        "FileNotFoundError",
      );
      assertEquals((await received(outOfStock())).details, DETAILS);
      assertEquals(
        (await received(new ValidationError({ issues }))).issues,
        issues,
      );
      assertEquals(
        (await received(new TooManyRequestsError({ retryAfter: 3 })))
          .retryAfter,
        3,
      );

      // The compiler takes a plain subclass for its parent.
      class NoInvoice extends FileNotFoundError {}
      const handlers = { FileNotFoundError: () => "file", otherwise() {} };
      assertEquals(
        matchError(await received(new NoInvoice()), handlers),
        "file",
      );
    });

    Deno.test(`${version}, ${name}: failWith() reveals nothing of a hidden or masked error`, async () => {
      using _ = restoreSettings();
      maskNoAccessErrors();
      const sent = async (error) => await (await request(error)).text();
      assertEquals(
        await sent(new DatabaseError("PRIVATE")),
        '{"error":"Internal Server Error"}',
      );
      class Private extends NoAccessFileError {}
      const missing = await sent(new FileNotFoundError());
      assertEquals(await sent(new Private()), missing);
      assertEquals(
        await sent(new Private({ name: "FileNotFoundError" })),
        missing,
      );
    });
  }

  Deno.test(`${version}: failWith() goes through format and withError, and is never undeclared`, async () => {
    const told = [];
    const error = new ForbiddenError();
    const app = new Hono().onError(errorHandler({
      format: { write: ({ name }) => ({ kind: name }) },
      withError: (thrown) => told.push(thrown),
      onUndeclared: () => told.push("undeclared"),
    })).get("/", throws({ NotFoundError }), () => failWith(error));
    assertEquals(await (await app.request("/")).json(), {
      kind: "ForbiddenError",
    });
    assertEquals(told, [error]);
  });
}

Deno.test("failWith() throws the error itself, and refuses what is not one", () => {
  const error = Object.freeze(new TypeError("bug"));
  assertStrictEquals(assertThrows(() => failWith(error)), error);
  assertThrows(
    () => failWith("oops"),
    ArgumentInvalidError,
    "must be an Error",
  );
});

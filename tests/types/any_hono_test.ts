import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { folder, ROOT } from "../support/files.ts";
import { CONFIG, deno } from "../support/process.ts";

const program = (hono) => `
import { NotFoundError, resultOf } from "@barback/kit/errors";
import { catchStreamErrors, errorHandler, type ErrorHandlerOptions, notFoundHandler, throws, withErrorHandler } from "@barback/kit/middleware";
import { type Context, type ErrorHandler, Hono, type MiddlewareHandler } from "${hono}";
import { hc } from "${hono}/client";
import { getCookie } from "${hono}/cookie";
import { streamSSE } from "${hono}/streaming";
import { expect } from "./expect.ts";

type Env = { Variables: { id: string } };
const log = (_error: unknown, _c: unknown) => {};
const options: ErrorHandlerOptions<Context<Env>> = { errorId: (_, c) => c.var.id };
const [onError, notFound, middleware] = [errorHandler(), notFoundHandler(), withErrorHandler()];

new Hono().onError(errorHandler()).notFound(notFoundHandler()).use(withErrorHandler());
new Hono<Env>().onError(onError).notFound(notFound).use(middleware).use("/a", middleware);
new Hono<Env>().onError(errorHandler<Env>()).use(withErrorHandler<Env>({ errorId: (_, c) => c.var.id }));
new Hono<Env>().onError(errorHandler(options)).notFound(notFoundHandler(options)).use(withErrorHandler(options));
export const typed: [ErrorHandler<Env>, MiddlewareHandler<Env>] = [errorHandler(), withErrorHandler()];

const app = new Hono<Env>()
  .onError(errorHandler({
    withError: log,
    errorId(_, c) {
      expect(c.var.id).is<string>(true);
      return getCookie(c, "id");
    },
  }))
  .notFound(notFoundHandler({ errorId: (_, c) => getCookie(c, c.get("id")) }))
  .use(withErrorHandler({ errorId: (_, c) => c.req.header("id") }))
  .get("/events", (c) => streamSSE(c, catchStreamErrors(c, (stream) => stream.sleep(1), { errorId: (_, c) => c.var.id })))
  .get("/users/:id", withErrorHandler(), throws({ NotFoundError }), (c) => {
    expect(c.req.param("id")).is<string>(true);
    return c.json({ id: c.var.id });
  });

const { data, error } = await resultOf(hc<typeof app>("/").users[":id"].$get({ param: { id: "1" } }));
expect(data?.id).is<string | undefined>(true);
if (error?.name === "NotFoundError") expect(error.name).is<"NotFoundError">(true);
export const read: Parameters<typeof errorHandler>[0] = { errorId: (_, c) => c.req.header("id") };
// @ts-expect-error: a wrong option
errorHandler({ format: "xml" });
`;

// Our types name one of the two, so the other stands in for JSR's copy.
Deno.test("the handlers compile beside any copy of Hono", async () => {
  await using dir = await folder({
    "on_4.ts": program("npm:hono@^4"),
    "on_5.ts": program("npm:hono@^5"),
    "expect.ts": await Deno.readTextFile(
      join(ROOT, "tests/types/consumer/expect.ts"),
    ),
  });
  assertEquals(await deno(["check", ...CONFIG, dir.path]), {
    code: 0,
    stdout: "",
    stderr: "",
  });
});

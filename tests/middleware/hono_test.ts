import {
  ArgumentInvalidError,
  DatabaseError,
  NotFoundError,
  UnauthorizedError,
} from "@barback/kit/errors";
import {
  catchErrors,
  errorHandler,
  notFoundHandler,
  withErrorHandler,
} from "@barback/kit/middleware";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { Hono } from "hono";
import { basicAuth } from "hono/basic-auth";
import { compress } from "hono/compress";
import { cors } from "hono/cors";
import { etag } from "hono/etag";
import { HTTPException } from "hono/http-exception";
import { requestId } from "hono/request-id";
import { secureHeaders } from "hono/secure-headers";
import vm from "node:vm";
import { captureErrors } from "../support/console.ts";
import { serve } from "../support/servers.ts";

const throwing = (thrown) => () => {
  throw thrown;
};
const read = async (pending) => {
  const response = await pending;
  return [response.status, await response.json()];
};
const SET_UPS = {
  "the middleware": (app, options) => app.use(withErrorHandler(options)),
  "the hook": (app, options) => app.onError(errorHandler(options)),
};

Deno.test("a Hono app with no set-up answers a library error", async () => {
  const app = new Hono().get("/a", throwing(new UnauthorizedError("Who?"))).get(
    "/b",
    throwing(new DatabaseError("private")),
  );
  assertEquals(await read(app.request("/a")), [401, { error: "Who?" }]);
  assertEquals(
    (await app.request("/a")).headers.get("www-authenticate"),
    "Bearer",
  );
  assertEquals(await read(app.request("/b")), [500, {
    error: "Internal Server Error",
  }]);
});

Deno.test("withErrorHandler() leaves a good response alone", async () => {
  const app = new Hono().use(withErrorHandler()).get(
    "/",
    (c) => c.json({ mine: 1 }, 404),
  );
  assertEquals(await read(app.request("/")), [404, { mine: 1 }]);
});

Deno.test("withErrorHandler() answers what is not an Error, and logs it once", async () => {
  using console = captureErrors();
  const values = [
    "text",
    null,
    undefined,
    { a: 1 },
    vm.runInNewContext("new Error('other realm')"),
  ];
  for (const thrown of values) {
    const app = new Hono().use(withErrorHandler()).get("/", throwing(thrown));
    assertEquals(await read(app.request("/")), [500, {
      error: "Internal Server Error",
    }]);
  }
  // Hono 5 logs each as the cause of an Error of its own.
  assertEquals(
    console.logged.map((it) => it instanceof Error ? it.cause : it),
    values,
  );
  const app = new Hono().use(withErrorHandler()).get(
    "/",
    throwing({ status: 409, message: "Plain" }),
  );
  assertEquals(await read(app.request("/")), [409, { error: "Plain" }]);
});

for (const [name, setUp] of Object.entries(SET_UPS)) {
  for (const order of ["before", "after"]) {
    Deno.test(`${name}, ${order} other middleware, keeps true headers and drops stale ones`, async () => {
      using _ = captureErrors();
      for (
        const thrown of [
          new DatabaseError({ headers: { "set-cookie": "c=3" } }),
          new Error("foreign"),
        ]
      ) {
        for (const late of [false, true]) {
          const app = new Hono();
          if (order === "before") setUp(app, { format: "negotiate" });
          app.use(
            cors({ origin: "http://localhost" }),
            requestId(),
            secureHeaders({
              contentSecurityPolicy: { defaultSrc: ["'none'"] },
            }),
            compress({ threshold: 0 }),
            etag(),
          );
          if (order === "after") setUp(app, { format: "negotiate" });
          app.use(async (_, next) => {
            await next();
            if (late) throw thrown;
          });
          app.get("/", (c) => {
            for (const cookie of ["a=1", "b=2"]) {
              c.header("set-cookie", cookie, { append: true });
            }
            for (
              const [key, value] of Object.entries({
                "content-length": "5",
                "content-type": "text/stale",
                "content-disposition": "stale",
                "cache-control": "stale",
                etag: '"stale"',
                ...late && { "content-encoding": "stale" },
              })
            ) c.header(key, value);
            if (late) return c.body("12345");
            throw thrown;
          });

          await using server = serve(app.fetch);
          const response = await fetch(server.url, {
            headers: { origin: "http://localhost", "accept-encoding": "gzip" },
          });
          const { headers } = response;
          assertEquals(await read(response), [500, {
            error: "Internal Server Error",
          }]);
          assertEquals(headers.getSetCookie().sort(), [
            "a=1",
            "b=2",
            ...thrown.headers ? ["c=3"] : [],
          ]);
          assertEquals(
            headers.get("access-control-allow-origin"),
            "http://localhost",
          );
          for (
            const key of [
              "x-request-id",
              "x-frame-options",
              "content-security-policy",
            ]
          ) assert(headers.has(key), key);
          for (const field of ["Origin", "Accept"]) {
            assert(headers.get("vary").split(", ").includes(field));
          }
          assert(!JSON.stringify([...headers]).includes("stale"));
        }
      }
    });
  }

  Deno.test(`${name} keeps an HTTPException's status and headers`, async () => {
    const app = setUp(new Hono(), { challenge: "Other" })
      .use("/private", basicAuth({ username: "a", password: "b" }))
      .get(
        "/teapot",
        throwing(new HTTPException(418, { message: "Short and stout" })),
      )
      .get("/away", () => {
        throw new HTTPException(302, {
          res: new Response("Moved", { headers: { location: "/b" } }),
        });
      });
    assertEquals(
      (await app.request("/private")).headers.get("www-authenticate"),
      'Basic realm="Secure Area"',
    );
    assertEquals(await read(app.request("/private")), [401, {
      error: "Unauthorized",
    }]);
    assertEquals(await read(app.request("/teapot")), [418, {
      error: "Short and stout",
    }]);
    const away = await app.request("/away");
    assertEquals(
      [away.status, away.headers.get("location"), await away.text()],
      [302, "/b", "Moved"],
    );
  });

  Deno.test(`${name} works for a sub-app, and within one`, async () => {
    const fails = (app) => app.get("/x", throwing(new NotFoundError()));
    const app = setUp(new Hono(), { returnValue: "outer" })
      .route("/plain", fails(new Hono()))
      .route("/own", fails(setUp(new Hono(), { returnValue: "inner" })));
    assertEquals(await read(app.request("/plain/x")), [404, "outer"]);
    assertEquals(await read(app.request("/own/x")), [404, "inner"]);
  });
}

Deno.test("the hook and the middleware together report an error once", async () => {
  using console = captureErrors();
  const seen = [];
  for (const options of [{}, { withError: (error) => seen.push(error) }]) {
    const app = new Hono().onError(errorHandler(options)).use(
      withErrorHandler({ ...options, format: "problem" }),
    ).get("/", throwing(new Error()));
    assertEquals((await (await app.request("/")).json()).status, 500);
  }
  assertEquals([console.logged.length, seen.length], [1, 1]);
});

Deno.test("middleware that recovers from an error clears c.error", async () => {
  const app = new Hono().use(withErrorHandler(), async (c, next) => {
    await next();
    c.error = undefined;
    c.res = c.json("fallback", 200);
  }).get("/", throwing(new NotFoundError()));
  assertEquals(await read(app.request("/")), [200, "fallback"]);
});

Deno.test("notFoundHandler() answers an unknown route as a NotFoundError", async () => {
  const options = { format: "problem" };
  const app = new Hono().use(withErrorHandler(options)).notFound(
    notFoundHandler(options),
  ).get("/", throwing(new NotFoundError()));
  assertEquals(
    await read(app.request("/nowhere")),
    await read(app.request("/")),
  );
});

Deno.test("notFoundHandler() answers behind any number of middleware", async () => {
  const app = new Hono().notFound(notFoundHandler());
  for (let count = 0; count < 3; count++) {
    const response = new Hono().notFound(notFoundHandler()).route("/", app)
      .request("/nowhere");
    assertEquals(await read(response), [404, { error: "Resource not found." }]);
    app.use(cors());
  }
});

Deno.test("catchErrors() passes on arguments, responses and redirects", async () => {
  const request = new Request("http://localhost/");
  assertEquals(
    await read(catchErrors((_, env) => Response.json(env))(request, "env")),
    [200, "env"],
  );
  assertEquals(
    (await catchErrors(throwing(new HTTPException(303)))(request)).status,
    303,
  );
  assertThrows(() => catchErrors({}), ArgumentInvalidError);
});

import { NotFoundError, resultOf } from "@barback/kit/errors";
import {
  catchErrors,
  errorHandler,
  errorResponse,
  withErrorHandler,
} from "@barback/kit/middleware";
import { assert, assertEquals, assertRejects } from "@std/assert";
import { setCookie } from "hono/cookie";
import { HTTPException } from "hono/http-exception";
import { captureErrors } from "../support/console.ts";
import { serve } from "../support/servers.ts";
import { thrower, TRANSPORTS } from "../support/transports.ts";
import { HONOS } from "../support/versions.ts";

const MANUAL = { redirect: "manual" };

for (const [name, start] of Object.entries(TRANSPORTS)) {
  Deno.test(`${name} sends what pass claims as it is, and logs nothing`, async () => {
    const told = [];
    await using server = await thrower(start, {
      pass: (it) => it instanceof HTTPException || it.fail(),
      withError: (it) => told.push(it),
    });
    const { status, text } = await server.answer(
      new HTTPException(401, { res: new Response("Theirs") }),
    );
    assertEquals([status, text, told], [401, "Theirs", []]);
    assertEquals(
      (await server.answer(new NotFoundError())).text,
      '{"error":"Resource not found."}',
    );
  });

  // Hono 4 gives its hook nothing but Errors.
  if (name === "errorHandler()") continue;
  Deno.test(`${name} sends the app's own redirect, and not one from fetch`, async () => {
    using _ = captureErrors();
    await using server = await thrower(start, { strict: true });
    const own = await server.answer(
      Response.redirect("http://localhost/in", 303),
      MANUAL,
    );
    assertEquals([own.status, own.headers.get("location")], [
      303,
      "http://localhost/in",
    ]);

    await using upstream = serve(() =>
      Response.redirect("http://localhost/PRIVATE")
    );
    const fetched = await fetch(upstream.url, MANUAL);
    const { status, bytes } = await server.answer(fetched, MANUAL);
    await fetched.body?.cancel();
    assert(status >= 500 && !bytes.includes("PRIVATE"));
  });
}

for (const [version, Hono] of HONOS) {
  Deno.test(`throw c.redirect() sends each cookie once on ${version}`, async () => {
    using console = captureErrors();
    const app = new Hono().onError(errorHandler()).use(withErrorHandler()).get(
      "/",
      (c) => {
        setCookie(c, "next", "home");
        throw c.redirect("/login");
      },
    );
    const { status, headers } = await app.request("/");
    assertEquals([
      status,
      headers.get("location"),
      headers.getSetCookie(),
      console.logged,
    ], [302, "/login", ["next=home; Path=/"], []]);
  });

  Deno.test(`what pass claims and has no response is thrown on, on ${version}`, async () => {
    using console = captureErrors();
    const signal = new Error("NEXT_REDIRECT");
    const options = { pass: (it) => it === signal };
    const route = () => Promise.reject(signal);
    for (
      const { fetch } of [
        new Hono().onError(errorHandler(options)).get("/", route),
        { fetch: catchErrors(route, options) },
      ]
    ) {
      assertEquals(
        await assertRejects(() => fetch(new Request("http://localhost/"))),
        signal,
      );
    }
    assertEquals(console.logged, []);
  });
}

Deno.test("only the abort itself, or what it caused, is a 499", async () => {
  const client = new AbortController();
  const request = new Request("http://localhost/", { signal: client.signal });
  client.abort();
  const call = (signal) => fetch("http://127.0.0.1:1/", { signal });
  const failureOf = (signal) => call(signal).catch((it) => it);
  const outcomeOf = async (thrown) => {
    using console = captureErrors();
    return [
      (await errorResponse(thrown, request)).status,
      console.logged.length,
    ];
  };
  for (
    const thrown of [
      await failureOf(request.signal),
      await failureOf(
        AbortSignal.any([request.signal, AbortSignal.timeout(60_000)]),
      ),
      (await resultOf(call(request.signal))).error,
    ]
  ) assertEquals(await outcomeOf(thrown), [499, 0]);
  for (
    const thrown of [
      new Error("A bug"),
      await failureOf(AbortSignal.abort()),
      new Error("aborted"),
    ]
  ) {
    assertEquals(await outcomeOf(thrown), [500, 1]);
  }
});

Deno.test("errorResponse() takes plain headers, and keeps the error when its call is wrong", async () => {
  const thrown = new NotFoundError();
  const request = { headers: { accept: "application/problem+json" } };
  const response = await errorResponse(thrown, request, {
    format: "negotiate",
  });
  assertEquals((await response.json()).title, "Not Found");
  const refusal = await assertRejects(
    () => errorResponse(thrown, {}),
    Error,
    "which has headers",
  );
  assertEquals(refusal.cause, thrown);
});

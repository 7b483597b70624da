// Whose fault a failure is, and how it is found in the log: alike on every transport.

import * as errors from "@barback/kit/errors";
import Boom from "@hapi/boom";
import { assert, assertEquals, assertMatch } from "@std/assert";
import { ofetch } from "ofetch";
import { captureErrors } from "../support/console.ts";
import {
  DETAILS,
  MESSAGE,
  outOfStock,
  OutOfStockError,
} from "../support/defined.ts";
import { serve } from "../support/servers.ts";
import { thrower, TRANSPORTS } from "../support/transports.ts";

/** Each form in which a program may hold another server's 429. */
async function upstreamAnswers() {
  await using upstream = serve(() =>
    Response.json({ error: "PRIVATE", name: "PRIVATEError" }, {
      status: 429,
      headers: { "retry-after": "77" },
    })
  );
  const originals = [
    await errors.errorFromResponse(await fetch(upstream.url)),
    (await errors.resultOf(fetch(upstream.url))).error,
    await ofetch(upstream.url, { query: { api_key: "PRIVATE" }, retry: 0 })
      .catch((it) => it),
  ];
  return originals.flatMap((error) => {
    const [wrapped] = errors.wrapError(error);
    assertEquals([wrapped.message, wrapped.status], [error.message, 429]);
    const [deeper] = errors.wrapError(new Error("outer", { cause: error }));
    return [error, wrapped, deeper];
  }).flatMap((
    it,
  ) => [it, errors.deserializeError(JSON.stringify(errors.serializeError(it)))])
    .filter((it) => it.status);
}

for (const [name, start] of Object.entries(TRANSPORTS)) {
  const test = (title, body) =>
    Deno.test(`${name} ${title}`, async () => {
      using console = captureErrors();
      await using servers = new AsyncDisposableStack();
      await body(
        async (options) => servers.use(await thrower(start, options)).answer,
        console,
      );
    });

  test(
    "passes on another server's status, logs it, and sends nothing else of it",
    async (open, { logged }) => {
      const answer = await open({ format: "problem" });
      const all = await upstreamAnswers();
      assertEquals(all.length, 18);
      for (const thrown of all) {
        const { status, text, headers } = await answer(thrown);
        assertEquals([status, text, headers.get("retry-after")], [
          429,
          '{"title":"Too Many Requests","status":429}',
          null,
        ]);
      }
      // Some have a key in their URL, and are logged without it.
      const messageOf = (it) => errors.serializeError(it).message;
      assertEquals(logged.map(messageOf), all.map(messageOf));
    },
  );

  test("answers 502 for another server under relay: false", async (open) => {
    const answer = await open({ relay: false });
    for (const thrown of await upstreamAnswers()) {
      const { status, text } = await answer(thrown);
      assertEquals([status, text], [502, '{"error":"Bad Gateway"}']);
    }
    const [upstream] = await upstreamAnswers();
    assertEquals(
      (await answer(new errors.NotFoundError({ cause: upstream }))).status,
      404,
    );
  });

  test("sends another server's words when the app asks", async (open) => {
    const [asked] = await upstreamAnswers();
    const others = await upstreamAnswers();
    const [shown] = others;
    const foreign = others.find((it) => it.name === "FetchError");
    asked.expose = true;
    for (const [options, thrown] of [[{}, asked], [{ expose: true }, shown]]) {
      const { text, headers } = await (await open(options))(thrown);
      assertEquals([text, headers.get("retry-after")], [
        '{"error":"PRIVATE"}',
        "77",
      ]);
    }
    const [worded] = errors.wrapError(foreign, { message: "Ours" });
    assertEquals((await (await open())(worded)).text, '{"error":"Ours"}');
  });

  test("knows boom's errors", async (open) => {
    const answer = await open();
    for (const as of [(it) => it, (it) => errors.wrapError(it)[0]]) {
      const missing = await answer(as(Boom.notFound("No such ship")));
      assertEquals([missing.status, missing.text], [
        404,
        '{"error":"No such ship"}',
      ]);
      const refused = await answer(
        as(Boom.methodNotAllowed("No", null, ["GET"])),
      );
      assertEquals(refused.headers.get("allow"), "GET");
      const stranger = await answer(as(Boom.unauthorized(null, "Basic")));
      assertEquals(stranger.headers.get("www-authenticate"), "Basic");
      const down = await answer(as(Boom.badGateway("PRIVATE")));
      assertEquals([down.status, down.bytes.includes("PRIVATE")], [502, false]);
    }
  });

  test("sends a defined error in each format", async (open) => {
    const members = {
      name: "OutOfStockError",
      code: "OUT_OF_STOCK",
      details: DETAILS,
    };
    for (
      const [format, body] of [
        ["json", { error: MESSAGE }],
        ["problem", {
          type: "about:blank",
          title: "Conflict",
          status: 409,
          detail: MESSAGE,
        }],
      ]
    ) {
      const { text, status, headers } = await (await open({ format }))(
        outOfStock(),
      );
      assertEquals(JSON.parse(text), { ...body, ...members });
      const { error } = await errors.resultOf(
        new Response(text, { status, headers }),
        { classes: [OutOfStockError] },
      );
      assertEquals([error.constructor, error.details, error.message], [
        OutOfStockError,
        DETAILS,
        MESSAGE,
      ]);
    }
  });

  test(
    "answers a plain 500 for wrong details, even with expose, and logs why",
    async (open, { logged }) => {
      const { status, text } = await (await open({ expose: true }))(
        new OutOfStockError({ sku: "a" }),
      );
      assertEquals([status, text], [500, '{"error":"Internal Server Error"}']);
      assertMatch(
        logged[0].message,
        /^The details of OutOfStockError fail their schema; left: /,
      );
    },
  );

  test(
    "gives each 5xx an errorId that one line of the log has",
    async (open, { lines }) => {
      const ids = [];
      for (const format of ["json", "problem"]) {
        const answer = await open({ errorId: true, format });
        for (
          const thrown of [new errors.DatabaseError(), new TypeError("bug")]
        ) {
          const { text, status } = await answer(thrown);
          const { errorId } = await errors.errorFromResponse(
            new Response(text, { status }),
          );
          assertEquals(
            lines.filter(([first]) => `${first}`.includes(errorId)),
            [[`[errorId ${errorId}]`, thrown]],
          );
          ids.push(errorId);
        }
        assert(
          !(await answer(new errors.NotFoundError())).text.includes("errorId"),
        );
      }
      assertEquals(new Set(ids).size, 4);
    },
  );

  test(
    "takes the errorId from a function, and tells withError",
    async (open, { lines }) => {
      const outcomes = [];
      const answer = await open({
        errorId: (error) => error.name,
        withError: (_, __, outcome) => outcomes.push(outcome),
      });
      assertEquals(
        JSON.parse((await answer(new errors.IoError())).text).errorId,
        "IoError",
      );
      await answer(new errors.NotFoundError());
      assertEquals(outcomes, [{ status: 500, errorId: "IoError" }, {
        status: 404,
        errorId: undefined,
      }]);

      await (await open({ errorId: () => "%s\nforged" }))(new errors.IoError());
      assertEquals(lines.map(([first]) => first), ["[errorId %%s forged]"]);
    },
  );

  test("adds debug to a 5xx alone", async (open) => {
    const answer = await open({ debug: true });
    const bug = new errors.IoError({ data: { token: "abc" } });
    assertEquals(JSON.parse((await answer(bug)).text), {
      error: "Internal Server Error",
      debug: errors.serializeError(bug),
    });
    assertEquals(
      (await answer(new errors.ConflictError())).text,
      '{"error":"Conflict"}',
    );
  });
}

Deno.test("getResponse() sends nothing of another server's answer", async () => {
  for (
    const error of (await upstreamAnswers()).filter((it) => it.getResponse)
  ) {
    const response = error.getResponse();
    assertEquals([
      response.status,
      await response.json(),
      response.headers.get("retry-after"),
    ], [429, { error: "Too Many Requests" }, null]);
  }
});

Deno.test("an error whose `response` is its own body is not another server's", () => {
  const nest = Object.assign(new Error("Ours"), {
    status: 404,
    response: { statusCode: 404 },
  });
  assertEquals(errors.toProblemDetails(nest).detail, "Ours");
});

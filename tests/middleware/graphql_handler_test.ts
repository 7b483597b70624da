import * as errors from "@barback/kit/errors";
import {
  formatGraphQLError,
  graphqlErrorHandler,
  yogaErrorHandler,
} from "@barback/kit/middleware";
import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertThrows,
} from "@std/assert";
import { captureErrors } from "../support/console.ts";
import {
  DETAILS,
  MESSAGE,
  outOfStock,
  OutOfStockError,
} from "../support/defined.ts";
import { graphqlServer, HANDLED_SERVERS } from "../support/graphql_servers.ts";

for (const [name, create] of Object.entries(HANDLED_SERVERS)) {
  const entryFor = async (thrown, options) => {
    await using server = graphqlServer(create(options));
    return (await server.ask("{ text }", () => Promise.reject(thrown))).error;
  };

  Deno.test(`${name}: a defined error arrives with its class, details and path`, async () => {
    const entry = await entryFor(outOfStock());
    assertEquals(entry.extensions, {
      code: "OUT_OF_STOCK",
      status: 409,
      name: "OutOfStockError",
      details: DETAILS,
    });
    const error = errors.errorFromGraphQL(entry, {
      classes: { OutOfStockError },
    });
    assertInstanceOf(error, OutOfStockError);
    assertEquals([error.message, error.details, error.path], [
      MESSAGE,
      DETAILS,
      ["text"],
    ]);
  });

  Deno.test(`${name}: a library error has its name and retryAfter`, async () => {
    for (const retryAfter of [30, new Date(1e12)]) {
      const error = errors.errorFromGraphQL(
        await entryFor(new errors.UnavailableError({ retryAfter })),
      );
      assertEquals([error.constructor, error.retryAfter], [
        errors.UnavailableError,
        retryAfter,
      ]);
    }
    const denied = errors.errorFromGraphQL(
      await entryFor(new errors.BadCredentialsError()),
    );
    assertInstanceOf(denied, errors.BadCredentialsError);
  });

  Deno.test(`${name}: takes errorId, debug, relay and expose, and logs once`, async () => {
    using console = captureErrors();
    const bug = new Error("bug");
    const { extensions } = await entryFor(bug, { errorId: true, debug: true });
    assertEquals(console.lines, [[`[errorId ${extensions.errorId}]`, bug]]);
    assertEquals(extensions.debug, errors.serializeError(bug));
    assertEquals((await entryFor(bug, { expose: true })).message, "bug");
    const upstream = await errors.errorFromResponse(
      new Response("No", { status: 401 }),
    );
    assertEquals((await entryFor(upstream, { relay: false })).extensions, {
      code: "BAD_GATEWAY",
      status: 502,
    });
    assertEquals(
      (await entryFor(bug, { withError: () => Promise.reject(1) })).extensions
        .status,
      500,
    );
  });
}

Deno.test("graphqlErrorHandler() passes graphql-http's words for a malformed request, and no others", async () => {
  using console = captureErrors();
  await using server = graphqlServer(
    HANDLED_SERVERS["graphqlErrorHandler() on graphql-http"](),
  );
  const post = (
    body,
  ) => ["", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body,
  }];
  for (
    const [[search, init], message] of [
      [["?query={text}&variables={"], "Unparsable URL"],
      [post("{"), "Unparsable JSON body"],
      [post("1"), "JSON body must be an object"],
      [post("{}"), "Missing query"],
      [post('{"query":1}'), "Invalid query"],
      [post('{"query":"{text}","variables":1}'), "Invalid variables"],
      [post('{"query":"{text}","operationName":1}'), "Invalid operationName"],
      [post('{"query":"{text}","extensions":1}'), "Invalid extensions"],
    ]
  ) {
    const response = await fetch(`${server.url}/${search}`, init);
    assertEquals([response.status, await response.json()], [400, {
      errors: [{ message }],
    }]);
  }
  assertEquals(
    graphqlErrorHandler()(new Error("Missing body")).message,
    "Missing body",
  );
  assertEquals(console.logged, []);
  assertEquals(
    graphqlErrorHandler()(new Error("PRIVATE")).message,
    "Internal Server Error",
  );
  const { error } = await server.ask(
    "{ text }",
    () => Promise.reject(new Error("Missing query")),
  );
  assertEquals(error.message, "Internal Server Error");
});

Deno.test("formatGraphQLError() adds members for a defined error alone, and no http but for Yoga", () => {
  assertEquals(formatGraphQLError(outOfStock()).extensions.details, DETAILS);
  assertEquals(formatGraphQLError(new errors.UnauthorizedError()).extensions, {
    code: "UNAUTHENTICATED",
    status: 401,
  });
  assert(
    formatGraphQLError(new errors.UnauthorizedError(), "Unexpected error.")
      .extensions.http,
  );
});

Deno.test("the GraphQL handlers refuse wrong options at once", () => {
  for (const make of [graphqlErrorHandler, yogaErrorHandler]) {
    assertThrows(
      () => make({ errorID: true }),
      errors.ArgumentInvalidError,
      "Did you mean 'errorId'?",
    );
  }
});

Deno.test("errorFromGraphQL() reads the codes of other servers", () => {
  for (
    const [entry, name, status] of [
      [{ extensions: { code: "FORBIDDEN" } }, "ForbiddenError", 403],
      [{ extensions: { code: "BAD_USER_INPUT" } }, "BadRequestError", 400],
      [
        { extensions: { code: "GRAPHQL_VALIDATION_FAILED" } },
        "BadRequestError",
        400,
      ],
      [{ extensions: { http: { status: 429 } } }, "TooManyRequestsError", 429],
      [{ locations: [{ line: 1, column: 1 }] }, "BadRequestError", 400],
      [
        { extensions: { code: "MINE" }, path: ["a"] },
        "InternalServerError",
        500,
      ],
      [null, "InternalServerError", 500],
    ]
  ) {
    const error = errors.errorFromGraphQL(entry);
    assertEquals([error.name, error.status, error.expose], [
      name,
      status,
      false,
    ]);
  }
});

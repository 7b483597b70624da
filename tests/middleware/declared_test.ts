// What a route declares is what its client gets.

import {
  BadRequestError,
  ConflictError,
  DatabaseError,
  defineError,
  errorFromGraphQL,
  FileNotFoundError,
  ForbiddenError,
  maskNoAccessErrors,
  matchError,
  NoAccessError,
  NotFoundError,
  resultOf,
  shape,
  toProblemDetails,
} from "@barback/kit/errors";
import {
  catchStreamErrors,
  errorHandler,
  formatGraphQLError,
  notFoundHandler,
  throws,
  withErrorHandler,
} from "@barback/kit/middleware";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { GraphQLError } from "graphql";
import { HTTPException } from "hono/http-exception";
import { streamSSE } from "hono/streaming";
import { z } from "zod";
import { restoreSettings } from "../support/catalogue.ts";
import { captureErrors } from "../support/console.ts";
import { DETAILS, outOfStock, OutOfStockError } from "../support/defined.ts";
import { HONOS } from "../support/versions.ts";

const SoldOutError = defineError("SoldOutError", { extends: OutOfStockError });
const RetiredError = defineError("RetiredError", {
  extends: SoldOutError,
  status: 410,
  details: z.object({ sku: z.string(), left: z.number(), since: z.number() }),
});
const retired = () => new RetiredError({ ...DETAILS, since: 1999 });
const ListedError = defineError("ListedError", {
  status: 402,
  details: shape({ id: true }),
});

const failing = (thrown) => () => Promise.reject(thrown);
const HANDLERS = {
  OutOfStockError: ({ details }) => details.left,
  ListedError: ({ details }) => details.id,
  FileNotFoundError: () => "file",
  otherwise: () => "otherwise",
};

for (const [version, Hono] of HONOS) {
  const APPS = {
    "no handler": () => new Hono(),
    "errorHandler()": () => new Hono().onError(errorHandler()),
    "strict": () => new Hono().onError(errorHandler({ strict: true })),
    "problem details": () =>
      new Hono().use(withErrorHandler({ format: "problem" })),
  };
  const classes = { OutOfStockError, ListedError, FileNotFoundError };

  for (const [name, create] of Object.entries(APPS)) {
    /** The handler that an error reaches, which must be the same however it is thrown and read. */
    const assertReaches = async (thrown, expected) => {
      const apps = [
        create().get("/", throws(classes), failing(thrown)),
        create().get("/", throws(classes, failing(thrown)), (c) => c.text("")),
      ];
      for (const app of apps) {
        for (const options of [undefined, { classes }]) {
          const { error } = await resultOf(app.request("/"), options);
          assertEquals(matchError(error, HANDLERS), expected, thrown.name);
        }
      }
    };

    Deno.test(`${version}, ${name}: a descendant reaches the handler of its declared ancestor`, async () => {
      class Renamed extends SoldOutError {
        static typeName = "Renamed";
      }
      class NoInvoice extends FileNotFoundError {}
      await assertReaches(new SoldOutError(DETAILS), 2);
      await assertReaches(retired(), 2);
      await assertReaches(new Renamed(DETAILS), 2);
      await assertReaches(new NoInvoice(), "file");
      await assertReaches(
        new (defineError("NoLogError", { extends: NoInvoice }))(),
        "file",
      );
    });

    Deno.test(`${version}, ${name}: an error that only shares a declared name goes to otherwise`, async () => {
      const namesake = (name, details) =>
        defineError(name, { status: 409, details });
      const Wrong = namesake("OutOfStockError", z.object({ left: z.string() }));
      for (
        const thrown of [
          new ConflictError({ name: "OutOfStockError" }),
          new (class OutOfStockError extends ConflictError {})(),
          new (namesake("OutOfStockError"))(),
          new Wrong({ left: "two" }),
          new (defineError("ChildError", { extends: Wrong }))({ left: "two" }),
          new (namesake("ListedError", shape({ other: true })))({ other: 1 }),
        ]
      ) await assertReaches(thrown, "otherwise");
      const Same = namesake(
        "OutOfStockError",
        shape({ sku: true, left: true }),
      );
      await assertReaches(new Same(DETAILS), 2);
    });
  }

  Deno.test(`${version}: onUndeclared is told once of each exposed error that a route left out`, async () => {
    using _ = restoreSettings();
    using _console = captureErrors();
    maskNoAccessErrors();
    const told = [];
    const options = {
      strict: true,
      onUndeclared: (error, c) => told.push([error, c.req.path]),
    };
    const toldOf = async (thrown, ...middleware) => {
      await new Hono().use(withErrorHandler(options)).onError(
        errorHandler(options),
      )
        .get("/a", ...middleware, failing(thrown)).request("/a");
      return told.splice(0);
    };
    const declared = [throws({ OutOfStockError }), throws({ NotFoundError })];
    for (
      const thrown of [
        new ForbiddenError(),
        new ConflictError(),
        new ConflictError({ name: "OutOfStockError" }),
        new HTTPException(401, { message: "Sign in." }),
      ]
    ) {
      assertEquals(await toldOf(thrown, ...declared), [[thrown, "/a"]]);
      assertEquals(await toldOf(thrown), []);
    }
    for (
      const thrown of [
        outOfStock(),
        retired(),
        new FileNotFoundError(),
        new NoAccessError(),
        new DatabaseError(),
        new ForbiddenError({ expose: false }),
        new TypeError("bug"),
      ]
    ) assertEquals(await toldOf(thrown, ...declared), [], thrown.name);

    const app = new Hono().onError(errorHandler(options)).notFound(
      notFoundHandler(options),
    )
      .use(throws({ BadRequestError }))
      .post("/", (c) => c.req.json())
      .get(
        "/events",
        (c) =>
          streamSSE(
            c,
            catchStreamErrors(c, failing(new ForbiddenError()), options),
          ),
      );
    assertEquals((await app.request("/nowhere")).status, 404);
    assertEquals(
      (await app.request("/", { method: "POST", body: "{" })).status,
      400,
    );
    await (await app.request("/events")).text();
    assertEquals(told.map(([, path]) => path), ["/events"]);
  });

  Deno.test(`${version}: a route's whole list counts when middleware fails before it`, async () => {
    const told = [];
    const options = {
      strict: true,
      onUndeclared: (error) => told.push(error.name),
    };
    const reached = async (thrown) => {
      const app = new Hono().onError(errorHandler(options))
        .use((_c, _next) => Promise.reject(thrown))
        .get(
          "/me",
          throws({ OutOfStockError }),
          throws({ NotFoundError }),
          (c) => c.text(""),
        )
        .get("/:id", throws({ ForbiddenError }), (c) => c.text(""));
      return matchError((await resultOf(app.request("/me"))).error, HANDLERS);
    };
    await reached(new NotFoundError());
    await reached(new ForbiddenError());
    assertEquals(told, ["ForbiddenError"]);
    assertEquals(
      await reached(new ConflictError({ name: "OutOfStockError" })),
      "otherwise",
    );
  });

  Deno.test(`${version}: onUndeclared cannot change the response`, async () => {
    const sent = async (onUndeclared) => {
      const response = await new Hono().onError(errorHandler({ onUndeclared }))
        .get("/", throws({ NotFoundError }), failing(new ForbiddenError()))
        .request("/");
      return [response.status, [...response.headers], await response.text()];
    };
    for (
      const onUndeclared of [
        () => null.a,
        () => Promise.reject(new Error()),
        () => new Promise(() => {}),
        (error, c) => {
          error.status = 418;
          c.header("x-a", "b");
          return c.res = c.text("Mine", 200);
        },
      ]
    ) assertEquals(await sent(onUndeclared), await sent());
    assertThrows(
      () => errorHandler({ onUndeclared: true }),
      Error,
      "must be a function",
    );
  });
}

Deno.test("ancestry names only what a client cannot work out, and nothing hidden", () => {
  using _ = restoreSettings();
  maskNoAccessErrors();
  const ancestryOf = (definition) =>
    toProblemDetails(new (defineError("ChildError", definition))()).ancestry;
  const Secret = defineError("SecretError", { status: 409, expose: false });
  assertEquals(toProblemDetails(retired()).ancestry, [
    "SoldOutError",
    "OutOfStockError",
    "ConflictError",
  ]);
  assertEquals(ancestryOf({ extends: NotFoundError, status: 410 }), [
    "NotFoundError",
  ]);
  for (
    const definition of [
      { status: 409 },
      { extends: NotFoundError },
      { extends: NoAccessError },
      { extends: DatabaseError, status: 409 },
      { extends: Secret, expose: true },
      { extends: FileNotFoundError, expose: false },
    ]
  ) assertEquals(ancestryOf(definition), undefined);
});

Deno.test("a client with the ancestor's class checks a descendant's details", async () => {
  const classes = { OutOfStockError };
  const body = await retired().getResponse().json();
  const read = async (changes) =>
    (await resultOf(Response.json({ ...body, ...changes }, { status: 410 }), {
      classes,
    })).error;
  const error = await read();
  assert(error instanceof OutOfStockError);
  assertEquals([error.name, error.status, error.details], [
    "RetiredError",
    410,
    DETAILS,
  ]);
  for (
    const changes of [{ details: { left: "two" } }, {
      ancestry: "OutOfStockError",
    }, { ancestry: [{}] }]
  ) {
    assertEquals(matchError(await read(changes), HANDLERS), "otherwise");
  }
});

Deno.test("a descendant reaches its ancestor's handler over GraphQL", () => {
  const sent = formatGraphQLError(
    new GraphQLError("", { originalError: retired(), path: ["a"] }),
  );
  assertEquals(matchError(errorFromGraphQL(sent.toJSON()), HANDLERS), 2);
});

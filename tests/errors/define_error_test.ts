import * as errors from "@barback/kit/errors";
import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertMatch,
  assertThrows,
} from "@std/assert";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
import { restoreSettings } from "../support/catalogue.ts";
import {
  DETAILS,
  MESSAGE,
  outOfStock,
  OutOfStockError,
} from "../support/defined.ts";

const { defineError, shape, toProblemDetails, validate } = errors;
const PLAIN_500 = { title: "Internal Server Error", status: 500 };
const sku = shape({ sku: true });

Deno.test("defineError() has a default for each key", () => {
  for (
    const [name, definition, Parent, status, code, message, expose] of [
      [
        "Plain",
        undefined,
        errors.CommonError,
        500,
        "PLAIN",
        "Internal Server Error",
        false,
      ],
      [
        "HTTP2QuotaError",
        { status: 429 },
        errors.TooManyRequestsError,
        429,
        "HTTP2_QUOTA",
        "Too Many Requests",
        true,
      ],
      [
        "DownError",
        { status: 503 },
        errors.CommonError,
        503,
        "DOWN",
        "Service Unavailable",
        true,
      ],
      [
        "OopsError",
        { extends: errors.InternalServerError },
        errors.InternalServerError,
        500,
        "OOPS",
        "Internal Server Error",
        false,
      ],
      [
        "GoneError",
        { extends: errors.NotFoundError, message: () => "Gone.", code: 7 },
        errors.NotFoundError,
        404,
        7,
        "Gone.",
        true,
      ],
      [
        "SorryError",
        { expose: true, message: "Sorry." },
        errors.CommonError,
        500,
        "SORRY",
        "Sorry.",
        true,
      ],
    ]
  ) {
    const Class = defineError(name, definition);
    const error = new Class({ cause: { code: "OTHER" } });
    assertEquals(
      [
        Object.getPrototypeOf(Class),
        error.name,
        error.status,
        error.code,
        error.message,
        error.expose,
      ],
      [Parent, name, status, code, message, expose],
    );
  }
  const Typed = defineError("TypedError", {
    status: 422,
    type: "https://example.com/typed",
  });
  assertEquals(toProblemDetails(new Typed()), {
    type: "https://example.com/typed",
    title: "Unprocessable Content",
    status: 422,
    detail: "Unprocessable Content",
    name: "TypedError",
    code: "TYPED",
  });
});

Deno.test("a subclass keeps the defined name, unless it has a typeName", () => {
  class a extends OutOfStockError {}
  class b extends a {
    static typeName = "BackOrderError";
  }
  assertEquals([new a(DETAILS).name, new b(DETAILS).name], [
    "OutOfStockError",
    "BackOrderError",
  ]);
  assertEquals(errors.serializeError(new b(DETAILS)).ancestry, [
    "BackOrderError",
    "OutOfStockError",
    "ConflictError",
    "CommonError",
    "Error",
  ]);
});

Deno.test("details are the schema's output, and cannot be changed", () => {
  const row = { sku: "a", cost: 3 };
  for (
    const [details, expected] of [
      [sku, { sku: "a" }],
      [z.object({ sku: z.string().toUpperCase() }), { sku: "A" }],
      [v.object({ sku: v.string() }), { sku: "a" }],
      [type({ "sku": "string", "+": "delete" }), { sku: "a" }],
      [type({ sku: "string" }), row],
    ]
  ) {
    const error = new (defineError("RowError", { status: 400, details }))(row);
    assertEquals(toProblemDetails(error).details, expected);
    assertThrows(() => error.details = row, TypeError);
    assertThrows(() => error.details.more = 1, TypeError);
  }
  assertEquals([row, Object.isFrozen(row)], [{ sku: "a", cost: 3 }, false]);
});

Deno.test("details that cannot be sent make a plain 500 that says why", () => {
  const cycle = {};
  cycle.self = cycle;
  for (
    const [details, given, why] of [
      [z.object({ sku: z.string() }), { sku: 1 }, /fail their schema; sku: /],
      [z.object({}).refine(() => Promise.resolve(true)), {}, /async schema/],
      [z.string(), "a", /not an object/],
      [sku, undefined, /Expected an object/],
      [sku, { sku: [new Date()] }, /not JSON at 'sku.0'/],
      [sku, { sku: 1n }, /not JSON at 'sku'/],
      [sku, { sku: new errors.IoError() }, /not JSON/],
      [sku, { sku: cycle }, /not JSON/],
      [sku, {
        get sku() {
          throw new Error("boom");
        },
      }, /cannot be checked; Error: boom/],
    ]
  ) {
    const error = new (defineError("BadError", { status: 400, details }))(
      given,
      { expose: true, data: 1 },
    );
    assertEquals([toProblemDetails(error), error.data], [PLAIN_500, 1]);
    assertMatch(error.message, why);
  }
});

Deno.test("a defined error extends a defined or a registered one, and keeps its details", () => {
  const Child = defineError("ChildError", { extends: OutOfStockError });
  assertEquals([new Child(DETAILS).details, new Child(DETAILS).status], [
    DETAILS,
    409,
  ]);
  assertInstanceOf(new Child(DETAILS), OutOfStockError);
  const Lossy = defineError("LossyError", {
    extends: OutOfStockError,
    details: sku,
  });
  assertEquals(toProblemDetails(new Lossy(DETAILS)), PLAIN_500);
  const Hidden = defineError("HiddenError", { status: 400, expose: false });
  assertEquals(
    new (defineError("BelowError", { extends: Hidden }))().expose,
    false,
  );

  const { TooFarError } = errors.registry("Range>TooFar");
  const far = new (defineError("MilesError", {
    extends: TooFarError,
    status: 400,
    details: sku,
  }))({ sku: "a" });
  assert(far instanceof RangeError && far instanceof errors.CommonError);
  assertEquals(toProblemDetails(far).details, { sku: "a" });
});

Deno.test("defineError() and shape() refuse a wrong definition", () => {
  const Parent = defineError("ParentError", { details: sku });
  for (
    const [make, words] of [
      [() => defineError("Out of stock"), "identifier"],
      ...["NotFoundError", "TypeError", "otherwise"].map((
        it,
      ) => [() => defineError(it), "is taken"]),
      [() => defineError("A", { status: 200 }), "400 to 599"],
      [() => defineError("A", { detail: sku }), "Did you mean 'details'?"],
      [() => defineError("A", { details: { sku: true } }), "Standard Schema"],
      [() => defineError("A", { extends: TypeError }), "catalogue"],
      [
        () =>
          defineError("A", { extends: Parent, details: shape({ id: true }) }),
        "lacks 'sku'",
      ],
      [() => shape(["sku"]), "{ sku: true }"],
    ]
  ) assertThrows(make, errors.ArgumentInvalidError, words);
});

Deno.test("a name can be defined again, and nothing global knows it", () => {
  const [First, Second] = [409, 410].map((status) =>
    defineError("AgainError", { status })
  );
  assertEquals([
    new First().status,
    new Second().status,
    new First() instanceof Second,
  ], [409, 410, false]);
  assertEquals(errors.registry.AgainError, undefined);
});

Deno.test("a defined error is a library error", async () => {
  using _ = restoreSettings();
  const error = outOfStock();
  assertEquals(errors.wrapError(error), [error, false]);
  assertThrows(
    () => errors.rethrowIf(error, { codeIs: "OUT_OF_STOCK" }),
    OutOfStockError,
  );
  assertEquals((await error.getResponse().json()).details, DETAILS);
  assertEquals(
    new OutOfStockError(DETAILS, { hint: "Wait." }).message,
    `${MESSAGE} Wait.`,
  );

  const stored = JSON.stringify(errors.serializeError(error));
  const revived = errors.deserializeError(stored, {
    classes: { OutOfStockError },
  });
  assertInstanceOf(revived, OutOfStockError);
  assertEquals(toProblemDetails(revived), toProblemDetails(error));
  const unknown = errors.deserializeError(stored);
  assertEquals([unknown.constructor, unknown.name, unknown.details], [
    errors.ConflictError,
    "OutOfStockError",
    DETAILS,
  ]);

  errors.mapErrorToHttpStatus(OutOfStockError, 410);
  errors.commonErrorSettings("ignoreForMessage", ["sku"]);
  assertEquals([outOfStock().status, outOfStock().message], [410, "Gone"]);
});

Deno.test("validate() gives the output of any Standard Schema, or its issues", () => {
  for (
    const schema of [
      z.object({ a: z.string() }),
      v.object({ a: v.string() }),
      type({ a: "string" }),
    ]
  ) {
    assertEquals(validate(schema, { a: "x" }), { a: "x" });
    const error = assertThrows(
      () => validate(schema, { a: 1 }),
      errors.ValidationError,
    );
    assertEquals(toProblemDetails(error).errors.map((it) => it.pointer), [
      "#/a",
    ]);
  }
  for (
    const [schema, input, words] of [
      [z.string().refine(() => Promise.resolve(true)), "a", "is async"],
      [{}, "a", "Standard Schema"],
      [z.string(), Promise.resolve("a"), "Await it first"],
    ]
  ) {
    assertEquals(
      assertThrows(
        () => validate(schema, input),
        errors.ArgumentInvalidError,
        words,
      ).status,
      500,
    );
  }
});

Deno.test("a validator's own error gives its issues when it is wrapped, and not when it is bare", () => {
  for (
    const failure of [
      assertThrows(() => z.object({ a: z.string() }).parse({})),
      assertThrows(() => v.parse(v.object({ a: v.string() }), {})),
      assertThrows(() => type({ a: "string" }).assert({})),
      type({ a: "string" })({}),
    ]
  ) {
    for (
      const error of [
        errors.wrapError(failure)[0],
        new errors.ValidationError(failure),
      ]
    ) {
      const problem = toProblemDetails(error);
      assertEquals([
        problem.name,
        problem.errors.map((it) => it.pointer),
        error.cause,
      ], ["ValidationError", ["#/a"], failure]);
    }
    assertEquals(toProblemDetails(failure), PLAIN_500);
    assertEquals(
      errors.wrapError(new Error("ours", { cause: failure }))[0].status,
      500,
    );
    assertEquals(new errors.ValidationError({ cause: failure }).issues, []);
  }
});

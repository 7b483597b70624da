import {
  deserializeError,
  errorFromGraphQL,
  errorFromResponse,
  registry,
  resultOf,
  serializeError,
  toProblemDetails,
  wrapError,
} from "@barback/kit/errors";
import {
  catchErrors,
  formatGraphQLError,
  withErrorHandler,
} from "@barback/kit/middleware";
import { withErrorHandler as forExpress } from "@barback/kit/middleware/express";
import { assert, assertEquals, assertInstanceOf } from "@std/assert";
import express from "express";
import fc from "fast-check";
import { Hono } from "hono";
import { CLASSES } from "../support/catalogue.ts";
import { OutOfStockError } from "../support/defined.ts";
import { hostileValues } from "../support/hostile.ts";
import { holds } from "../support/properties.ts";
import { listen } from "../support/servers.ts";

const ALL_CLASSES = [
  ...CLASSES.map(([, it]) => it),
  ...Object.values(registry(["Any", "Type>AnyType"])),
];
const KEYS =
  "message hint cause code status statusCode ignoreForMessage data expose headers challenge retryAfter name stack errors res getResponse resource dirPath fileName target action issue issues argumentValue min fieldAndValues constraintType expectedTime isLocal rootCause __proto__ constructor then"
    .split(" ");

// In boxes, so that fast-check never looks at a hostile value.
const HOSTILE = hostileValues();
const box = (value) => () => value;
const value = fc.oneof(
  fc.nat(HOSTILE.length - 1).map((index) => box(HOSTILE[index])),
  fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withBoxedValues: true,
    withTypedArray: true,
    withSparseArray: true,
  }).map(box),
  fc.constantFrom(true, 401, 404, 503, "all", "ECONNRESET").map(box),
);
const fields = fc.array(fc.tuple(fc.constantFrom(...KEYS), value), {
  maxLength: 5,
}).map((entries) =>
  box(Object.fromEntries(entries.map(([key, get]) => [key, get()])))
);
const anyClass = fc.constantFrom(...ALL_CLASSES);
const thrown = fc.oneof(
  value,
  fields,
  fields.map((get) =>
    box(
      Object.defineProperties(
        new Error(),
        Object.getOwnPropertyDescriptors(get()),
      ),
    )
  ),
  fc.tuple(anyClass, fields).map(([Class, get]) => box(new Class(get()))),
);
const isFailure = (status) =>
  Number.isInteger(status) && status >= 400 && status <= 599;

Deno.test("no constructor throws, whatever it is given", () => {
  const check = (error) =>
    assert(
      typeof error.message === "string" && typeof error.name === "string" &&
        isFailure(error.status),
    );
  holds(
    fc.property(
      anyClass,
      fc.oneof(fields, value),
      fc.oneof(fields, value),
      value,
      (Class, a, b, c) => check(new Class(a(), b(), c())),
    ),
  );
  for (const Class of ALL_CLASSES) {
    HOSTILE.slice(0, 14).forEach((it) =>
      check(new Class(Object.fromEntries(KEYS.map((key) => [key, it]))))
    );
  }
});

Deno.test("wrapError(), serializeError() and deserializeError() take any value", () => {
  const check = (it) => {
    assert(isFailure(toProblemDetails(wrapError(it)[0]).status));
    assert(isFailure(formatGraphQLError(it).extensions.status));
    const serialized = serializeError(it);
    assertEquals([serialized.formatVersion, typeof serialized.message], [
      1,
      "string",
    ]);
    assertEquals(
      JSON.stringify(structuredClone(serialized)),
      JSON.stringify(serialized),
    );
    assertInstanceOf(deserializeError(serialized), Error);
    deserializeError(it);
  };
  HOSTILE.forEach(check);
  holds(fc.property(thrown, (get) => check(get())));
});

Deno.test("every handler gives a 4xx or a 5xx with a JSON body, whatever is thrown", async () => {
  let next;
  const route = () => {
    throw next();
  };
  const options = { format: "problem", withError() {} };
  // Hono itself asks `instanceof Error` and, by default, reads the error.
  const hono = new Hono().onError((_, c) => c.text("", 500)).use(
    withErrorHandler(options),
  ).get("/", route);
  const plain = catchErrors(route, options);
  const handler = forExpress(options);
  await using server = await listen(
    express().use((request, response) => handler(next(), request, response)),
  );
  const check = async (get) => {
    next = get;
    for (
      const response of [
        await hono.request("/"),
        await plain(new Request(server.url)),
        await fetch(server.url),
      ]
    ) {
      assert(isFailure(response.status));
      assertEquals((await response.json()).status, response.status);
    }
  };
  for (const it of HOSTILE) await check(box(it));
  await holds(fc.asyncProperty(thrown, check));
});

Deno.test("serializing and reviving keeps class, message, status and causes", () => {
  const link = fc.record({
    Class: fc.constantFrom(...ALL_CLASSES, Error, TypeError, RangeError),
    message: fc.string({ unit: "binary" }),
    status: fc.option(fc.integer({ min: 400, max: 599 }), { nil: undefined }),
    data: fc.jsonValue(),
  });
  const facts = (error) =>
    error
      ? [[
        error.constructor,
        error.name,
        error.message,
        error.status,
        error.stack,
      ], ...facts(error.cause)]
      : [];
  holds(
    fc.property(fc.array(link, { minLength: 1, maxLength: 20 }), (links) => {
      const error = links.reduce(
        (cause, { Class, ...options }) =>
          Class.typeName
            ? new Class({ ...options, cause })
            : new Class(options.message, { cause }),
        undefined,
      );
      assertEquals(
        facts(
          deserializeError(JSON.parse(JSON.stringify(serializeError(error)))),
        ),
        facts(error),
      );
    }),
  );
});

Deno.test("whatever comes off the wire gives an error with the wire's status", async () => {
  const options = { classes: { OutOfStockError } };
  const member = fc.oneof(
    fc.constantFrom("OutOfStockError", { sku: "a", left: 1 }),
    fc.jsonValue(),
    fc.constantFrom(...CLASSES.map(([name]) => name)),
    fc.array(fc.record({ detail: fc.string(), pointer: fc.string() })),
  );
  const body = fc.dictionary(
    fc.constantFrom(
      "name",
      "status",
      "detail",
      "code",
      "errors",
      "error",
      "details",
      "errorId",
      "retryAfter",
      "__proto__",
    ),
    member,
  ).map(JSON.stringify);
  await holds(
    fc.asyncProperty(
      fc.integer({ min: 400, max: 599 }),
      fc.oneof(body, fc.string()),
      async (status, text) => {
        const members = text.startsWith('{"') && text.endsWith("}")
          ? JSON.parse(text)
          : text;
        for (
          const error of [
            await errorFromResponse(new Response(text, { status })),
            (await resultOf(new Response(text, { status }), options)).error,
            errorFromGraphQL({
              message: members,
              path: members,
              extensions: { ...members, status },
            }, options),
          ]
        ) {
          assertEquals([
            error.status,
            error.getResponse().status,
            typeof error.message,
          ], [status, status, "string"]);
          if (error instanceof OutOfStockError) {
            assertEquals(error.details, { sku: "a", left: 1 });
          }
        }
      },
    ),
  );
});

Deno.test("a hostile value stops no defined error, and no reader of an answer", async () => {
  for (const value of hostileValues()) {
    assertEquals(
      toProblemDetails(new OutOfStockError(value, value)).status,
      500,
    );
    assertInstanceOf(
      errorFromGraphQL({ extensions: value, path: [value] }),
      Error,
    );
    assertInstanceOf(errorFromGraphQL(value), Error);
    assertInstanceOf((await resultOf(Promise.reject(value))).error, Error);
  }
});

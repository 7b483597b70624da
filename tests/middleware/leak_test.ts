// A marker is planted wherever a client must not look, and then looked for in
// every byte of the answer, for every class, transport and format.

import * as errors from "@barback/kit/errors";
import { catchStreamErrors, throws } from "@barback/kit/middleware";
import { assert, assertEquals } from "@std/assert";
import { Hono } from "hono";
import { streamSSE } from "hono/streaming";
import { z } from "zod";
import { CLASSES, restoreSettings } from "../support/catalogue.ts";
import { captureErrors } from "../support/console.ts";
import {
  GRAPHQL_SERVERS,
  graphqlServer,
  HANDLED_SERVERS,
} from "../support/graphql_servers.ts";
import { serve } from "../support/servers.ts";
import { thrower, TRANSPORTS } from "../support/transports.ts";

const MARKER = "MARKER-51c7";

const defined = (definition) =>
  errors.defineError("DefinedError", {
    details: z.object({ shown: z.string() }),
    message: ({ shown }) => shown,
    ...definition,
  });

function* plantedInDefined(cause) {
  const options = { cause, data: { MARKER }, details: { MARKER } };
  const row = { shown: "Shown", column: MARKER };
  yield new (defined({ status: 409 }))(row, options);
  yield new (defined({ status: 409, details: errors.shape({ shown: true }) }))(
    row,
    options,
  );
  yield new (defined({ status: 409, details: undefined, message: "Shown" }))(
    options,
  );
  yield new (defined({ status: 409 }))({ shown: [MARKER] }, {
    headers: { "x-a": MARKER },
  });
  yield new (defined({ status: 500, code: MARKER }))({ shown: MARKER });
  yield new (defined({ status: 409, code: MARKER, type: MARKER }))({
    shown: MARKER,
  }, { expose: false });
  yield new errors.ConflictError({ details: { MARKER } });

  const Class = defined({ status: 409 });
  const stored = errors.serializeError(new Class(row));
  stored.fields.details = row;
  yield errors.deserializeError(stored, { classes: [Class] });
}

function* plantedInUpstream() {
  const answer = errors.errorFromGraphQL({
    message: MARKER,
    extensions: {
      status: 409,
      name: "MARKER_Error",
      code: MARKER,
      details: { MARKER },
    },
  });
  const response = new Response(MARKER, { status: 404 });
  for (
    const error of [
      answer,
      Object.assign(new Error(MARKER), { status: 404, response }),
    ]
  ) {
    yield error;
    yield errors.wrapError(error)[0];
    yield errors.deserializeError(errors.serializeError(error));
    yield errors.deserializeError(structuredClone(error));
  }
}

function* planted() {
  const cause = Object.assign(new Error(MARKER), {
    code: MARKER,
    status: 404,
    expose: true,
    headers: { "x-a": MARKER },
  });
  for (
    const Class of [
      ...CLASSES.map(([, it]) => it),
      ...Object.values(errors.registry(["Planted", "Range>AlsoPlanted"])),
    ]
  ) {
    const options = {
      cause,
      data: { MARKER },
      field: MARKER,
      failingService: MARKER,
      args: MARKER,
    };
    const message = new Class().expose ? undefined : MARKER;
    yield Object.assign(new Class({ ...options, message }), { stack: MARKER });
    yield new Class({
      ...options,
      message: MARKER,
      hint: MARKER,
      code: MARKER,
      name: MARKER,
      issues: [{ message: MARKER }],
      expose: false,
    });
  }
  yield Object.assign(new TypeError(MARKER, { cause }), {
    code: MARKER,
    headers: { "x-a": MARKER },
    extensions: { MARKER },
  });
  yield Object.assign(new Error("Shown", { cause }), {
    status: 401,
    name: MARKER,
    code: MARKER,
    challenge: MARKER,
    headers: { "x-a": MARKER },
  });
  yield errors.wrapError(new Error(MARKER, { cause }))[0];
  yield errors.wrapError(new TypeError(MARKER))[0];
  yield* plantedInDefined(cause);
  yield* plantedInUpstream();
}

/** Pairs of a denial and the true 404 that it must equal. */
function* twins() {
  class SecretError extends errors.NoAccessError {}
  const telling = {
    message: MARKER,
    hint: MARKER,
    code: MARKER,
    headers: { "x-why": MARKER },
    cause: { code: "EACCES" },
  };
  const path = { dirPath: "/a", fileName: "b" };
  const late = Object.assign(new errors.NoAccessError({ resource: "order" }), {
    status: 404,
  });
  yield [late, new errors.NotFoundError({ resource: "order" })];
  errors.maskNoAccessErrors();
  yield [
    new SecretError({ resource: "order", ...telling }),
    new errors.NotFoundError({ resource: "order" }),
  ];
  yield [
    new errors.NoAccessFileError({ ...path, ...telling }),
    new errors.FileNotFoundError(path),
  ];
  yield [
    new errors.NoAccessDirectoryError(path),
    new errors.DirectoryNotFoundError(path),
  ];
  yield [
    new errors.NoAccessFileError({ ...path, ignoreForMessage: "all" }),
    new errors.FileNotFoundError(),
  ];
  for (const resource of ["file", "the report"]) {
    yield [
      new errors.NoAccessFileError({ ...path, resource }),
      new errors.FileNotFoundError({ ...path, resource }),
    ];
  }
  yield [
    new (defined({ extends: errors.NoAccessError, status: 403 }))({
      shown: MARKER,
    }),
    new errors.NotFoundError(),
  ];
  yield ["EACCES", "ENOENT"].map((code) =>
    errors.wrapError(Object.assign(new Error(), { code }))[0]
  );
}

async function check(bytesFor) {
  using _settings = restoreSettings();
  using _console = captureErrors();
  // The search can find the marker when it is there.
  assert((await bytesFor(new errors.BadRequestError(MARKER))).includes(MARKER));
  for (const error of planted()) {
    const bytes = await bytesFor(error);
    assert(!bytes.includes("MARKER"), `${error.constructor.name}: ${bytes}`);
  }
  for (const [denied, missing] of twins()) {
    assertEquals(await bytesFor(denied), await bytesFor(missing));
  }
}

for (const [name, start] of Object.entries(TRANSPORTS)) {
  for (const format of ["json", "problem", "negotiate"]) {
    Deno.test(`${name} leaks nothing as ${format}`, async () => {
      await using server = await thrower(start, { format });
      await check(async (error) =>
        (await server.answer(error, {
          headers: { accept: "application/problem+json" },
        })).bytes
      );
    });
  }
}

Deno.test("getResponse() leaks nothing", async () => {
  await using server = await thrower((route) =>
    serve(new Hono().all("*", route).fetch)
  );
  await check(async (error) => (await server.answer(error)).bytes);
});

Deno.test("a route with throws() leaks nothing", async () => {
  await using server = await thrower((route) =>
    serve(new Hono().all("*", throws({}), route).fetch)
  );
  await check(async (error) => (await server.answer(error)).bytes);
});

Deno.test("an event stream leaks nothing", async () => {
  await using server = await thrower((route) =>
    serve(
      new Hono().all("*", (c) =>
        streamSSE(c, catchStreamErrors(c, route), () => {})).fetch,
    )
  );
  await check(async (error) => (await server.answer(error)).bytes);
});

Deno.test("what a handler's own callbacks throw does not leak", async () => {
  const fail = () => {
    throw new Error(MARKER);
  };
  for (const start of Object.values(TRANSPORTS)) {
    using _ = captureErrors();
    await using server = await thrower(start, {
      withError: fail,
      returnValue: fail,
      expose: fail,
      errorId: fail,
    });
    const { status, bytes } = await server.answer(new Error(MARKER));
    assertEquals([status, bytes.includes(MARKER)], [500, false]);
  }
});

for (
  const [name, create] of [
    ...Object.entries(GRAPHQL_SERVERS),
    ...Object.entries(HANDLED_SERVERS).map(([name, it]) => [name, it({})]),
  ]
) {
  Deno.test(`${name} leaks nothing`, async () => {
    await using server = graphqlServer(create);
    await check(async (error) =>
      (await server.ask("{ text }", () => Promise.reject(error))).bytes
    );
  });
}

// A marker is planted wherever a client must not look, and then looked for in
// every byte of the answer, for every class, transport and format.

import * as errors from "@barback/kit/errors";
import { assert, assertEquals } from "@std/assert";
import { Hono } from "hono";
import { CLASSES, restoreSettings } from "../support/catalogue.ts";
import { captureErrors } from "../support/console.ts";
import { GRAPHQL_SERVERS, graphqlServer } from "../support/graphql_servers.ts";
import { serve } from "../support/servers.ts";
import { thrower, TRANSPORTS } from "../support/transports.ts";

const MARKER = "MARKER-51c7";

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
    assert(!bytes.includes(MARKER), `${error.constructor.name}: ${bytes}`);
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

for (const [name, create] of Object.entries(GRAPHQL_SERVERS)) {
  Deno.test(`${name} leaks nothing`, async () => {
    await using server = graphqlServer(create);
    await check(async (error) =>
      (await server.ask("{ text }", () => Promise.reject(error))).bytes
    );
  });
}

// An app that had its own error class before it had a handler of ours.

import { assert, assertEquals } from "@std/assert";
import { captureErrors } from "../support/console.ts";
import { thrower, TRANSPORTS } from "../support/transports.ts";

class ApiError extends Error {
  constructor(statusCode, message, fields) {
    super(message);
    Object.assign(this, { statusCode }, fields);
  }
}
const expose = (error) => error instanceof ApiError || undefined;

for (const [name, start] of Object.entries(TRANSPORTS)) {
  Deno.test(`${name} keeps the 2xx or 3xx of an error that the app trusts`, async () => {
    using _ = captureErrors();
    const told = [];
    const withError = (error) => told.push(error);
    await using server = await thrower(start, {
      strict: true,
      expose,
      withError,
    });
    const sent = async (thrown) => {
      const { status, text, headers } = await server.answer(thrown, {
        redirect: "manual",
      });
      return [status, text, headers.get("location")];
    };
    const getResponse = () => new Response("Queued", { status: 202 });
    for (
      const [thrown, expected] of [
        [new ApiError(204, ""), [204, "", null]],
        [new ApiError(202, "Queued", { getResponse }), [202, "Queued", null]],
        [new ApiError(303, "", { headers: { location: "/in" } }), [
          303,
          "",
          "/in",
        ]],
        [Object.assign(new Error(), { status: 304, expose: true }), [
          304,
          "",
          null,
        ]],
      ]
    ) assertEquals(await sent(thrown), expected);
    assertEquals(told, []);
    assertEquals((await sent(new ApiError(409, "Taken")))[0], 409);
  });

  Deno.test(`${name} never turns an untrusted error into a success`, async () => {
    using _ = captureErrors();
    const response = new Response("", { status: 200 });
    for (
      const [thrown, expose] of [
        [new ApiError(204, ""), undefined],
        [new ApiError(204, ""), true],
        [new ApiError(204, "", { expose: true }), () => false],
        [new ApiError(200, "", { response }), () => true],
        [
          Object.assign(new Error("Command failed"), { status: 255 }),
          () => true,
        ],
      ]
    ) {
      await using server = await thrower(start, { strict: true, expose });
      assert((await server.answer(thrown)).status >= 500);
    }
  });
}

import assert from "node:assert/strict";
import {
  dataOf,
  errorFromResponse,
  NotFoundError,
  resultOf,
} from "@barback/kit/errors";
import {
  type ErrorHandlerOptions,
  errorResponse,
} from "@barback/kit/middleware";

async function check(options: ErrorHandlerOptions<Request>): Promise<void> {
  const request = new Request("http://localhost/");
  const call = () => errorResponse(new NotFoundError("No"), request, options);
  const { format } = options;
  assert.equal((await resultOf(call(), { format })).error?.message, "No");
  assert.equal(
    (await errorFromResponse(await call(), { format })).message,
    "No",
  );
  await assert.rejects(dataOf(call(), { format }), { message: "No" });
}

await check({
  format: { write: (problem) => ({ problem }), read: (body) => body.problem },
});

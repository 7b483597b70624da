import assert from "node:assert/strict";
import {
  type DataOf,
  dataOf,
  type ErrorOf,
  type FormatOption,
  NotFoundError,
  type ResponseLike,
  type Result,
  resultOf,
} from "@barback/kit/errors";

const missing = () => Response.json({ why: "No" }, { status: 404 });
const classes = [NotFoundError] as const;

async function call<Res extends ResponseLike>(
  response: Res,
  options?: FormatOption,
): Promise<Result<DataOf<Res>, ErrorOf<Res>>> {
  if (options) return await resultOf(response, options);
  return await resultOf(response, { format: "problem" });
}

for (
  const { error } of [
    await resultOf<Response>(missing(), { format: "problem" }),
    await resultOf<Response, typeof classes>(missing(), {
      classes,
      format: "problem",
    }),
    await call(missing()),
  ]
) assert.ok(error instanceof NotFoundError);

const { error } = await resultOf<Response>(missing(), {
  format: { read: (body) => ({ detail: body.why }) },
});
assert.equal(error?.message, "No");
await assert.rejects(
  dataOf<Response>(missing(), { format: "problem" }),
  NotFoundError,
);

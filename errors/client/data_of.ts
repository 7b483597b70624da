import type { ErrorClass } from "../../internal/types.ts";
import type { ErrorClasses } from "../catalogue/_given_classes.ts";
import { type DataOf, type ResponseLike, resultOf } from "./result_of.ts";
import type { FormatOption } from "./types.ts";

/**
 * The `data` of `resultOf()`, for a caller that wants a failure thrown, as
 * TanStack Query does. It rejects with the `error`, whose type is `ErrorOf`.
 *
 * @example
 * ```ts
 * import { dataOf, NotFoundError } from "@barback/kit/errors";
 * import { assertEquals, assertRejects } from "@std/assert";
 *
 * assertEquals(await dataOf(Response.json({ id: 7 })), { id: 7 });
 * await assertRejects(() => dataOf(new Response(null, { status: 404 })), NotFoundError);
 * ```
 */
export async function dataOf<Answer extends ResponseLike>(
  call: Answer | PromiseLike<Answer>,
  options?:
    & { classes?: readonly ErrorClass[] | ErrorClasses | undefined }
    & FormatOption,
): Promise<DataOf<Answer>> {
  const { data, error } = await resultOf(call, options);
  if (error) throw error;
  return data as DataOf<Answer>;
}

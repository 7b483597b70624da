import type { ErrorClass, ServerFormat } from "../../base/types.ts";
import type { ErrorClasses } from "../../catalogue/_given_classes.ts";
import type { DataOf, ResponseLike } from "../read/response_types.ts";
import { resultOf } from "./result_of.ts";
import type { FormatOption } from "./types.ts";

/**
 * Resolves to the `data` of `resultOf()`, or rejects with its `error`. Use it
 * where a failure must be thrown, as in TanStack Query.
 *
 * @example
 * ```ts
 * import { dataOf, NotFoundError } from "@barback/kit/errors";
 * import { assertEquals, assertRejects } from "@std/assert";
 *
 * assertEquals(await dataOf(Response.json({ id: 7 })), { id: 7 });
 * await assertRejects(() => dataOf(new Response(null, { status: 404 })), NotFoundError);
 * ```
 *
 * @throws {RemoteError} If the call fails. `ErrorOf` gives the exact type.
 */
export async function dataOf<Res extends ResponseLike>(
  call: Res | PromiseLike<Res>,
  options?:
    & { classes?: readonly ErrorClass[] | ErrorClasses | undefined }
    & { format?: FormatOption["format"] | ServerFormat },
): Promise<DataOf<Res>> {
  const { data, error } = await resultOf(call, options);
  if (error) throw error;
  return data as DataOf<Res>;
}

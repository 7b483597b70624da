import type { DataOf, ResponseLike } from "../read/response_types.ts";
import { resultOf } from "./result_of.ts";

/**
 * Resolves to the `data` of `resultOf()`, or rejects with its `error`. Use it
 * where a failure must be thrown, as in TanStack Query.
 *
 * @example
 * ```ts
 * import { dataOf } from "@barback/kit/client";
 * import { assertEquals, assertRejects } from "@std/assert";
 *
 * assertEquals(await dataOf(Response.json({ id: 7 })), { id: 7 });
 * await assertRejects(() => dataOf(new Response(null, { status: 404 })), Error, "status 404");
 * ```
 *
 * @throws {CallError} If the call fails. `ErrorOf` gives the exact type.
 */
export async function dataOf<Res extends ResponseLike>(
  call: Res | PromiseLike<Res>,
): Promise<DataOf<Res>> {
  const { data, error } = await resultOf(call);
  if (error) throw error;
  return data as DataOf<Res>;
}

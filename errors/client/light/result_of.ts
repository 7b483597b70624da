import { attempt } from "../../../internal/attempt.ts";
import { isJsonType } from "../../base/_format.ts";
import { contentTypeOf, isResponse } from "../read/_body.ts";
import type { DataOf, ResponseLike, Result } from "../read/response_types.ts";
import {
  callError,
  failedFetch,
  failedResponse,
  respondedWith,
} from "./_call_error.ts";
import type { CallError, ErrorOf } from "./types.ts";

type Outcome = Result<unknown, CallError>;

const success = (data: unknown): Outcome => ({ data, error: undefined });
const failure = (error: CallError): Outcome => ({ data: undefined, error });

function unexpected(what: string, body: string): Outcome {
  return failure(callError(respondedWith(what), { body }));
}

async function readSuccess(response: Response): Promise<Outcome> {
  const text = await response.text();
  const type = contentTypeOf(response);
  if (text === "") return success(undefined);
  if (isJsonType(type)) {
    return attempt(() => success(JSON.parse(text))) ??
      unexpected("broken JSON", text);
  }
  // Express gives any string the type of HTML, so a page must also have a tag.
  const isPage = /^[^;]*html/i.test(type) && /<[a-z!]/i.test(text);
  return isPage ? unexpected("a web page", text) : success(text);
}

async function read(response: unknown): Promise<Outcome> {
  if (!isResponse(response)) {
    return failure(callError("Pass a Response, or its promise.", {
      name: "ArgumentInvalidError",
      status: 500,
    }));
  }
  return response.ok
    ? readSuccess(response)
    : failure(await failedResponse(response));
}

/**
 * The outcome of a call of Hono's client or of `fetch`, as `{ data, error }`. It
 * never rejects: a failed fetch, a timeout, broken JSON and a 2xx with an HTML
 * page are errors too. With Hono's client, both members are typed from the route.
 *
 * @example
 * ```ts
 * import { resultOf } from "@barback/kit/client";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals((await resultOf(Response.json({ id: 7 }))).data, { id: 7 });
 *
 * const { error } = await resultOf(Response.json({ message: "No such task" }, { status: 404 }));
 * assertEquals([error?.status, error?.message], [404, "No such task"]);
 * ```
 */
export function resultOf<Res extends ResponseLike>(
  call: Res | PromiseLike<Res>,
): Promise<Result<DataOf<Res>, ErrorOf<Res>>>;
export async function resultOf(call: unknown): Promise<Outcome> {
  try {
    return await read(await call);
  } catch (cause) {
    return failure(failedFetch(cause));
  }
}

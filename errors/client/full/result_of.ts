import { attempt, peek } from "../../../internal/attempt.ts";
import type { ErrorClass, ServerFormat } from "../../base/types.ts";
import { isJsonType } from "../../base/_format.ts";
import { isLibraryError } from "../../base/_is_library_error.ts";
import {
  type ErrorClasses,
  givenClasses,
  type ReviveOptions,
} from "../../catalogue/_given_classes.ts";
import type { CommonError } from "../../catalogue/common_error.ts";
import {
  ConnectionError,
  ExternalServiceError,
} from "../../catalogue/external_service.ts";
import { TimeoutError } from "../../catalogue/system.ts";
import { matchFetch } from "../../wrap/_fetch.ts";
import { contentTypeOf } from "../read/_body.ts";
import type {
  DataOf,
  DeclaredInBody,
  JsonOf,
  ResponseLike,
  ResponseOf,
  Result,
} from "../read/response_types.ts";
import {
  checkResponse,
  clientFormatRule,
  readFailure,
} from "./_read_failure.ts";
import { markUpstream } from "./_remote_error.ts";
import type {
  ClassesByName,
  ErrorOfClasses,
  ErrorUnion,
  FormatOption,
} from "./types.ts";

/**
 * The errors that a route's failed responses declare.
 *
 * @internal
 */
type DeclaredIn<Res> = Res extends ResponseLike & { ok: false }
  ? DeclaredInBody<JsonOf<Res>>
  : never;

/**
 * The errors that the route declares, or if it declares none, the given classes.
 *
 * @typeParam Call A method of Hono's client, or the response that it gives.
 * @typeParam Classes The type of the `classes` option.
 * @typeParam Format The type of the `format` option.
 */
export type ErrorOf<Call, Classes = [], Format = undefined> =
  [DeclaredIn<ResponseOf<Call>>] extends [never] ? ErrorOfClasses<Classes>
    : ErrorUnion<DeclaredIn<ResponseOf<Call>>, ClassesByName<Classes>, Format>;

/** The error for a call that got no complete response. */
function failedCall(cause: unknown): CommonError {
  if (isLibraryError(cause)) return cause as CommonError;
  const name = peek(cause, "name");
  // A DOMException's numeric `code` means nothing to callers.
  if (name === "TimeoutError") {
    return markUpstream(
      new TimeoutError({ resource: "request", cause, noHoistCode: true }),
    );
  }
  const found = attempt(() => matchFetch(cause as Record<string, unknown>));
  const options = name === "AbortError" ? { code: "ECONNABORTED" } : found?.[1];
  return markUpstream(new ConnectionError({ ...options, cause }));
}

async function readSuccess(response: Response): Promise<unknown> {
  const text = await response.text();
  if (text === "") return undefined;
  if (!isJsonType(contentTypeOf(response))) return text;
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw markUpstream(
      new ExternalServiceError({
        issue: "answered with broken JSON",
        data: { url: response.url, status: response.status, body: text },
        cause,
      }),
    );
  }
}

/**
 * The outcome of a call of Hono's client or of `fetch`, as `{ data, error }`. It
 * never rejects: a failed fetch, a timeout and broken JSON are errors too.
 *
 * With Hono's client both are typed from the route, including the errors of
 * `throws()`, `failWith()` and `openApiResponses()`.
 * With `classes`, an error has its class, and its details are checked.
 * If you need no classes, prefer the much smaller `@barback/kit/client`.
 *
 * @example
 * ```ts
 * import { NotFoundError, resultOf } from "@barback/kit/errors";
 * import { assertEquals, assertInstanceOf } from "@std/assert";
 *
 * assertEquals((await resultOf(Response.json({ id: 7 }))).data, { id: 7 });
 *
 * const { error } = await resultOf(new Response(null, { status: 404 }));
 * assertInstanceOf(error, NotFoundError);
 * ```
 */
export function resultOf<
  Res extends ResponseLike,
  const Classes extends readonly ErrorClass[] | ErrorClasses = [],
  Format extends FormatOption["format"] | ServerFormat = undefined,
>(
  call: Res | PromiseLike<Res>,
  options?: {
    classes?: Classes | undefined;
    // A call that gives only the first type arguments may still pass a format.
    format?:
      | Format
      | ([Format] extends [undefined] ? FormatOption["format"] | ServerFormat
        : undefined);
  },
): Promise<
  // With `undefined`, a generic wrapper may declare its result as `ErrorOf<Res>`.
  Result<DataOf<Res>, ErrorOf<Res, Classes, Format | undefined>>
>;
export async function resultOf(
  call: unknown,
  options?: ReviveOptions & { format?: FormatOption["format"] | ServerFormat },
): Promise<Result<unknown, CommonError>> {
  try {
    const response = await call as Response;
    const classes = givenClasses("resultOf", options, {
      format: clientFormatRule(),
    });
    checkResponse("resultOf", response);
    if (response.ok) {
      return { data: await readSuccess(response), error: undefined };
    }
    const error = await readFailure(response, classes, {
      trustsName: true,
      format: options?.format,
    });
    return { data: undefined, error };
  } catch (cause) {
    return { data: undefined, error: failedCall(cause) };
  }
}

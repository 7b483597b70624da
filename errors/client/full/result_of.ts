import { attempt, peek } from "../../../internal/attempt.ts";
import type { ErrorClass } from "../../base/types.ts";
import { formatRule, isJsonType } from "../../base/_format.ts";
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
import type { ListingOf } from "../../define/body_types.ts";
import { matchFetch } from "../../wrap/_fetch.ts";
import { checkResponse, readFailure } from "./_read_failure.ts";
import { markUpstream } from "./_remote_error.ts";
import type {
  ClassesByName,
  ErrorOfClasses,
  ErrorUnion,
  FormatOption,
} from "./types.ts";

/** The part of a `Response` that Hono's client types. */
export interface ResponseLike {
  /** Whether the status is a 2xx. */
  readonly ok: boolean;
  /** The status. */
  readonly status: number;
  /** The body as JSON. */
  json(): Promise<unknown>;
  /** The body as text. */
  text(): Promise<string>;
}

/** The outcome of a call. Either `data` or `error` is `undefined`. */
export type Result<Data, Failure> =
  | { data: Data; error: undefined }
  | { data: undefined; error: Failure };

/** @internal */
type JsonOf<Res extends ResponseLike> = Awaited<ReturnType<Res["json"]>>;

/** The body of each response that may be a success. */
export type DataOf<Res> = Res extends ResponseLike
  ? Res["ok"] extends false ? never
  : Res["status"] extends 204 | 205 ? undefined
  : 0 extends 1 & JsonOf<Res> ? unknown
  : [JsonOf<Res>] extends [never] ? Awaited<ReturnType<Res["text"]>>
  : JsonOf<Res>
  : never;

/**
 * The `{ name, details }` that a body's type declares, if any.
 *
 * @internal
 */
type DeclaredInBody<Body> = Body extends unknown
  ? [ListingOf<Body>] extends [never]
    ? Body extends { error: string; name: infer Name extends string }
      ? string extends Name ? never : Body
    : never
  : MarkedIfHidden<ListingOf<Body>>
  : never;

/** @internal */
type MarkedIfHidden<Listed> = Listed extends { isHidden: true }
  ? Listed & { "~hidden"?: true }
  : Listed;

/**
 * The errors that a route's failed responses declare.
 *
 * @internal
 */
type DeclaredIn<Res> = Res extends ResponseLike & { ok: false }
  ? DeclaredInBody<JsonOf<Res>>
  : never;

/** @internal */
type ResponseOf<Call> = Call extends (...args: never) => infer Res
  ? Awaited<Res>
  : Awaited<Call>;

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
  if (!isJsonType(response.headers.get("content-type") ?? "")) return text;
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
  Format extends FormatOption["format"] = undefined,
>(
  call: Res | PromiseLike<Res>,
  options?: { classes?: Classes | undefined; format?: Format | undefined },
): Promise<Result<DataOf<Res>, ErrorOf<Res, Classes, Format>>>;
export async function resultOf(
  call: unknown,
  options?: ReviveOptions & FormatOption,
): Promise<Result<unknown, CommonError>> {
  try {
    const response = await call as Response;
    const classes = givenClasses("resultOf", options, {
      format: formatRule("read"),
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

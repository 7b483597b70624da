import type { CatalogueName } from "../../catalogue/_names.ts";
import type { ListingOf } from "../../define/body_types.ts";
import type { CallIssue } from "../read/_issues.ts";
import type {
  DeclaredInBody,
  JsonOf,
  ResponseLike,
  ResponseOf,
} from "../read/response_types.ts";

/**
 * The error of a failed call. It is a plain `Error`, of no subclass.
 *
 * @typeParam Name The name that the route declares.
 * @typeParam Details The details of that error.
 * @typeParam Bodies The route's own error bodies, by status.
 */
export interface CallError<
  Name extends string = string,
  Details = unknown,
  Bodies = unknown,
> extends Error {
  /** The name in the body, or else that of the class for the status. */
  readonly name: Name;
  /** The response's 4xx or 5xx. With no such response: 504 for a timeout, else 502. */
  readonly status: number;
  /** The body as JSON, or else as text. Only `matchError()` gives its type. */
  readonly body: unknown;
  /** The body's code, or for a failed fetch the runtime's. */
  readonly code: string | number | undefined;
  /** The details of a defined error. */
  readonly details: Details;
  /** The validation issues. The list is empty if the body has none. */
  readonly issues: readonly CallIssue[];
  /** The id that finds a 5xx in the server's log, if the server sent one. */
  readonly errorId: string | undefined;
  /** When to try again, in seconds or as a date, if the server said. */
  readonly retryAfter: number | Date | undefined;
  /** The route's own error bodies, for the compiler alone. */
  readonly "~bodies"?: Bodies;
}

/**
 * Whose error body this is: one of ours that has the error's name, that of a
 * hidden error, or the app's own. A body in an app's own `format` has no name that
 * this client can read.
 *
 * @internal
 */
type KindOf<Body> = string extends keyof Body ? "own"
  : true extends ListingOf<Body>["isHidden"] ? "hidden"
  : Body extends { name: infer Name } ? string extends Name ? "own"
    : "ancestry" extends keyof Body ? "named"
    : "own"
  : "name" | "errorId" extends keyof Body
    ? Body extends { name?: undefined } ? "hidden" : "own"
  : "own";

/** @internal */
type OfKind<Body, Kind> = Body extends unknown
  ? KindOf<Body> extends Kind ? Body : never
  : never;

/**
 * The body of a failed response. Text has `never`, and an untyped body `unknown`.
 *
 * @internal
 */
type FailedBody<Res> = Res extends ResponseLike & { ok: false }
  ? 0 extends 1 & JsonOf<Res> ? JsonOf<Res>
  : unknown extends JsonOf<Res> ? never
  : JsonOf<Res>
  : never;

/**
 * The 4xx and 5xx that a route wrote out. A type with the rarest statuses of a
 * range stands for that whole range.
 *
 * @internal
 */
type LiteralStatus<Status> = 417 | 418 | 451 extends Status ? never
  : 506 | 508 | 510 extends Status ? never
  : Status extends number ? `${Status}` extends `${4 | 5}${string}` ? Status
    : never
  : never;

/**
 * `[status, body]` for each of a route's own error responses.
 *
 * @internal
 */
type OwnResponses<Res> = Res extends ResponseLike
  ? [OfKind<FailedBody<Res>, "own">] extends [never] ? never
  : [LiteralStatus<Res["status"]>, OfKind<FailedBody<Res>, "own">]
  : never;

/** @internal */
type BodyFor<Own, Status> = Own extends [infer Statuses, infer Body]
  ? Status extends Statuses ? 0 extends 1 & Body ? unknown : Body : never
  : never;

/** @internal */
type BodiesByStatus<Own extends [number, unknown]> = Own[] extends unknown
  ? { [Status in Own[0]]: BodyFor<Own, Status> }
  : never;

/**
 * The `{ name, details }` of each error that a route declares.
 *
 * @internal
 */
type NamedIn<Res> = Res extends unknown
  ? DeclaredInBody<OfKind<FailedBody<Res>, "named">>
  : never;

/** @internal */
type NamedErrors<Named, Bodies> = Named extends
  { name: infer Name extends string } ?
    & CallError<
      Name,
      Named extends { details: infer Details } ? Readonly<Details> : undefined,
      Bodies
    >
    & ("~hidden" extends keyof Named ? { readonly "~hidden"?: true } : unknown)
  : never;

/**
 * The other errors' `name` is typed as one of the catalogue's, so that a test for
 * a declared name narrows the union. At run time it may be any name.
 *
 * @internal
 */
type CallErrors<Named extends { name: string }, Bodies> = [Named] extends
  [never] ? CallError<string, unknown, Bodies>
  :
    | NamedErrors<Named, Bodies>
    | CallError<
      Exclude<CatalogueName, Named["name"]> | "Error",
      undefined,
      Bodies
    >;

/** @internal */
type ErrorsOfResponse<Res> = CallErrors<
  NamedIn<Res>,
  BodiesByStatus<OwnResponses<Res>>
>;

/**
 * The error of a call: each error that its route declares, or any other.
 *
 * @typeParam Call A method of Hono's client, or the response that it gives.
 */
export type ErrorOf<Call> =
  // In a generic function, the condition keeps this name and the members of `CallError`.
  ErrorsOfResponse<ResponseOf<Call>> extends infer Failure extends CallError
    ? Failure
    : never;

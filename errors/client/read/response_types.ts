// What the types of Hono's client say of a route.

import type { ListingOf } from "../../define/body_types.ts";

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
export type JsonOf<Res extends ResponseLike> = Awaited<ReturnType<Res["json"]>>;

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
export type DeclaredInBody<Body> = Body extends unknown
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

/** @internal */
export type ResponseOf<Call> = Call extends (...args: never) => infer Res
  ? Awaited<Res>
  : Awaited<Call>;

/** The literal names in a union of errors. An undeclared error may be called `Error`. */
export type DeclaredName<Failure> = Failure extends
  { name: infer Name extends string } ? "Error" extends Name ? never : Name
  : never;

/**
 * The names that a server declares and does not send, since the error is not
 * exposed.
 *
 * @internal
 */
export type HiddenName<Failure> = Failure extends unknown
  ? "~hidden" extends keyof Failure ? DeclaredName<Failure> : never
  : never;

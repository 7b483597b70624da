// The types that give Hono's client the errors that a route declares.

import type {
  DeclaredBody,
  DetailsOf,
  HiddenMark,
} from "../../errors/internal.ts";

/** The 4xx and 5xx that Hono's types know. */
// deno-fmt-ignore
export type FailureStatus =
  | 400 | 401 | 402 | 403 | 404 | 405 | 406 | 407 | 408 | 409 | 410 | 411 | 412
  | 413 | 414 | 415 | 416 | 417 | 418 | 421 | 422 | 423 | 424 | 425 | 426 | 428
  | 429 | 431 | 451 | 500 | 501 | 502 | 503 | 504 | 505 | 506 | 507 | 508 | 510
  | 511;

export type { DeclaredBody };

/** A failed response, in the shape in which Hono's client reads its type. */
export interface DeclaredResponse<Body, Status> {
  /** The body. */
  _data: Body;
  /** The status. */
  _status: Status;
  /** How the body is read. */
  _format: "json";
}

/** @internal */
type StatusOf<Class> = Class extends { status: infer Status }
  ? [Extract<Status, FailureStatus>] extends [never] ? FailureStatus
  : Extract<Status, FailureStatus>
  : FailureStatus;

/** @internal */
type BodyOf<Name extends string, Class> =
  & DeclaredBody<Name, DetailsOf<Class>>
  & HiddenMark<Name, Class & object>;

/** The failed response of each of some classes. */
export type DeclaredResponses<Classes> = {
  [Name in keyof Classes & string]: DeclaredResponse<
    BodyOf<Name, Classes[Name]>,
    StatusOf<Classes[Name]>
  >;
}[keyof Classes & string];

/**
 * Hono takes no response types from middleware on `app.use`. Add its errors with
 * `ApplyGlobalResponse<typeof app, GlobalErrors<typeof classes>>`.
 */
export type GlobalErrors<Classes> = {
  [Status in StatusOf<Classes[keyof Classes]>]: {
    json: {
      [Name in keyof Classes & string]: Status extends StatusOf<Classes[Name]>
        ? BodyOf<Name, Classes[Name]>
        : never;
    }[keyof Classes & string];
  };
};

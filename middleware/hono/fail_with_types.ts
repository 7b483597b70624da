// The response types of `failWith()`.

import type {
  ClassName,
  ClassStatus,
  Covering,
  DeclaredBody,
  DetailsOf,
  Flat,
  HiddenBody,
  IsHiddenClass,
  ListingOf,
  WithLineage,
} from "../../errors/internal.ts";
import type { CommonError, RemoteError } from "../../errors/mod.ts";
import type { DeclaredResponse, FailureStatus } from "./declared_types.ts";

/**
 * The error as a handler treats it. An upstream or another library's error has
 * no class to promise.
 *
 * @internal
 */
type Known<Failure> = Failure extends CommonError
  ? keyof RemoteError extends keyof Failure ? CommonError
  : string extends ClassName<Failure> ? CommonError
  : Failure
  : CommonError;

/** @internal */
type HonoStatus<Status> = Status extends FailureStatus ? Status : FailureStatus;

/**
 * The response in the default format.
 *
 * @internal
 */
type DefaultResponse<Failure extends WithLineage> = Failure extends unknown
  ? DeclaredResponse<
    IsHiddenClass<Failure> extends true ? Flat<HiddenBody>
      : DeclaredBody<ClassName<Failure>, DetailsOf<{ prototype: Failure }>>,
    HonoStatus<ClassStatus<Failure>>
  >
  : never;

/**
 * The listings of a route's responses.
 *
 * @internal
 */
type ListingsIn<Expected> = Expected extends { _data: infer Body }
  ? ListingOf<Body>
  : never;

/**
 * The responses of a route that list an error, or an ancestor with its status.
 *
 * @internal
 */
type ResponsesCovering<Expected, Failure extends WithLineage> = Expected extends
  unknown
  ? [Extract<ListingsIn<Expected>, Covering<Failure>>] extends [never] ? never
  : Expected
  : never;

/** @internal */
type ResponseFor<Failure, Expected> = Failure extends WithLineage
  ? [ListingsIn<Expected>] extends [never] ? DefaultResponse<Failure>
    // No route accepts this response, and the compiler's message shows its body.
  : [ResponsesCovering<Expected, Failure>] extends [never] ? DeclaredResponse<
      `Add ${ClassName<Failure>} to this route's openApiResponses().`,
      HonoStatus<ClassStatus<Failure>>
    >
  : ResponsesCovering<Expected, Failure>
  : never;

/**
 * The response type for each error in a union. Where the route lists its errors
 * with `openApiResponses()`, it is the listed response.
 *
 * @internal
 */
export type FailedResponse<Failure, Expected> = Failure extends unknown
  ? Response & ResponseFor<Known<Failure>, Expected>
  : never;

// The types of an error's body, as Hono's client sees them.

import type { ProblemIssue } from "../base/types.ts";
import type {
  ClassName,
  ClassStatus,
  IsHiddenClass,
  LineageNames,
  WithLineage,
} from "../catalogue/lineage.ts";

/** The body of a declared error, in the default format. */
export interface DeclaredBody<Name extends string, Details> {
  /** The message. Problem details have it as `detail`. */
  error: string;
  /** The name of the class. */
  name: Name;
  /** The names of its ancestors, where a client cannot work them out. */
  ancestry?: string[];
  /** The error's code, if it has one. */
  code?: string | number;
  /** The details of a defined error. */
  details: Details;
  /** The issues of a `ValidationError`. */
  errors?: ProblemIssue[];
  /** The id that finds a 5xx in the log. */
  errorId?: string;
}

/**
 * The body of a hidden error, in the default format.
 *
 * @internal
 */
export type HiddenBody = { error: string; name?: never; errorId?: string };

/**
 * One class that `openApiResponses()` has listed for a route. The body's type has
 * it as "~error", since zod-openapi hands on nothing else of a response.
 *
 * @internal
 */
export interface Listing {
  /** The name that a client gets. */
  name: string;
  /** The nearest class that the compiler can tell from others. */
  class: string;
  /** The default status. */
  status: number;
  /** Whether the error is hidden by default. */
  isHidden: boolean;
}

/**
 * The listing that a body's type carries, if it has one. A list's items carry it.
 *
 * @internal
 */
export type ListingOf<Body> = 0 extends 1 & Body ? never
  : OwnListing<Body extends readonly (infer Item)[] ? Item : Body>;

/** @internal */
type OwnListing<Body> = Body extends unknown
  ? "~error" extends keyof Body ? Extract<Body["~error"], Listing> : never
  : never;

/**
 * The listings that cover an error: those of its class or an ancestor, with its
 * status.
 *
 * @internal
 */
export type Covering<Failure extends WithLineage> = {
  class: LineageNames<Failure>;
  status: ClassStatus<Failure>;
  // A hidden error has none of the members that an exposed ancestor promises.
  isHidden: IsHiddenClass<Failure> extends true ? true : boolean;
};

/**
 * The listing of a class, under the name that it was given.
 *
 * @internal
 */
export type ListingFor<Name, Instance extends WithLineage, Details> = {
  name: Name;
  class: ClassName<Instance>;
  status: ClassStatus<Instance>;
  isHidden: IsHiddenClass<Instance>;
  details: Details;
};

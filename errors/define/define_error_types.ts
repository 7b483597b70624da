import type { AsJson } from "../../internal/types.ts";
import type { Uninferred } from "../../internal/uninferred.ts";
import type {
  SchemaInput,
  SchemaOutput,
  StandardSchema,
  ValidationIssue,
} from "../base/standard_schema.ts";
import type { CommonErrorOptions } from "../base/types.ts";
import type { CommonError } from "../catalogue/common_error.ts";
import type {
  ClassName,
  ClassStatus,
  IsHiddenStatus,
  Lineage,
} from "../catalogue/lineage.ts";
import type { ClassForStatus } from "../catalogue/_class_for_status.ts";
import type { TakingFailure } from "../catalogue/validation.ts";

/** The options of a defined error: those of every class, and of its likely parents. */
export interface DefinedErrorOptions extends CommonErrorOptions {
  /** The `WWW-Authenticate` header of a 401. */
  challenge?: string | undefined;
  /** When to try again, in seconds or as a date. Sent as `Retry-After`. */
  retryAfter?: number | Date | undefined;
  /** What a masked `NoAccessError` says was not found. */
  resource?: string | undefined;
  /** The issues of a 422. */
  issues?: readonly ValidationIssue[] | undefined;
}

/** An instance of a class from `defineError()`. */
export interface DefinedError<Name extends string = string, Details = unknown>
  extends CommonError {
  /** The name that it was defined with. */
  readonly name: Name;
  /** The code that it was defined with, unless one was given. */
  code: string | number;
  /** The public details, as the schema returned them. */
  readonly details: Readonly<Details>;
}

/** A class from `defineError()`. `Inherited` is what its parent adds to an instance. */
export interface DefinedErrorClass<
  Name extends string = string,
  Details = undefined,
  Input = Details,
  Status extends number = number,
  Inherited = unknown,
  Expose = unknown,
> {
  /** Takes the details and then the options. With no details: the options, or a message. */
  new (
    ...args: [Details] extends [undefined] ?
        | [options?: TakingFailure<DefinedErrorOptions>]
        | [message: string, data?: unknown, cause?: unknown]
      : [details: Input, options?: TakingFailure<DefinedErrorOptions>]
  ): DefinedError<Name, Details> & Inherited;
  /** The prototype of instances. */
  readonly prototype: DefinedError<Name, Details> & Inherited;
  // These two keep their literal type, and still let a subclass assign another value.
  /** The name of instances. */
  typeName: Name | (string & Record<never, never>);
  /** The status of instances, unless `mapErrorToHttpStatus()` gives another. */
  status: Status | (number & Record<never, never>);
  /** The `expose` of its definition, for the compiler alone. */
  readonly "~expose"?: [Expose];
}

/** A catalogue, registered or defined class. */
export interface LibraryClass {
  /** The prototype of instances. */
  readonly prototype: CommonError;
  /** The name of instances. */
  typeName: string;
  /** The status of instances. */
  status: number;
}

/**
 * The literals in a union of literals and their widened type.
 *
 * @internal
 */
export type Literal<T> = T extends unknown
  ? string extends T ? never : number extends T ? never : T
  : never;

/**
 * The details of a class's instances, or `undefined` if it has none to send.
 *
 * @internal
 */
export type DetailsOf<Class> = Class extends
  { prototype: DefinedError<infer Name, infer Details> }
  ? string extends Name ? undefined : Details
  : undefined;

type ExposeOf<Class> = Class extends { "~expose"?: [infer Expose] }
  ? "~expose" extends keyof Class ? Expose : undefined
  : undefined;

/**
 * The `expose` of a new class. The child of a hidden defined class is hidden too. A
 * class with no status and no parent is a 500, though its `status` has no literal.
 *
 * @internal
 */
export type OwnExpose<Expose, Status, Parent> = boolean extends Expose
  ? [ExposeOf<Parent>] extends [false] ? false
  : [Status, LibraryClass] extends [never, Parent] ? "as a 500"
  : undefined
  : Expose;

/**
 * The default status of a new class: its own, or else its parent's.
 *
 * @internal
 */
type OwnStatus<Status, Parent extends LibraryClass> = [Status] extends [never]
  ? ClassStatus<Parent["prototype"]>
  : Status;

/**
 * The parent's instance. With no `extends`, the status chooses the parent.
 *
 * @internal
 */
type ParentInstance<Status, Parent extends LibraryClass> = LibraryClass extends
  Parent ? [Status] extends [never] ? CommonError
  : `${Status & number}` extends `4${string}` ? ClassForStatus<Status>
  : CommonError
  : Parent["prototype"];

/**
 * The "~lineage" of a new class. For a generic name, status or parent it stays unresolved,
 * and is exported so that a user's declaration file can name it.
 *
 * @internal
 */
export type OwnLineage<
  Name extends string,
  Status,
  Parent extends LibraryClass,
  Expose,
> = [Name, Status, ClassName<Parent["prototype"]>] extends
  [string, unknown, unknown] ? Lineage<
    Name,
    OwnStatus<Status, Parent>,
    ParentInstance<Status, Parent>,
    [Expose] extends [true] ? false
      : [Expose] extends [false] ? true
      : IsHiddenStatus<OwnStatus<Status, Parent>>
  >
  : never;

/**
 * The classes of the catalogue whose message no client sees. A test compares
 * this list with the classes.
 *
 * @internal
 */
// deno-fmt-ignore
type HiddenClassName =
  | "CommonError" | "ConnectionError" | "DatabaseError"
  | "EndOfStreamError" | "ExternalServiceError" | "FileLoadError"
  | "IoError" | "RollbackError" | "SystemError"
  | "TimeoutError" | "TransactionError";

/** Marks a class that is hidden by default, so a client never gets its name. */
export type HiddenMark<Name, Class extends { status?: unknown }> = (
  Name extends HiddenClassName ? true
    : [ExposeOf<Class>] extends [true] ? false
    : [ExposeOf<Class>] extends [false | "as a 500"] ? true
    : IsHiddenStatus<Literal<Class["status"]>>
) extends true ? { readonly "~hidden"?: true }
  : unknown;

/**
 * `unknown` if a schema is valid for details. Otherwise the reason, which the
 * compiler shows.
 *
 * @internal
 */
export type DetailsRule<Input, Output, ParentDetails> = [Output] extends
  [AsJson<Output> & object]
  ? [Output] extends [Input] ? [ParentDetails] extends [undefined] ? unknown
    : [Output] extends [ParentDetails] ? unknown
    : "The details must keep those of the parent."
  : "The schema must accept its own output."
  : "The details must be an object of JSON values: no Date, and no bigint.";

/**
 * The details of a new class: those of its schema, or else its parent's.
 *
 * @internal
 */
export type OwnDetails<Schema, Parent> = Schema extends StandardSchema
  ? SchemaOutput<Schema>
  : DetailsOf<Parent>;

/** What `defineError()` takes. */
export interface ErrorDefinition<
  Schema extends StandardSchema | undefined = undefined,
  Status extends number = number,
  Parent extends LibraryClass = LibraryClass,
  Expose extends boolean = boolean,
> {
  /**
   * The HTTP status, from 400 to 599.
   *
   * @default the parent's status
   */
  status?: Status | undefined;
  /**
   * The parent: a catalogue, registered or defined class.
   *
   * @default the class that `httpError()` gives for a 4xx, and otherwise `CommonError`
   */
  extends?: Parent | undefined;
  /**
   * The schema of the public details: a Standard Schema, or a `shape()`.
   *
   * @default the parent's schema
   */
  details?:
    & Schema
    & (Schema extends StandardSchema ? DetailsRule<
        SchemaInput<Schema>,
        SchemaOutput<Schema>,
        DetailsOf<Parent>
      >
      : unknown);
  /**
   * The message, or a function that builds it from the details.
   *
   * @default the name of the status
   */
  message?:
    | string
    | ((details: Uninferred<OwnDetails<Schema, Parent>>) => string)
    | undefined;
  /**
   * A code for programs.
   *
   * @default the name in upper snake case, without `Error`
   */
  code?: string | number | undefined;
  /**
   * The `type` URI of the problem details.
   *
   * @default {"about:blank"}
   */
  type?: string | undefined;
  /**
   * Whether a client gets the name, the message and the details.
   *
   * @default `true` for a 4xx, 501 and 503
   */
  expose?: Expose | undefined;
}

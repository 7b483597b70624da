import type { JsonValue } from "../../internal/types.ts";
import type { ValidationIssue } from "./standard_schema.ts";

/** Any class whose instances are errors. */
export type ErrorClass<Instance = Error> =
  & (abstract new (...args: never) => Instance)
  & { typeName?: string; status?: number };

/** Response headers. A list gives one header for each of its values. */
export type ErrorHeaders =
  | Headers
  | Readonly<Record<string, string | number | readonly string[]>>;

/** The options that every error class takes. */
export interface CommonErrorOptions {
  /** Replaces the built message. */
  message?: string | undefined;
  /** Replaces the class's name for this instance. */
  name?: string | undefined;
  /** A sentence put last, after the built or the given message. */
  hint?: string | undefined;
  /** The native `cause`. */
  cause?: unknown;
  /** A code for programs. Defaults to `cause.code`. */
  code?: string | number | undefined;
  /** Keeps `cause.code` from becoming this error's `code`. */
  noHoistCode?: boolean | undefined;
  /** Overrides the class's HTTP status for this instance. */
  status?: number | undefined;
  /** Parameters to leave out of the message, or `"all"`. Their fields stay. */
  ignoreForMessage?: readonly string[] | "all" | undefined;
  /** Context for logs. No handler sends it to a client. */
  data?: unknown;
  /** Whether a client may read the message. */
  expose?: boolean | undefined;
  /** Headers for the response. */
  headers?: ErrorHeaders | undefined;
}

/** One problem with a request's content, as RFC 9457 lists them. */
export interface ProblemIssue {
  /** What is wrong. */
  detail: string;
  /** Where, as a JSON Pointer in fragment form: `#/items/0/name`. */
  pointer: string;
}

/** What a client may see of an error, as RFC 9457 problem details. */
export interface ProblemDetails {
  /** `about:blank`, unless a defined error has a `type`. */
  type?: string;
  /** The name of the status. */
  title: string;
  /** The HTTP status, from 400 to 599. */
  status: number;
  /** The message, if it is exposed. */
  detail?: string;
  /** The name of a library error, if it is exposed. */
  name?: string;
  /**
   * The names of the error's ancestors, nearest first, where a client cannot
   * work them out from `name` and `status`.
   */
  ancestry?: string[];
  /** The `code` of a library error, unless it came from the cause. */
  code?: string | number;
  /** The issues of a `ValidationError`. */
  errors?: ProblemIssue[];
  /** The details of a defined error. */
  details?: Record<string, unknown>;
  /** With a handler's `errorId` option: what finds this 5xx in the log. */
  errorId?: string;
  /** With a handler's `debug` option: all that is known of this 5xx. */
  debug?: SerializedError;
}

/** An error as plain data. The format is described in docs/serialization.md. */
export type SerializedError = {
  /** The version of this shape. It also marks a nested value as an error. */
  formatVersion: 1;
  /** The error's `name`. */
  name: string;
  /** The names of its classes, nearest first. */
  ancestry: string[];
  /** The error's `message`. */
  message: string;
  /** The error's `status`, if it has one. */
  status?: JsonValue;
  /** The stack, unless it was left out. */
  stack?: string;
  /** The other own enumerable properties. */
  fields: { [key: string]: JsonValue };
  /** The cause: a serialized error, or any other value. */
  cause?: JsonValue;
  /** The members of an `AggregateError`. */
  errors?: JsonValue;
};

/** What a format's `write` gets besides the problem details. */
export interface FormatContext<Issue = ValidationIssue> {
  /**
   * The issues as the validator gave them, such as Zod's with their `code`. It is
   * `undefined` when the error has none, or is hidden.
   */
  readonly issues: readonly Issue[] | undefined;
}

/** An error body that is fixed already, for the handlers, the client and OpenAPI alike. */
// deno-lint-ignore no-explicit-any -- a body is JSON of any shape, and `read` may throw on it
export interface ErrorFormat<Body = any, Issue = ValidationIssue> {
  /** The body, from the public problem details. If it throws, the default body is sent. */
  // With a rest parameter, `write` can rely on the context and a caller can omit it.
  write(problem: ProblemDetails, ...context: FormatContext<Issue>[]): Body;
  /**
   * The members of the problem that a body tells. If it throws or gives nothing,
   * the body is read as with no format.
   */
  read(
    body: Body,
    status: number,
  ):
    | { [Key in keyof ProblemDetails]?: ProblemDetails[Key] | undefined }
    | null
    | undefined;
  /** The body's JSON Schema, or a Standard Schema that offers one. */
  schema?: object | undefined;
  /** The schema of each status whose body differs from `schema`. */
  schemas?: Readonly<Record<number, object>> | undefined;
  /** Default: `application/json`. */
  contentType?: string | undefined;
}

/** A format as a server takes it. Only a client needs `read`. */
export type ServerFormat = Pick<ErrorFormat, "write"> & Partial<ErrorFormat>;

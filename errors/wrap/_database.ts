// The matches that all databases share. They take names, and never a row's values.

import {
  ConstraintViolationError,
  TransactionError,
  UniqueConstraintViolationError,
} from "../catalogue/database.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import { ConflictError } from "../catalogue/http.ts";
import { NotFoundError } from "../catalogue/not_found.ts";
import { TimeoutError } from "../catalogue/system.ts";
import { ValidationError } from "../catalogue/validation.ts";
import type { Match } from "./_match.ts";

/** A connection or a pool that is closed. */
export const CONNECTION_LOST: Match = [ConnectionError, {
  issue: "has been lost",
}];

/** A pool that is full, or a connection that was never made. */
export const NO_CONNECTION: Match = [ConnectionError, {
  issue: "is not available",
}];

export const QUERY_TIMEOUT: Match = [TimeoutError, { resource: "query" }];

export const DEADLOCK: Match = [TransactionError, {
  issue: "deadlock detected",
}];

export const SERIALIZATION_FAILURE: Match = [TransactionError, {
  issue: "serialization failure",
}];

/** A write to a row whose version has changed since it was read. */
export const STALE_ROW: Match = [ConflictError, {
  message: "The record was changed by another request.",
}];

export const TOO_LONG = "The value is too long";
export const WRONG_FORMAT = "The value does not fit its type";

/** The kinds of constraint that every driver's errors are sorted into. */
export type ConstraintKind =
  | "unique"
  | "foreign key"
  | "not null"
  | "check"
  | "exclusion"
  | "constraint";

/** A write that a constraint rejected. */
export function violation(
  kind: ConstraintKind,
  table?: unknown,
  columns: string[] = [],
): Match {
  const options = { entityType: table, fieldAndValues: columns };
  return kind === "unique"
    ? [UniqueConstraintViolationError, options]
    : [ConstraintViolationError, { ...options, constraintType: kind }];
}

/** A value that was sent to the database and does not fit. `field` may have dots. */
export function badValue(message: string, field?: string): Match {
  return [ValidationError, {
    issues: [{ message, path: field?.split(".") ?? [] }],
  }];
}

/** A query that had to find a row of `model`, and found none. */
export function noRow(model?: unknown): Match {
  return [NotFoundError, { resource: model }];
}

import {
  ConstraintViolationError,
  UniqueConstraintViolationError,
} from "../catalogue/database.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import type { Match } from "./_match.ts";

export const CONNECTION_LOST: Match = [ConnectionError, {
  issue: "has been lost",
}];

/** The kinds of constraint that every driver's errors are sorted into. */
export type ConstraintKind =
  | "unique"
  | "foreign key"
  | "not null"
  | "check"
  | "exclusion"
  | "constraint";

/** A write that a constraint refused. It takes names, and never a row's values. */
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

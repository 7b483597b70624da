import { peek, peekText } from "../../internal/attempt.ts";
import { ValidationError } from "../catalogue/validation.ts";
import {
  CONNECTION_LOST,
  NO_CONNECTION,
  noRow,
  STALE_ROW,
} from "./_database.ts";
import { lookUp, type Match, type MatchTable } from "./_match.ts";

const NAMES: MatchTable = [
  [/^SequelizeOptimisticLockError$/, STALE_ROW],
  [/^SequelizeConnectionAcquireTimeoutError$/, NO_CONNECTION],
];

const MESSAGES: MatchTable = [
  [/^ConnectionManager\.getConnection was called after /, CONNECTION_LOST],
];

/** A validator's message may quote the value, so an issue is described by its rule. */
function issueOf(item: unknown): object {
  const rule = peekText(item, "validatorKey");
  const message = rule ? `Fails the rule '${rule}'` : "Invalid";
  return {
    message: rule === "is_null" ? "Required" : message,
    path: [peekText(item, "path")].filter(Boolean),
  };
}

/** What a model's validation found. `bulkCreate()` has one such error for each row. */
function failedItems(error: unknown): unknown[] | undefined {
  const [name, errors] = [peek(error, "name"), peek(error, "errors")];
  if (name === "SequelizeBulkRecordError") return failedItems(errors);
  if (!Array.isArray(errors)) return undefined;
  if (name === "SequelizeValidationError") return errors;
  const isBulk = errors.length > 0 &&
    errors.every((it) => peek(it, "name") === "SequelizeBulkRecordError");
  return isBulk ? errors.flatMap((it) => failedItems(it) ?? []) : undefined;
}

/** An error of Sequelize's own. Its other errors keep the driver's error in `parent`. */
export function matchSequelize(
  error: Record<string, unknown>,
  isCause: boolean,
): Match | undefined {
  // As with any validator, a cause may be about the app's own data.
  const items = isCause ? undefined : failedItems(error);
  if (items) return [ValidationError, { issues: items.map(issueOf) }];
  const { name, message } = error;
  if (name === "SequelizeEmptyResultError") return noRow();
  return lookUp(NAMES, name) ?? lookUp(MESSAGES, message);
}

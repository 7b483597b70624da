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

/** An error of Sequelize's own. Its other errors keep the driver's error in `parent`. */
export function matchSequelize(
  { name, message }: Record<string, unknown>,
): Match | undefined {
  if (name === "SequelizeEmptyResultError") return noRow();
  return lookUp(NAMES, name) ?? lookUp(MESSAGES, message);
}

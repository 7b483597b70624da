import { isObject, isString } from "../../internal/guards.ts";
import { show } from "../base/_show.ts";
import { DatabaseError, TransactionError } from "../catalogue/database.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import {
  badValue,
  CONNECTION_LOST,
  NO_CONNECTION,
  QUERY_TIMEOUT,
  violation,
} from "./_database.ts";
import { fallback, lookUp, type Match, type MatchTable } from "./_match.ts";

const SERVER_ERROR = /^Mongo(Server|(Client)?BulkWrite|WriteConcern)?Error$/;
const NETWORK_ERROR =
  /^Mongo(Network|ServerSelection|PoolCleared)|^PoolClearedOnNetworkError$/;

const DUPLICATE_KEY: unknown[] = [11000, 11001];
const TIME_LIMIT: unknown[] = [50, 262];
/** A server that is unreachable, shutting down, or no longer the primary. */
const SERVER_GONE: unknown[] = [
  6,
  7,
  89,
  91,
  189,
  9001,
  10107,
  11600,
  11602,
  13435,
  13436,
];
const WRITE_CONFLICT = 112;
const FAILED_VALIDATION = 121;

/** The driver's own failures, by their names. */
const DRIVER_ERRORS: MatchTable = [
  [/^Mongo(Client|Pool|Server|Topology)ClosedError$/, CONNECTION_LOST],
  [/^Mongo(NotConnected|WaitQueueTimeout)Error$/, NO_CONNECTION],
  [/^MongoOperationTimeoutError$/, QUERY_TIMEOUT],
  [/^MongoTransactionError$/, [TransactionError]],
];

/** `timeoutMS` ran out before the query had a connection. */
const TIMED_OUT_WAITING =
  /^Timed out during (connection checkout|server selection)/;

const BAD_OBJECT_ID = /^input must be a 24 character hex string/;

/** The rest of the message holds the values. In an update's message, other text comes first. */
const DUPLICATE =
  /E1100\d duplicate key error collection: [^.\s]+\.(\S+) index: (\S+)/;

/** A field and its direction in an index's default name, as in `org_1_email_-1`. */
const DIRECTION = /_-?1(?:_|$)/;

/** A bulk write names only the index, whose name may be the app's own. */
function fieldsOfIndex(index: string, message: string): string[] {
  const fields = index === "_id_"
    ? ["_id"]
    : index.split(DIRECTION).slice(0, -1);
  return message.includes(` dup key: { ${fields[0]}: `) ? fields : [];
}

function duplicateKey({ keyPattern, message }: Record<string, unknown>): Match {
  const text = show(message);
  const [, collection, index = ""] = DUPLICATE.exec(text) ?? [];
  const fields = isObject(keyPattern)
    ? Object.keys(keyPattern)
    : fieldsOfIndex(index, text);
  return violation("unique", collection, fields);
}

/** The failure that the server reported. A client's bulk write has a `Map` of them. */
function firstFailure(error: Record<string, unknown>): Record<string, unknown> {
  const { writeErrors } = error;
  const [first] = writeErrors instanceof Map ? writeErrors.values() : [];
  return isObject(first) ? first : error;
}

function serverError(error: Record<string, unknown>): Match {
  const failure = firstFailure(error);
  const { code } = failure;
  if (DUPLICATE_KEY.includes(code)) return duplicateKey(failure);
  if (code === FAILED_VALIDATION) return violation("check");
  if (code === WRITE_CONFLICT) return [TransactionError];
  if (TIME_LIMIT.includes(code)) return QUERY_TIMEOUT;
  return [SERVER_GONE.includes(code) ? ConnectionError : DatabaseError];
}

/** An error of MongoDB's driver. */
export function matchMongodb(
  error: Record<string, unknown>,
): Match | undefined {
  const { name, message, errorLabels } = error;
  if (name === "BSONError" && BAD_OBJECT_ID.test(show(message))) {
    return badValue("Expected ObjectId");
  }
  if (!isString(name)) return undefined;
  // This label says that the whole transaction can be tried again, whatever failed.
  if (
    Array.isArray(errorLabels) &&
    errorLabels.includes("TransientTransactionError")
  ) {
    return [TransactionError];
  }
  if (SERVER_ERROR.test(name)) return serverError(error);
  if (NETWORK_ERROR.test(name)) return fallback(ConnectionError);
  return TIMED_OUT_WAITING.test(show(message))
    ? NO_CONNECTION
    : lookUp(DRIVER_ERRORS, name);
}

import { isObject, isString } from "../../internal/guards.ts";
import { show } from "../base/_show.ts";
import { DatabaseError, TransactionError } from "../catalogue/database.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import { fallback, type Match } from "./_match.ts";
import { violation } from "./_database.ts";

const SERVER_ERROR = /^Mongo(Server|(Client)?BulkWrite|WriteConcern)?Error$/;
const NETWORK_ERROR = /^Mongo(ose)?(Network|ServerSelection)/;

const DUPLICATE_KEY: unknown[] = [11000, 11001];
const WRITE_CONFLICT = 112;
const FAILED_VALIDATION = 121;

/** The rest of the message holds the values. An update's has words before it. */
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

/** What the server refused. A client's bulk write has a `Map` of those. */
function refusalOf(error: Record<string, unknown>): Record<string, unknown> {
  const { writeErrors } = error;
  const [first] = writeErrors instanceof Map ? writeErrors.values() : [];
  return isObject(first) ? first : error;
}

/** A server's refusal, from MongoDB's driver. Mongoose lets those through. */
export function matchMongodb(
  error: Record<string, unknown>,
): Match | undefined {
  const { name } = error;
  if (!isString(name)) return undefined;
  if (NETWORK_ERROR.test(name)) return fallback(ConnectionError);
  if (!SERVER_ERROR.test(name)) return undefined;
  const refusal = refusalOf(error);
  const { code } = refusal;
  if (DUPLICATE_KEY.includes(code)) return duplicateKey(refusal);
  if (code === FAILED_VALIDATION) return violation("check");
  return [code === WRITE_CONFLICT ? TransactionError : DatabaseError];
}

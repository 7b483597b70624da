import { isObject, isString } from "../../internal/guards.ts";
import { show } from "../../internal/show.ts";
import { DatabaseError, TransactionError } from "../catalogue/database.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import type { Match } from "./_match.ts";
import { violation } from "./_violation.ts";

const DUPLICATE_KEY: unknown[] = [11000, 11001];
const WRITE_CONFLICT = 112;
const FAILED_VALIDATION = 121;

/** The rest of the message holds the values. */
const COLLECTION = /^E1100\d duplicate key error collection: [^.\s]+\.(\S+)/;

/** An error of MongoDB's driver, which Mongoose lets through. */
export function matchMongodb(
  error: Record<string, unknown>,
): Match | undefined {
  const { name, code, keyPattern, message } = error;
  if (!isString(name)) return undefined;
  if (/^Mongo(ose)?(Network|ServerSelection)/.test(name)) {
    return [ConnectionError];
  }
  if (!/^Mongo(Server|BulkWrite)?Error$/.test(name)) return undefined;

  if (DUPLICATE_KEY.includes(code)) {
    const fields = isObject(keyPattern) ? Object.keys(keyPattern) : [];
    return violation("unique", COLLECTION.exec(show(message))?.[1], fields);
  }
  if (code === FAILED_VALIDATION) return violation("check");
  return [code === WRITE_CONFLICT ? TransactionError : DatabaseError];
}

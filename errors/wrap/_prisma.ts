import { peek } from "../../internal/attempt.ts";
import { isString, isStringList } from "../../internal/guards.ts";
import { DatabaseError, TransactionError } from "../catalogue/database.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import { NotFoundError } from "../catalogue/not_found.ts";
import type { Match } from "./_match.ts";
import { type ConstraintKind, violation } from "./_database.ts";

/** By Prisma's code, or for a raw query by its adapter's word. */
const CONSTRAINTS = new Map<unknown, ConstraintKind>([
  ["P2002", "unique"],
  ["P2003", "foreign key"],
  ["P2004", "constraint"],
  ["P2011", "not null"],
  ["P2014", "foreign key"],
  ["UniqueConstraintViolation", "unique"],
  ["ForeignKeyConstraintViolation", "foreign key"],
  ["NullConstraintViolation", "not null"],
]);
const NO_RECORD = ["P2001", "P2015", "P2018", "P2025"];
const FAILED_TRANSACTION = ["P2028", "P2034"];
const NO_CONNECTION = ["P1001", "P1002", "P1011", "P1017", "P2024", "P2037"];

/** An error of Prisma's client. One that is thrown as it connects has `errorCode`. */
export function matchPrisma(error: Record<string, unknown>): Match | undefined {
  const { name, meta, code = error.errorCode } = error;
  if (!isString(name) || !name.startsWith("PrismaClient") || !isString(code)) {
    return undefined;
  }
  const model = peek(meta, "modelName");
  const ofAdapter = peek(peek(meta, "driverAdapterError"), "cause");

  const kind = CONSTRAINTS.get(code) ??
    CONSTRAINTS.get(peek(ofAdapter, "kind"));
  if (kind) {
    // A string in these places is the name of an index, and no field.
    const fields = [
      peek(meta, "target"),
      peek(meta, "constraint"),
      peek(peek(ofAdapter, "constraint"), "fields"),
    ].find(isStringList);
    return violation(
      kind,
      model ?? peek(ofAdapter, "table"),
      fields?.map((it) => it.replaceAll('"', "")),
    );
  }
  if (NO_RECORD.includes(code)) return [NotFoundError, { resource: model }];
  if (FAILED_TRANSACTION.includes(code)) return [TransactionError];
  return [NO_CONNECTION.includes(code) ? ConnectionError : DatabaseError];
}

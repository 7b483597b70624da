import { peek } from "../../internal/attempt.ts";
import { isObject, isString, isStringList } from "../../internal/guards.ts";
import { show } from "../base/_show.ts";
import { DatabaseError, TransactionError } from "../catalogue/database.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import {
  badValue,
  type ConstraintKind,
  noRow,
  QUERY_TIMEOUT,
  TOO_LONG,
  violation,
  WRONG_FORMAT,
} from "./_database.ts";
import { lookUp, type Match, type MatchTable } from "./_match.ts";
import { matchMysql } from "./_mysql.ts";
import { matchPostgres } from "./_postgres.ts";
import { matchSqlite } from "./_sqlite.ts";

// A failure is named by Prisma's code or by its adapter's `kind`. A raw query
// has the code P2010 whatever went wrong, so only the kind tells.

const CONSTRAINTS = new Map<unknown, ConstraintKind>([
  ["P2002", "unique"],
  ["P2003", "foreign key"],
  ["P2004", "constraint"],
  ["P2011", "not null"],
  ["P2014", "foreign key"],
  ["UniqueConstraintViolation", "unique"],
  ["ForeignKeyConstraintViolation", "foreign key"],
  ["RestrictViolation", "foreign key"],
  ["NullConstraintViolation", "not null"],
]);

const FAILURES: MatchTable = [
  [/^(P1018|P2028|P2034|Transaction(WriteConflict|AlreadyClosed))$/, [
    TransactionError,
  ]],
  [/^(P1001|P1002|P1011|P1017|P2024|P2037)$/, [ConnectionError]],
  [
    /^(DatabaseNotReachable|TlsConnectionError|ConnectionClosed|TooManyConnections)$/,
    [ConnectionError],
  ],
  [/^(P1008|SocketTimeout)$/, QUERY_TIMEOUT],
];

const NO_RECORD: unknown[] = ["P2001", "P2015", "P2018", "P2025"];
const RAW_QUERY = "P2010";

/** PostgreSQL's codes for text that it cannot read as a date, a string or another type. */
const UNREADABLE_VALUE = /^22(007|008|021|P02|P05)$/;

/** What the adapter kept of the driver's error. */
type AdapterError = Record<string, unknown>;

function constraintViolation(
  code: unknown,
  meta: unknown,
  adapter: AdapterError,
): Match | undefined {
  const kind = CONSTRAINTS.get(code) ?? CONSTRAINTS.get(adapter.kind);
  if (!kind) return undefined;
  // A string in these places is the name of an index, and not of a field.
  const fields = [
    peek(meta, "target"),
    peek(meta, "constraint"),
    peek(adapter.constraint, "fields"),
  ].find(isStringList);
  return violation(
    kind,
    adapter.table,
    fields?.map((it) => it.replaceAll('"', "")),
  );
}

/**
 * The adapter drops PostgreSQL's `where`, which names a bound parameter. But the
 * SQL that Prisma writes for a model parses nothing except its parameters.
 */
function isBadParameter(
  code: unknown,
  { originalCode, originalMessage }: AdapterError,
): boolean {
  if (code === RAW_QUERY) return false;
  return UNREADABLE_VALUE.test(show(originalCode)) ||
    // The same code without a value is an overflow in a calculation.
    originalCode === "22003" && show(originalMessage).startsWith('value "');
}

/** Asks the driver's own matcher about an error that the adapter did not name. */
function driverError(adapter: AdapterError): Match | undefined {
  const { kind, code, state, message = adapter.originalMessage } = adapter;
  if (kind === "postgres") return matchPostgres(adapter);
  if (kind === "mysql") {
    return matchMysql({ errno: code, sqlState: state, message });
  }
  // The adapters call SQLite's locked database a timeout.
  return kind === "sqlite" || kind === "SocketTimeout"
    ? matchSqlite({ message })
    : undefined;
}

function classify(code: unknown, meta: unknown, adapterError: unknown): Match {
  const cause = peek(adapterError, "cause");
  const adapter = isObject(cause) ? cause : {};
  if (code === "P2000" || adapter.kind === "LengthMismatch") {
    return badValue(TOO_LONG);
  }
  if (isBadParameter(code, adapter)) return badValue(WRONG_FORMAT);
  return constraintViolation(code, meta, adapter) ?? driverError(adapter) ??
    lookUp(FAILURES, code) ?? lookUp(FAILURES, adapter.kind) ?? [DatabaseError];
}

/** An error of Prisma's client. One that is thrown as it connects has `errorCode`. */
export function matchPrisma(error: Record<string, unknown>): Match | undefined {
  const { name, meta, code = error.errorCode } = error;
  // A failed commit throws the adapter's error with no wrapper.
  if (name === "DriverAdapterError") {
    return classify(RAW_QUERY, undefined, error);
  }
  if (!isString(name) || !name.startsWith("PrismaClient") || !isString(code)) {
    return undefined;
  }
  const model = peek(meta, "modelName");
  if (NO_RECORD.includes(code)) return noRow(model);
  const match = classify(code, meta, peek(meta, "driverAdapterError"));
  const [type, options = {}] = match;
  // A violation names the model rather than its table.
  return model && "entityType" in options
    ? [type, { ...options, entityType: model }]
    : match;
}

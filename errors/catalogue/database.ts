import { show } from "../base/_show.ts";
import type { Definition, Wording } from "../base/_definition.ts";
import { clause, sentence } from "../base/_prose.ts";
import type { CommonErrorOptions } from "../base/types.ts";
import { CommonError } from "./common_error.ts";
import type { Lineage } from "./lineage.ts";

/** "the user database", or "the remote user database" if the caller says so. */
function database({ say, given }: Wording<DatabaseErrorOptions>): string {
  return `the ${given("isLocal") === false ? "remote " : ""}${say("target")}`;
}

/** The options of {@linkcode DatabaseError}. */
export interface DatabaseErrorOptions extends CommonErrorOptions {
  /** What was being done, such as `syncing`. */
  action?: string | undefined;
  /**
   * The kind of failure, with its article.
   *
   * @default {"an error"}
   */
  errorType?: string | undefined;
  /**
   * The database.
   *
   * @default {"database"}
   */
  target?: string | undefined;
  /** What went wrong. */
  issue?: string | undefined;
  /** Whether the database is local. With `false`, the message says `remote`. */
  isLocal?: boolean | undefined;
}

/**
 * A failure in a database. Status 500.
 *
 * @example
 * ```ts
 * import { DatabaseError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new DatabaseError({ action: "syncing" });
 * assertEquals(error.message, "There was an error syncing the database.");
 * ```
 */
export class DatabaseError<
  Options extends DatabaseErrorOptions = DatabaseErrorOptions,
> extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "DatabaseError";
  /** The default status of instances. */
  static override status: number = 500;
  /** @internal */
  protected static override definition: Definition<DatabaseErrorOptions> = {
    defaults: { errorType: "an error", target: "database", isLocal: false },
    describe(wording) {
      const { say } = wording;
      return sentence(
        `there was ${say("errorType")} ${say("action") ?? "in"} ${
          database(wording)
        }${clause("; ", say("issue"))}`,
      );
    },
  };

  /** What was being done, such as `syncing`. */
  declare readonly action?: string;
  /** The kind of failure, with its article. */
  declare readonly errorType: string;
  /** The database. */
  declare readonly target: string;
  /** What went wrong. */
  declare readonly issue?: string;
  /** Whether the database is local. With `false`, the message says `remote`. */
  declare readonly isLocal: boolean;
  /** @internal */
  declare readonly "~lineage"?: Lineage<"DatabaseError", 500, CommonError>;
}

/**
 * A rollback that failed.
 *
 * @example
 * ```ts
 * import { RollbackError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new RollbackError();
 * assertEquals(error.message, "There was a rollback error in the database.");
 * ```
 */
export class RollbackError<
  Options extends DatabaseErrorOptions = DatabaseErrorOptions,
> extends DatabaseError<Options> {
  /** The name of instances. */
  static override typeName: string = "RollbackError";
  /** @internal */
  protected static override definition: Definition<DatabaseErrorOptions> = {
    defaults: { errorType: "a rollback error" },
  };

  /** @internal */
  declare readonly "~lineage"?: Lineage<"RollbackError", 500, DatabaseError>;
}

/**
 * A transaction that failed.
 *
 * @example
 * ```ts
 * import { TransactionError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new TransactionError({ action: "closing" });
 * assertEquals(error.message, "There was an error closing the transaction.");
 * ```
 */
export class TransactionError<
  Options extends DatabaseErrorOptions = DatabaseErrorOptions,
> extends DatabaseError<Options> {
  /** The name of instances. */
  static override typeName: string = "TransactionError";
  /** @internal */
  protected static override definition: Definition<DatabaseErrorOptions> = {
    defaults: { errorType: "a transaction error" },
    describe(wording) {
      const { say, given } = wording;
      const action = say("action");
      const errorType = say("errorType");
      // "A transaction error closing the transaction" would say it twice.
      const kind = errorType === "a transaction error" ? "an error" : errorType;
      const what = action === undefined
        ? errorType
        : `${kind} ${action} the transaction`;
      let where = "";
      if (say("target") !== "database" || given("target")) {
        where = ` on ${database(wording)}`;
      } else if (action === undefined || given("isLocal") === false) {
        where = ` in ${database(wording)}`;
      }
      return sentence(`there was ${what}${where}${clause("; ", say("issue"))}`);
    },
  };

  /** @internal */
  declare readonly "~lineage"?: Lineage<"TransactionError", 500, DatabaseError>;
}

/** The options of {@linkcode ConstraintViolationError}. */
export interface ConstraintViolationErrorOptions extends DatabaseErrorOptions {
  /**
   * The kind of constraint, such as `foreign key`.
   *
   * @default {"constraint"}
   */
  constraintType?: string | undefined;
  /** The table, or the kind of record. */
  entityType?: string | undefined;
  /**
   * The fields: names, or `[name, value]` pairs.
   *
   * @default {[]}
   */
  fieldAndValues?: readonly (string | readonly [string, unknown])[] | undefined;
}

/**
 * A write that a constraint refused. Status 409.
 *
 * @example
 * ```ts
 * import { ConstraintViolationError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new ConstraintViolationError({ fieldAndValues: ["age"] });
 * assertEquals(error.message, "Constraint on fields <age> violated.");
 * ```
 */
export class ConstraintViolationError<
  Options extends ConstraintViolationErrorOptions =
    ConstraintViolationErrorOptions,
> extends DatabaseError<Options> {
  /** The name of instances. */
  static override typeName: string = "ConstraintViolationError";
  /** The default status of instances. */
  static override status: number = 409;
  /** @internal */
  protected static override definition: Definition<
    ConstraintViolationErrorOptions
  > = {
    defaults: { constraintType: "constraint" },
    // Each instance gets a list of its own.
    derive: () => ({ fieldAndValues: [] }),
    describe({ say, given }) {
      const type = say("constraintType")!.replace(
        /(?<!constraint)$/i,
        " constraint",
      );
      const fields = [given("fieldAndValues") ?? []].flat().map((field) =>
        Array.isArray(field)
          ? `${show(field[0])}(${show(field[1])})`
          : show(field)
      ).join();
      return sentence(
        `${type}${fields && ` on fields <${show(fields)}>`}${
          clause(" on entity type '", say("entityType"), "'")
        } violated`,
      );
    },
  };

  /** The kind of constraint, such as `foreign key`. */
  declare readonly constraintType: string;
  /** The table, or the kind of record. */
  declare readonly entityType?: string;
  /** The fields: names, or `[name, value]` pairs. */
  declare readonly fieldAndValues:
    readonly (string | readonly [string, unknown])[];
  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "ConstraintViolationError",
    409,
    DatabaseError
  >;
}

/**
 * A write that would make a duplicate.
 *
 * @example
 * ```ts
 * import { UniqueConstraintViolationError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new UniqueConstraintViolationError();
 * assertEquals(error.message, "Unique constraint violated.");
 * ```
 */
export class UniqueConstraintViolationError<
  Options extends ConstraintViolationErrorOptions =
    ConstraintViolationErrorOptions,
> extends ConstraintViolationError<Options> {
  /** The name of instances. */
  static override typeName: string = "UniqueConstraintViolationError";
  /** @internal */
  protected static override definition: Definition<
    ConstraintViolationErrorOptions
  > = {
    defaults: { constraintType: "unique constraint" },
  };

  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "UniqueConstraintViolationError",
    409,
    ConstraintViolationError
  >;
}

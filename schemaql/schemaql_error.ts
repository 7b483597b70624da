import type { Definition } from "../errors/internal.ts";
import { CommonError, type CommonErrorOptions } from "../errors/mod.ts";
import { formatDiagnostic } from "./model/_diagnostics.ts";
import type { SchemaFault } from "./model/types.ts";

/** The options of {@linkcode SchemaQLError}. */
export interface SchemaQLErrorOptions extends CommonErrorOptions {
  /** What is wrong. */
  faults?: readonly SchemaFault[] | undefined;
}

/**
 * Every fault that `schemaQL()` found. The message shows each with its path,
 * its position and its line. Status 500.
 *
 * @example
 * ```ts
 * import { schemaQL, SchemaQLError } from "@barback/kit/schemaql";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const build = () => schemaQL({ User: { model: "{ id ID }" } });
 * const [fault] = assertThrows(build, SchemaQLError).faults;
 * assertEquals([fault?.path, fault?.line, fault?.column], ["User", 1, 6]);
 * ```
 */
export class SchemaQLError extends CommonError<SchemaQLErrorOptions> {
  static override typeName: string = "SchemaQLError";
  protected static override definition: Definition<SchemaQLErrorOptions> = {
    defaults: { code: "INVALID_SCHEMA" },
    describe: ({ options }) =>
      options.faults?.map(formatDiagnostic).join("\n\n") ??
        "The schema is invalid.",
  };

  /** What is wrong, in the order of the types' paths. */
  declare readonly faults: readonly SchemaFault[];
}

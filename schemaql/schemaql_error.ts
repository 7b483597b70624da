import type { Definition } from "../errors/internal.ts";
import { CommonError, type CommonErrorOptions } from "../errors/mod.ts";
import { formatDiagnostic } from "./model/_diagnostics.ts";
import type { SchemaFault } from "./model/types.ts";

/** The options of {@linkcode SchemaQLError}. */
export interface SchemaQLErrorOptions extends CommonErrorOptions {
  /**
   * The schema errors.
   *
   * @default {undefined}
   */
  faults?: readonly SchemaFault[] | undefined;
}

/**
 * Holds every schema error that `schemaQL()` or `schemaConfig()` found. The
 * message shows the path, the position and the line of each. Status 500.
 *
 * @example
 * ```ts
 * import { schemaQL, SchemaQLError } from "@barback/kit/schemaql";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const build = () => schemaQL({ User: { model: "{ id ID }" } });
 * const [first] = assertThrows(build, SchemaQLError).faults;
 * assertEquals([first?.path, first?.line, first?.column], ["User", 1, 6]);
 * ```
 */
export class SchemaQLError extends CommonError<SchemaQLErrorOptions> {
  /** The name of instances. */
  static override typeName: string = "SchemaQLError";
  /** @internal */
  protected static override definition: Definition<SchemaQLErrorOptions> = {
    defaults: { code: "INVALID_SCHEMA" },
    describe: ({ options }) =>
      options.faults?.map(formatDiagnostic).join("\n\n") ??
        "The schema is invalid.",
  };

  /** The schema errors, sorted by path and line. */
  declare readonly faults: readonly SchemaFault[];
}

import type { Definition, Wording } from "../base/_definition.ts";
import { clause, sentence } from "../base/_prose.ts";
import type { CommonErrorOptions } from "../base/types.ts";
import { describePath } from "./_path.ts";
import { CommonError } from "./common_error.ts";
import type { Lineage } from "./lineage.ts";

/** "There was an IO error reading the serial port; socket closed." */
function describeIo(
  { say }: Wording<IoErrorOptions>,
  kind: string,
  object = `the ${say("target")}`,
): string {
  return sentence(
    `there was an ${kind} ${say("action")} ${object}${
      clause("; ", say("issue"))
    }`,
  );
}

/** The options of {@linkcode IoError}. */
export interface IoErrorOptions extends CommonErrorOptions {
  /**
   * What was being done, such as `reading`.
   *
   * @default {"accessing"}
   */
  action?: string | undefined;
  /**
   * What the action was done to.
   *
   * @default {"resource"}
   */
  target?: string | undefined;
  /** What went wrong. */
  issue?: string | undefined;
}

/**
 * A read or a write that failed. Status 500.
 *
 * @example
 * ```ts
 * import { IoError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new IoError({ action: "reading", target: "port" });
 * assertEquals(error.message, "There was an IO error reading the port.");
 * ```
 */
export class IoError<Options extends IoErrorOptions = IoErrorOptions>
  extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "IoError";
  /** The default status of instances. */
  static override status: number = 500;
  /** @internal */
  protected static override definition: Definition<IoErrorOptions> = {
    defaults: { action: "accessing", target: "resource" },
    describe: (wording) => describeIo(wording, "IO error"),
  };

  /** What was being done, such as `reading`. */
  declare readonly action: string;
  /** What the action was done to. */
  declare readonly target: string;
  /** What went wrong. */
  declare readonly issue?: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<"IoError", 500, CommonError>;
}

/**
 * A stream that ended too soon.
 *
 * @example
 * ```ts
 * import { EndOfStreamError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new EndOfStreamError();
 * assertEquals(error.message, "There was an end-of-stream error reading the stream.");
 * ```
 */
export class EndOfStreamError<Options extends IoErrorOptions = IoErrorOptions>
  extends IoError<Options> {
  /** The name of instances. */
  static override typeName: string = "EndOfStreamError";
  /** @internal */
  protected static override definition: Definition<IoErrorOptions> = {
    defaults: { action: "reading", target: "stream" },
    describe: (wording) => describeIo(wording, "end-of-stream error"),
  };

  /** @internal */
  declare readonly "~lineage"?: Lineage<"EndOfStreamError", 500, IoError>;
}

/** The options of {@linkcode FileLoadError}. */
export interface FileLoadErrorOptions extends IoErrorOptions {
  /** The directory's path. */
  dirPath?: string | undefined;
  /** The file's name, or its path within `dirPath`. */
  fileName?: string | undefined;
  /** What to call the file in place of its path, such as `the report`. */
  resource?: string | undefined;
}

/**
 * A file that is there and could not be loaded.
 *
 * @example
 * ```ts
 * import { FileLoadError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new FileLoadError({ fileName: "b", issue: "bad syntax" });
 * assertEquals(error.message, "There was an error loading the file 'b'; bad syntax.");
 * ```
 */
export class FileLoadError<
  Options extends FileLoadErrorOptions = FileLoadErrorOptions,
> extends IoError<Options> {
  /** The name of instances. */
  static override typeName: string = "FileLoadError";
  /** @internal */
  protected static override definition: Definition<FileLoadErrorOptions> = {
    defaults: { action: "loading", target: "file" },
    describe(wording) {
      const file = wording.say("resource") ??
        `the ${wording.say("target")}${describePath(wording)}`;
      return describeIo(wording, "error", file);
    },
  };

  /** The directory's path. */
  declare readonly dirPath?: string;
  /** The file's name, or its path within `dirPath`. */
  declare readonly fileName?: string;
  /** What to call the file in place of its path, such as `the report`. */
  declare readonly resource?: string;
  /** From `deepRequire()`: one error for each file that failed, in path order. */
  declare readonly errors?: readonly FileLoadError[];
  /** @internal */
  declare readonly "~lineage"?: Lineage<"FileLoadError", 500, IoError>;
}

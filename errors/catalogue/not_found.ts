import type { Definition } from "../base/_definition.ts";
import { capital } from "../base/_prose.ts";
import type { CommonErrorOptions } from "../base/types.ts";
import { describePath } from "./_path.ts";
import { CommonError } from "./common_error.ts";
import type { Lineage } from "./lineage.ts";

/** The options of {@linkcode NotFoundError}. */
export interface NotFoundErrorOptions extends CommonErrorOptions {
  /**
   * What was looked for.
   *
   * @default {"resource"}
   */
  resource?: string | undefined;
}

/**
 * Something that does not exist. Status 404, code `ENOENT`.
 *
 * @example
 * ```ts
 * import { NotFoundError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new NotFoundError({ resource: "user" });
 * assertEquals(error.message, "User not found.");
 * ```
 */
export class NotFoundError<
  Options extends NotFoundErrorOptions = NotFoundErrorOptions,
> extends CommonError<Options> {
  /** The name of instances. */
  static override typeName: string = "NotFoundError";
  /** The default status of instances. */
  static override status: number = 404;
  /** @internal */
  protected static override definition: Definition<NotFoundErrorOptions> = {
    defaults: { resource: "resource", code: "ENOENT" },
    describe: ({ say }) => `${capital(say("resource"))} not found.`,
  };

  /** What was looked for. */
  declare readonly resource: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<"NotFoundError", 404, CommonError>;
}

/** The options of {@linkcode DirectoryNotFoundError}. */
export interface DirectoryNotFoundErrorOptions extends NotFoundErrorOptions {
  /** The directory's path. */
  dirPath?: string | undefined;
}

/**
 * A directory that does not exist.
 *
 * @example
 * ```ts
 * import { DirectoryNotFoundError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new DirectoryNotFoundError({ dirPath: "/a" });
 * assertEquals(error.message, "Directory '/a' not found.");
 * ```
 */
export class DirectoryNotFoundError<
  Options extends DirectoryNotFoundErrorOptions = DirectoryNotFoundErrorOptions,
> extends NotFoundError<Options> {
  /** The name of instances. */
  static override typeName: string = "DirectoryNotFoundError";
  /** @internal */
  protected static override definition: Definition<
    DirectoryNotFoundErrorOptions
  > = {
    defaults: { resource: "directory" },
    describe: (wording) =>
      `${capital(wording.say("resource"))}${
        describePath(wording, true)
      } not found.`,
  };

  /** The directory's path. */
  declare readonly dirPath?: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "DirectoryNotFoundError",
    404,
    NotFoundError
  >;
}

/** The options of {@linkcode FileNotFoundError}. */
export interface FileNotFoundErrorOptions extends NotFoundErrorOptions {
  /** The directory's path. */
  dirPath?: string | undefined;
  /** The file's name, or its path within `dirPath`. */
  fileName?: string | undefined;
}

/**
 * A file that does not exist.
 *
 * @example
 * ```ts
 * import { FileNotFoundError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new FileNotFoundError({ dirPath: "/a", fileName: "b" });
 * assertEquals(error.message, "File '/a/b' not found.");
 * ```
 */
export class FileNotFoundError<
  Options extends FileNotFoundErrorOptions = FileNotFoundErrorOptions,
> extends NotFoundError<Options> {
  /** The name of instances. */
  static override typeName: string = "FileNotFoundError";
  /** @internal */
  protected static override definition: Definition<FileNotFoundErrorOptions> = {
    defaults: { resource: "file" },
    describe: (wording) =>
      `${capital(wording.say("resource"))}${describePath(wording)} not found.`,
  };

  /** The directory's path. */
  declare readonly dirPath?: string;
  /** The file's name, or its path within `dirPath`. */
  declare readonly fileName?: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "FileNotFoundError",
    404,
    NotFoundError
  >;
}

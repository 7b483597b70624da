import type { Definition } from "../base/_definition.ts";
import { describePath } from "./_path.ts";
import { AuthError, type AuthErrorOptions } from "./auth.ts";
import {
  DirectoryNotFoundError,
  FileNotFoundError,
  NotFoundError,
} from "./not_found.ts";
import type { Lineage } from "./lineage.ts";

/** The options of {@linkcode NoAccessError}. */
export interface NoAccessErrorOptions extends AuthErrorOptions {
  /**
   * What was asked for.
   *
   * @default {"resource"}
   */
  resource?: string | undefined;
}

/**
 * Something that the caller may not see. With status 404, as after
 * `maskNoAccessErrors()`, it reaches the client as a `NotFoundError`.
 *
 * @example
 * ```ts
 * import { NoAccessError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new NoAccessError({ resource: "order" });
 * assertEquals(error.message, "Access to order is denied.");
 * ```
 */
export class NoAccessError<
  Options extends NoAccessErrorOptions = NoAccessErrorOptions,
> extends AuthError<Options> {
  /** The name of instances. */
  static override typeName: string = "NoAccessError";
  /** @internal */
  protected static override definition: Definition<NoAccessErrorOptions> = {
    defaults: { resource: "resource" },
    describe: ({ say }) => `Access to ${say("resource")} is denied.`,
    disguise: NotFoundError,
  };

  /** What was asked for. */
  declare readonly resource: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<"NoAccessError", 403, AuthError>;
}

/** Notes that `resource` was given, so that the masked 404 also leaves the path out. */
function noteResource({ resource }: NoAccessErrorOptions): object {
  return resource === undefined ? {} : { hidesPath: true };
}

/** The options of {@linkcode NoAccessDirectoryError}. */
export interface NoAccessDirectoryErrorOptions extends NoAccessErrorOptions {
  /** The directory's path. */
  dirPath?: string | undefined;
}

/**
 * A directory that the caller may not see.
 *
 * @example
 * ```ts
 * import { NoAccessDirectoryError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new NoAccessDirectoryError({ dirPath: "/a" });
 * assertEquals(error.message, "Access to directory '/a' is denied.");
 * ```
 */
export class NoAccessDirectoryError<
  Options extends NoAccessDirectoryErrorOptions = NoAccessDirectoryErrorOptions,
> extends NoAccessError<Options> {
  /** The name of instances. */
  static override typeName: string = "NoAccessDirectoryError";
  /** @internal */
  protected static override definition: Definition<
    NoAccessDirectoryErrorOptions
  > = {
    defaults: { resource: "directory" },
    derive: noteResource,
    describe: (wording) =>
      `Access to ${wording.say("resource")}${
        describePath(wording, true)
      } is denied.`,
    disguise: DirectoryNotFoundError,
  };

  /** The directory's path. */
  declare readonly dirPath?: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "NoAccessDirectoryError",
    403,
    NoAccessError
  >;
}

/** The options of {@linkcode NoAccessFileError}. */
export interface NoAccessFileErrorOptions extends NoAccessErrorOptions {
  /** The directory's path. */
  dirPath?: string | undefined;
  /** The file's name, or its path within `dirPath`. */
  fileName?: string | undefined;
}

/**
 * A file that the caller may not see.
 *
 * @example
 * ```ts
 * import { NoAccessFileError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new NoAccessFileError({ fileName: "b" });
 * assertEquals(error.message, "Access to file 'b' is denied.");
 * ```
 */
export class NoAccessFileError<
  Options extends NoAccessFileErrorOptions = NoAccessFileErrorOptions,
> extends NoAccessError<Options> {
  /** The name of instances. */
  static override typeName: string = "NoAccessFileError";
  /** @internal */
  protected static override definition: Definition<NoAccessFileErrorOptions> = {
    defaults: { resource: "file" },
    derive: noteResource,
    describe: (wording) =>
      `Access to ${wording.say("resource")}${describePath(wording)} is denied.`,
    disguise: FileNotFoundError,
  };

  /** The directory's path. */
  declare readonly dirPath?: string;
  /** The file's name, or its path within `dirPath`. */
  declare readonly fileName?: string;
  /** @internal */
  declare readonly "~lineage"?: Lineage<
    "NoAccessFileError",
    403,
    NoAccessError
  >;
}

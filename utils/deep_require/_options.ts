import {
  A_BOOLEAN,
  A_FUNCTION,
  checkOptions,
  mustBe,
  refuse,
} from "../../errors/internal.ts";
import {
  isFunction,
  isObject,
  isString,
  isStringList,
} from "../../internal/guards.ts";
import { type Selection, selectionFor } from "./_filter.ts";

/**
 * The options of `deepRequire()` and `deepRequireSync()`.
 *
 * @typeParam Lazy The value of `lazy`, which changes the type of the result.
 */
export interface DeepRequireOptions<Lazy extends boolean = false> {
  /**
   * The extensions to load, with or without the dot, in any letter case. When
   * two modules differ only in their extension, the earlier extension wins.
   * `json` gives a file's value. `graphql`, `graphqls` and `gql` give its text.
   *
   * @default {["js", "mjs", "cjs", "ts", "mts", "cts"]}
   */
  extensions?: string | readonly string[] | undefined;
  /**
   * Which files to load: a glob, a list of globs, or a function. Paths are
   * relative to the folder, as in `accounts/user.js`. A glob that starts with
   * `!` excludes files and folders. Globs skip `__tests__` and `__mocks__`, but
   * a function is asked about the files in those folders too.
   *
   * @default {"**"}
   */
  filter?:
    | string
    | readonly string[]
    | ((relativePath: string) => boolean)
    | undefined;
  /**
   * Gives one flat object, with keys such as `accounts_user`.
   *
   * @default {false}
   */
  flatten?: boolean | undefined;
  /**
   * Loads nothing yet. Each file becomes a function, which loads the file on its
   * first call. A folder that has an index and other files keeps the function
   * for its index under `index`.
   *
   * @default {false}
   */
  lazy?: Lazy | undefined;
  /**
   * Loads each module in place of the runtime. With `(url) => import(url)`, a
   * test runner's transforms and mocks apply. `deepRequireSync()` cannot use it.
   *
   * @default {undefined}
   */
  import?: ((url: string) => unknown) | undefined;
  /**
   * Loads each module in place of the runtime, by its path. Pass your own `require`.
   *
   * @default {undefined}
   */
  require?: ((path: string) => unknown) | undefined;
}

/** The caller's own ways to load a module. */
export type Loaders = Pick<DeepRequireOptions, "import" | "require">;

/** The options, or just the extensions. */
export type ExtensionsOrOptions =
  | string
  | readonly string[]
  | DeepRequireOptions;

/** The options, checked and with their defaults. */
export interface Settings extends Loaders, Selection {
  /** Each extension has its dot. */
  extensions: string[];
  flatten?: boolean | undefined;
  lazy?: boolean | undefined;
}

const DEFAULT_EXTENSIONS = ["js", "mjs", "cjs", "ts", "mts", "cts"];

export function settingsFor(
  functionName: string,
  dir: unknown,
  given: ExtensionsOrOptions | DeepRequireOptions<true> = {},
): Settings {
  const isLocal = isObject(dir)
    ? dir.protocol === "file:"
    : isString(dir) && dir !== "" && !/^https?:/.test(dir);
  if (!isLocal) {
    refuse(
      functionName,
      "dir",
      mustBe("a path or a file: URL", dir),
      "For a module that is not on disk, use `barback index`.",
    );
  }
  const options: DeepRequireOptions<boolean> =
    isString(given) || Array.isArray(given)
      ? { extensions: given }
      : given as DeepRequireOptions<boolean>;
  checkOptions(functionName, options, {
    extensions: [
      "an extension or a list of them",
      (it) => isStringList([it].flat()),
    ],
    filter: [
      "a glob, a list of globs or a function",
      (it) => isFunction(it) || isStringList([it].flat()),
    ],
    flatten: A_BOOLEAN,
    lazy: A_BOOLEAN,
    import: A_FUNCTION,
    require: A_FUNCTION,
  });
  const extensions = [options.extensions ?? DEFAULT_EXTENSIONS].flat();
  return {
    ...options,
    extensions: extensions.map((it) => it.replace(/^\.?/, ".")),
    ...selectionFor(functionName, options.filter),
  };
}

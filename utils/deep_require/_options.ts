import {
  A_BOOLEAN,
  A_FUNCTION,
  checkOptions,
  mustBe,
  refuse,
} from "../../errors/internal.ts";
import { isObject, isString, isStringList } from "../../internal/guards.ts";

/** The options of `deepRequire()` and `deepRequireSync()`. */
export interface DeepRequireOptions {
  /**
   * The extensions to load, with or without the dot, in any letter case. Of two
   * modules with one stem, the earlier extension wins. `json` gives a file's
   * value, and `graphql` and `gql` its text. Default: js, mjs, cjs, ts, mts, cts.
   */
  extensions?: string | readonly string[] | undefined;
  /**
   * Says which files to load. It gets paths such as `accounts/user/item.js`,
   * those in `__tests__` and `__mocks__` too.
   */
  filter?: ((relativePath: string) => boolean) | undefined;
  /** Gives one flat object, with keys such as `accounts_user_item`. */
  flatten?: boolean | undefined;
  /**
   * Loads each module in place of the runtime. With `(url) => import(url)`, a
   * test runner's transforms and mocks apply. Not for `deepRequireSync()`.
   */
  import?: ((url: string) => unknown) | undefined;
  /** The same through `require`: pass your own. */
  require?: ((path: string) => unknown) | undefined;
}

/** The caller's own ways to load a module. */
export type Loaders = Pick<DeepRequireOptions, "import" | "require">;

/** The options, or just the extensions. */
export type ExtensionsOrOptions =
  | string
  | readonly string[]
  | DeepRequireOptions;

/** The options, checked and with their defaults. Extensions have their dot. */
export interface Settings extends DeepRequireOptions {
  extensions: string[];
  /** Whether a folder is left unread, by its relative path. */
  skipsFolder(relativePath: string): boolean;
}

/** Whether a folder is one in which jest and vitest keep tests and mocks. */
function isTestFolder(relativePath: string): boolean {
  return /(^|\/)__(tests|mocks)__$/.test(relativePath);
}

const DEFAULT_EXTENSIONS = ["js", "mjs", "cjs", "ts", "mts", "cts"];

export function settingsFor(
  functionName: string,
  dir: unknown,
  given: ExtensionsOrOptions = {},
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
  const options: DeepRequireOptions = isString(given) || Array.isArray(given)
    ? { extensions: given }
    : given as DeepRequireOptions;
  checkOptions(functionName, options, {
    extensions: [
      "an extension or a list of them",
      (it) => isStringList([it].flat()),
    ],
    filter: A_FUNCTION,
    flatten: A_BOOLEAN,
    import: A_FUNCTION,
    require: A_FUNCTION,
  });
  const extensions = [options.extensions ?? DEFAULT_EXTENSIONS].flat();
  return {
    ...options,
    extensions: extensions.map((it) => it.replace(/^\.?/, ".")),
    // A filter decides on the files of these too.
    skipsFolder: options.filter ? () => false : isTestFolder,
  };
}

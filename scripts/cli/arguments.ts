import { parseArgs } from "node:util";
import { CommonError } from "../../errors/mod.ts";
import { suggest } from "../../internal/suggest.ts";
import { CHOICES } from "../../schemaql/internal.ts";
import type { SchemaQLOptions } from "../../schemaql/mod.ts";
import { isRelativeGlob } from "../../utils/internal.ts";
import { IMPORT_EXTENSIONS, type ImportExtension } from "./specifier.ts";

export const HELP = `Usage:
  barback schema <dir> [options]   Print the GraphQL SDL of a schema folder
  barback index <dir> [options]    Print a module that imports a folder's files

Options of both commands:
  --out FILE              Write to FILE instead of stdout
  --check                 Write nothing; exit 1 on an error or if FILE is stale
  --extensions LIST       File extensions to load (default: js,mjs,cjs,ts,mts,cts);
                          add json, graphql or gql to load those files too
  --exclude GLOB          Files or folders to skip, relative to <dir>; repeatable
  --watch                 Run again whenever a file changes

Options of index:
  --import-extension EXT  Import a.ts as "./a.ts" (ts, the default), "./a.js" (js)
                          or "./a" (none, for CommonJS and bundlers)

Options of schema:
  --types                 Print the schema as a TypeScript type with no imports
  --with FILE             A .graphql file that defines other names; repeatable

Options of schema that schema.config.* in <dir> can set instead:
  --strict                Recommended; implies --non-null both and --twins used
  --twins WHICH           Generated input types to print: all (default) or used
  --non-null WHERE        Where a model's ! applies: input (default), both or none
  --naming HOW            Name types by file (default) or path
  --descriptions HOW      Write descriptions as strings (default) or comments

  -h, --help              Show this text
  -v, --version           Show the version

Exit status: 0 for success, 1 for an error or a stale file, 2 for wrong usage.
`;

/** What the command line asks for. It is plain data, so a worker can take it. */
export interface Job {
  command: "schema" | "index";
  dir: string;
  out: string | undefined;
  check: boolean;
  watch: boolean;
  extensions: string[] | undefined;
  exclude: string[];
  importExtension: ImportExtension;
  with: string[];
  /** Whether `schema` prints a TypeScript type in place of SDL. */
  types: boolean;
  schema: SchemaQLOptions;
}

export class UsageError extends CommonError {
  static override typeName = "UsageError";
}

const OPTIONS = {
  "out": { type: "string" },
  "check": { type: "boolean" },
  "extensions": { type: "string" },
  "exclude": { type: "string", multiple: true },
  "watch": { type: "boolean" },
  "import-extension": { type: "string" },
  "with": { type: "string", multiple: true },
  "types": { type: "boolean" },
  "strict": { type: "boolean" },
  "twins": { type: "string" },
  "non-null": { type: "string" },
  "naming": { type: "string" },
  "descriptions": { type: "string" },
  "help": { type: "boolean", short: "h" },
  "version": { type: "boolean", short: "v" },
} as const;

const SCHEMA_ONLY = [
  "with",
  "types",
  "strict",
  "twins",
  "non-null",
  "naming",
  "descriptions",
];

function read(args: string[]) {
  const config = { args, options: OPTIONS, allowPositionals: true } as const;
  for (
    const token of parseArgs({ ...config, strict: false, tokens: true }).tokens
  ) {
    if (token.kind !== "option" || Object.hasOwn(OPTIONS, token.name)) continue;
    const names = Object.keys(OPTIONS).map((it) => `--${it}`);
    throw new UsageError(
      `There is no option '${token.rawName}'. ${suggest(token.rawName, names)}`,
    );
  }
  try {
    return parseArgs(config);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

function choice<T extends string>(
  flag: string,
  value: string | undefined,
  choices: readonly T[],
): T | undefined {
  if (value === undefined || choices.includes(value as T)) {
    return value as T | undefined;
  }
  throw new UsageError(
    `--${flag} cannot be '${value}'. ${suggest(value, choices)}`,
  );
}

/** Reads the arguments, and throws a `UsageError` for wrong ones. */
export function parseArguments(args: string[]): Job | "help" | "version" {
  const { values, positionals: [command, dir, extra] } = read(args);
  if (values.help) return "help";
  if (values.version) return "version";
  const refuseIf = (wrong: unknown, message: string): void => {
    if (wrong) throw new UsageError(message);
  };

  refuseIf(command === undefined, "Give a command: schema or index.");
  if (command !== "schema" && command !== "index") {
    throw new UsageError(
      `There is no command '${command}'. ${
        suggest(command!, ["schema", "index"])
      }`,
    );
  }
  refuseIf(!dir, `Give the folder: barback ${command} <dir>.`);
  refuseIf(extra !== undefined, `Give one folder; '${extra}' is one too many.`);
  refuseIf(values.out === "", "--out needs the name of a file.");
  refuseIf(
    values.check && values.watch,
    "Use --check or --watch, and not both.",
  );
  for (const glob of values.exclude ?? []) {
    refuseIf(
      !isRelativeGlob(glob),
      `--exclude needs a glob that is relative to the folder, and '${glob}' is none.`,
    );
  }
  refuseIf(
    command === "schema" && "import-extension" in values,
    "--import-extension is an option of index alone.",
  );
  refuseIf(
    values.types && values.out && !/\.[cm]?ts$/.test(values.out),
    "With --types, --out must end in .ts, .mts or .cts, as schema.d.ts does.",
  );
  if (command === "index") {
    const stray = SCHEMA_ONLY.find((name) => name in values);
    refuseIf(stray, `--${stray} is an option of schema alone.`);
    refuseIf(
      values.check && !values.out,
      "--check needs --out, the file to compare.",
    );
    refuseIf(
      values.watch && !values.out,
      "Without --out, --watch is an option of schema alone.",
    );
    refuseIf(
      values.out && !/\.m?[jt]s$/.test(values.out),
      "--out must end in .ts, .mts, .js or .mjs.",
    );
  }
  return {
    command,
    dir: dir!,
    out: values.out,
    check: !!values.check,
    watch: !!values.watch,
    extensions: values.extensions?.split(",").map((it) => it.trim()),
    exclude: values.exclude ?? [],
    importExtension: choice(
      "import-extension",
      values["import-extension"],
      IMPORT_EXTENSIONS,
    ) ?? "ts",
    types: !!values.types,
    with: values.with ?? [],
    schema: {
      strict: values.strict,
      twins: choice("twins", values.twins, CHOICES.twins),
      nonNull: choice("non-null", values["non-null"], CHOICES.nonNull),
      naming: choice("naming", values.naming, CHOICES.naming),
      descriptions: choice(
        "descriptions",
        values.descriptions,
        CHOICES.descriptions,
      ),
    },
  };
}
